// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Simple_cartesian.h>

#include <CGAL/Arr_segment_traits_2.h>

#include <future>

namespace {

// Four threads ask before anyone else has, so that a cache filled on demand would be a race.
template <class Ask>
void check_readers_agree(const Ask& ask)
{
  std::array<std::future<decltype(ask())>, 4> readers;
  for (auto& reader : readers)
    reader = std::async(std::launch::async, ask);
  const auto first = readers[0].get();
  for (std::size_t k = 1; k < readers.size(); ++k)
    CHECK((readers[k].get() == first));
  CHECK(first.size() > 100);
}

template <class Envelope>
void check_envelope(const Envelope& envelope)
{
  check_readers_agree([&] {
    std::vector<typename Envelope::Curve_handle> found;
    std::vector<typename Envelope::Point_2> points;
    for (int x = 0; x < 200; ++x) {
      points.emplace_back(x, 0);
      found.push_back(envelope.locate(points.back()));
      envelope.locate_all(points.back(), std::back_inserter(found));
    }
    envelope.locate(points.begin(), points.end(), std::back_inserter(found));
    for (const auto& edge : envelope.edges())
      if (envelope.is_on_envelope(edge.handle()))
        found.push_back(edge.handle());
    found.resize(found.size() + Envelope(envelope).size());
    return found;
  });
}

using Traits = CGAL::Env_line_traits_2<double>;
using Implicit = CGAL::Dynamic_envelope_2<Traits>;
using Explicit =
    CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, CGAL::Explicit_layout_tag>;

} // namespace

TEMPLATE_TEST_CASE("threads share an envelope of lines", "", Implicit, Explicit)
{
  for (const int count : {10, 300}) {
    TestType envelope;
    for (int t = 0; t < count; ++t)
      envelope.insert(Traits::Curve_2(-t, t * t));
    check_envelope(envelope);
  }
}

TEST_CASE("threads share a hull")
{
  CGAL::Dynamic_convex_hull_2<CGAL::Exact_predicates_inexact_constructions_kernel> hull;
  for (int x = 0; x < 200; ++x)
    hull.insert({x, x * x});
  check_readers_agree([&] {
    std::vector<decltype(hull)::Point_handle> found;
    hull.boundary_points(std::back_inserter(found));
    for (int x = 0; x < 200; ++x)
      found.push_back(hull.next_vertex(hull.tangents({x, -1})->left));
    return found;
  });
}

TEST_CASE("threads share an envelope of segments")
{
  using Kernel = CGAL::Simple_cartesian<CGAL::Exact_rational>;
  CGAL::Dynamic_pseudo_segment_envelope_2<CGAL::Arr_segment_traits_2<Kernel>> envelope;
  for (int k = 0; k < 30; ++k)
    envelope.insert({Kernel::Point_2(5 * k, k % 7), Kernel::Point_2(5 * k + 12 + k % 5, k % 3)});
  check_envelope(envelope);
}
