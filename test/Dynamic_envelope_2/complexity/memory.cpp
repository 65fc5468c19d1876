// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Random.h"
#include "support/catch.h"
#include "support/heap.h"

#include <CGAL/Simple_cartesian.h>

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>
#include <CGAL/Env_line_traits_2.h>

using namespace test;

namespace {

template <class NT, class Layout = CGAL::Implicit_layout_tag>
using Lines =
    CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<NT>, CGAL::Lower_envelope_tag, Layout>;
using Explicit = Lines<std::int64_t, CGAL::Explicit_layout_tag>;

using Segments =
    CGAL::Dynamic_curve_envelope_2<CGAL::Arr_segment_traits_2<CGAL::Simple_cartesian<double>>>;

Segments::X_monotone_curve_2 segment(Random& random, int x, int width)
{
  const int from = random.between(0, 999999);
  const int run = random.between(1, width);
  return {Segments::Point_2(x, from), Segments::Point_2(x + run, random.between(0, 999999))};
}

} // namespace

TEMPLATE_TEST_CASE("a million updates at constant size allocate nothing", "", Lines<std::int64_t>,
                   Lines<double>, Explicit)
{
  Random random(1);
  const auto line = [&] {
    const int t =
        random.between(-40, 40); // many ties, which the filter leaves to the exact predicates
    return typename TestType::X_monotone_curve_2(-t, t * t + random.between(0, 1));
  };
  TestType envelope;
  std::vector<typename TestType::Curve_handle> handles(100);
  std::generate(handles.begin(), handles.end(), [&] { return envelope.insert(line()); });
  const long before = heap.allocations;
  for (int k = 0; k < 500000; ++k) {
    auto& h = handles[random.below(handles.size())];
    envelope.remove(h);
    h = envelope.insert(line());
  }
  const long after = heap.allocations;
  CHECK(after == before);
  CHECK(envelope.is_valid());
}

TEST_CASE("a line takes at most 72 bytes, and an empty envelope none")
{
  Lines<std::int64_t> envelope;
  std::vector<Lines<std::int64_t>::Curve_handle> handles(1 << 19);
  const std::size_t before = heap.bytes;
  std::int64_t t = 0;
  std::generate(handles.begin(), handles.end(), [&] { return ++t, envelope.insert({-t, t * t}); });
  const std::size_t full = heap.bytes;
  for (const auto& h : handles)
    envelope.remove(h);
  const std::size_t after = heap.bytes;
  CHECK(full - before <= 72 * handles.size());
  CHECK(after == before);
}

TEST_CASE("a parked line takes at most 40 bytes, and a function 64 besides itself")
{
  constexpr std::size_t n = 1 << 19;
  Random random(2);
  std::size_t before = heap.bytes;
  Lines<std::int64_t, CGAL::Amortized_layout_tag> lines;
  while (lines.size() < n)
    lines.insert({random.between(0, 1000000000), random.between(0, 1000000000)});
  CHECK(heap.bytes - before <= 40 * n);

  const auto level = [](std::int64_t y) { return [y](std::int64_t /*x*/) noexcept { return y; }; };
  const std::vector functions(n, level(1));
  const CGAL::Env_function_traits_2<decltype(level(0))> traits(0, 9);
  before = heap.bytes;
  const CGAL::Dynamic_envelope_2<std::decay_t<decltype(traits)>> envelope(functions.begin(),
                                                                          functions.end(), &traits);
  CHECK(heap.bytes - before <= (64 + sizeof(level(0))) * n);
}

TEST_CASE(
    "a long segment takes at most 295 bytes, a short one 400, and an empty envelope almost none")
{
  constexpr std::size_t n = 1 << 15;
  const auto [width, limit] = GENERATE(std::pair(10000000, 295U), std::pair(3000, 400U));
  Random random(3);
  Segments envelope;
  const std::size_t before = heap.bytes;
  while (envelope.size() < n)
    envelope.insert(segment(random, random.between(0, 10000000), width));
  const std::size_t full = heap.bytes - before;
  while (!envelope.empty())
    envelope.remove(envelope.curves().begin());
  const std::size_t left = heap.bytes - before;
  CHECK(full <= limit * n);
  CHECK(left <= 500); // the interval that the last update changed
}

TEST_CASE("a window that slides along a series of segments does not grow")
{
  Random random(4);
  Segments envelope;
  const std::size_t before = heap.bytes;
  std::array<std::size_t, 2> peak{};
  for (int x = 0; x < 100000; ++x) {
    envelope.insert(segment(random, x, 5));
    if (envelope.size() > 1000)
      envelope.remove(envelope.curves().begin());
    peak.at(x < 5000 ? 0 : 1) = std::max(peak.at(x < 5000 ? 0 : 1), heap.bytes - before);
  }
  CHECK(peak[1] <= peak[0] + peak[0] / 4);
  CHECK(envelope.is_valid());
}
