// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Random.h"
#include "support/catch.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <limits>
#include <set>
#include <sstream>
#include <unordered_set>

namespace test::interface_tests {

namespace {

using Traits = CGAL::Env_line_traits_2<std::int64_t>;
using Line = Traits::Curve_2;
using Implicit = CGAL::Dynamic_envelope_2<Traits>;
using Explicit =
    CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, CGAL::Explicit_layout_tag>;
using Handle = Implicit::Curve_handle;

// Tangent t is on the envelope around x = 2 t.
std::vector<Line> tangents(int count)
{
  std::vector<Line> lines;
  for (std::int64_t t = 0; t < count; ++t)
    lines.emplace_back(-t, t * t);
  return lines;
}

} // namespace

TEMPLATE_TEST_CASE("an empty envelope", "", Implicit, Explicit)
{
  const TestType envelope;
  CHECK(envelope.empty());
  CHECK(envelope.locate(0) == Handle());
  CHECK(envelope.edges().empty());
  CHECK(envelope.curves().empty());
  CHECK_THROWS_AS(envelope.value_at(0), std::domain_error);
}

TEMPLATE_TEST_CASE("a tie goes to the line on the left, and then to the oldest", "", Implicit,
                   Explicit)
{
  TestType envelope;
  const Handle falling = envelope.insert({-1, 0});
  const Handle oldest = envelope.insert({1, 0});
  const Handle level = envelope.insert({0, 0});
  const std::vector<Line> copies(2, Line(1, 0));
  std::vector<Handle> younger;
  envelope.insert(copies.begin(), copies.end(), std::back_inserter(younger));
  CHECK(envelope.locate(0) == oldest);
  CHECK(envelope.locate(1) == falling);
  CHECK_FALSE(envelope.is_on_envelope(level));
  envelope.replace(oldest, {1, 0});
  CHECK(envelope.locate(0) == younger[0]);
  envelope.remove(younger[0]);
  CHECK(envelope.locate(0) == younger[1]);
}

TEMPLATE_TEST_CASE("handles follow their curves through moves and swaps", "", Implicit, Explicit)
{
  static_assert(std::is_nothrow_move_constructible_v<TestType> &&
                std::is_nothrow_move_assignable_v<TestType>);
  const std::vector<Line> lines = tangents(5);
  TestType first(lines.begin(), lines.end());
  const Handle h = first.locate(4);
  TestType second(std::move(first));
  first = TestType();
  first.insert({9, 9});
  swap(first, second);
  CHECK(first.locate(4) == h);
  CHECK(*second.locate(4) == Line(9, 9));

  second = first;
  CHECK(second.locate(4) != h);
  first.remove(h);
  CHECK(second.value_at(4) == -4);
  CHECK(first.value_at(4) == -3);
  second.clear();
  CHECK(second.locate(4) == Handle());
}

TEST_CASE("handles are keys for sets, and iterators convert to them")
{
  const std::vector<Line> lines = tangents(100);
  const Traits traits;
  Implicit envelope(lines.begin(), lines.end(), &traits);
  CHECK(envelope.traits() == &traits);
  const auto handles = envelope.curve_handles();
  const std::set<Handle> sorted(handles.begin(), handles.end());
  CHECK(sorted.size() == 100);
  CHECK(std::unordered_set<Handle>(handles.begin(), handles.end()).size() == 100);
  const Handle low = *sorted.begin();
  const Handle high = *sorted.rbegin();
  CHECK((high > low && low <= high && high >= low && low <= Handle(low)));
  envelope.remove(std::find(envelope.curves().begin(), envelope.curves().end(), lines[7]));
  CHECK(std::count(envelope.curves().begin(), envelope.curves().end(), lines[7]) == 0);
  CHECK(envelope.size() == 99);
}

TEMPLATE_TEST_CASE("edges are a random-access range that outlives the call", "", Implicit, Explicit)
{
  const std::vector<Line> lines = tangents(10);
  const TestType envelope(lines.begin(), lines.end());
  const auto first = envelope.edges().begin();
  const auto last = envelope.edges().end();
  CHECK(last - first == 10);
  CHECK(first[3].curve() == lines[3]);
  CHECK(std::prev(last)->right().is_unbounded());
  CHECK(std::make_reverse_iterator(last)->curve() == lines[9]);
  const auto found = std::partition_point(
      first + 1, last, [](const auto& edge) { return edge.left().point().x() < 8; });
  CHECK(found->curve() == lines[5]);

  const auto part = envelope.edges({4, 0}, {7, 0});
  REQUIRE(part.size() == 2);
  CHECK(part.begin()[0].left().kind() == CGAL::Envelope_end_kind::CLIPPED);
  CHECK(part.begin()[1].right().kind() == CGAL::Envelope_end_kind::VERTEX);
}

TEMPLATE_TEST_CASE("many queries at once, in any order, on envelopes that grow and shrink", "",
                   Implicit, Explicit)
{
  test::Random random(1);
  const std::vector<Line> lines = tangents(700);
  TestType envelope;
  std::vector<Handle> handles;
  const auto check = [&] {
    const auto count = static_cast<std::int64_t>(handles.size());
    std::vector<std::int64_t> xs(200);
    std::generate(xs.begin(), xs.end(),
                  [&] { return random.between(-5, 2 * static_cast<int>(count) + 5); });
    if (random.one_in(2))
      std::sort(xs.begin(), xs.end());
    if (random.one_in(2))
      std::reverse(xs.begin(), xs.end());
    std::vector<Handle> expected(xs.size());
    std::transform(xs.begin(), xs.end(), expected.begin(), [&](std::int64_t x) {
      return handles.begin()[std::clamp<std::int64_t>(x / 2, 0, count - 1)];
    });
    std::vector<Handle> found;
    envelope.locate(xs.begin(), xs.end(), std::back_inserter(found));
    REQUIRE((found == expected));
    REQUIRE((envelope.locate(xs.front()) == expected.front()));
  };
  envelope.insert(lines.begin(), lines.begin() + 2, std::back_inserter(handles));
  for (; handles.size() < 690; check())
    handles.push_back(envelope.insert(lines[handles.size()]));
  envelope.insert(lines.begin() + 690, lines.begin() + 693, std::back_inserter(handles));
  for (; handles.size() > 1; check()) {
    envelope.remove(handles.back());
    handles.pop_back();
  }
  CHECK(envelope.is_valid());
}

TEST_CASE("values are exact beyond the range of the coefficients")
{
  constexpr std::int64_t least = std::numeric_limits<std::int64_t>::min();
  Implicit envelope;
  envelope.insert({least, least});
  std::ostringstream text;
  text << envelope.value_at(least) << ", " << *envelope.locate(0) << ", " << Traits::Point_2(1, 2);
  CHECK(text.str().find("85070591730234615856620279821087277056") == 0);
  CHECK(text.str().find(", -9223372036854775808 -9223372036854775808, 1 2") != std::string::npos);
  CHECK((Line(1, 2) != Line(1, 3) && Traits::Point_2(1, 2) != Traits::Point_2(1, 3) &&
         Traits::Point_2(1, 2) != Traits::Point_2(0, 2)));
  static_assert(!std::is_constructible_v<Line, double, int>,
                "a fraction must not be dropped silently");
}

} // namespace test::interface_tests
