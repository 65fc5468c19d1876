// SPDX-License-Identifier: GPL-3.0-or-later

// Heights, polylines and first tries, over Exact_predicates_exact_constructions_kernel.

#include "support/graphs.h"
#include "support/kernel_families.h"
#include "support/refusal.h"
#include "support/stocks.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

namespace test::exact_graphs_tests {

using Upper = CGAL::Upper_envelope_tag;
using Point = Epeck::Point_2;
using Paths = std::vector<std::vector<Point>>;

TEST_CASE("heights and polylines of linear curves with exact constructions")
{
  const auto polyline = [](const Shape& shape) { return Polylines().curve(shape); };
  check_graphs<CGAL::Dynamic_curve_envelope_2<Polylines::Traits>>(zigzags, polyline, 60);
  check_graphs<CGAL::Dynamic_curve_envelope_2<Polylines::Traits, Upper>>(zigzags, polyline, 30);
  check_graphs<CGAL::Dynamic_pseudo_segment_envelope_2<Segments::Traits, Upper>>(
      any_segments, Segments::curve, 40);
  check_graphs<CGAL::Dynamic_curve_envelope_2<Linear_objects::Traits>>(lines_rays_and_segments,
                                                                       Linear_objects::curve, 40);
  check_graphs<CGAL::Dynamic_envelope_2<Linear_objects::Traits>>(grid_lines, Linear_objects::curve,
                                                                 20);
  check_graphs<CGAL::Dynamic_envelope_2<Segments::Traits>>(staggered_segments, Segments::curve, 20);
}

TEMPLATE_TEST_CASE("a list in braces and a table that turns back", "",
                   CGAL::Dynamic_curve_envelope_2<Polylines::Traits>,
                   CGAL::Dynamic_pseudo_segment_envelope_2<Polylines::Traits>)
{
  const Polylines::Traits traits;
  const auto piece = traits.construct_x_monotone_curve_2_object();
  TestType envelope{piece(Point(0, 1), Point(1, 1)), piece(Point(1, 1), Point(2, 1))};
  CHECK(envelope.polylines() == Paths{{{0, 1}, {2, 1}}});

  const std::vector<Point> table{{0, 0}, {3, 0}, {1, 1}, {4, 4}};
  const auto handles =
      envelope.insert_curve(traits.construct_curve_2_object()(table.begin(), table.end()));
  CHECK(handles.size() == 3);
  CHECK(envelope.polylines() == Paths{{{0, 0}, {3, 0}, {3, 3}, {4, 4}}});
  CHECK(envelope.polylines(3.5, INFINITY) == Paths{{{3.5, 3.5}, {4, 4}}});
  CHECK(envelope.polylines(-INFINITY, 1) == Paths{{{0, 0}, {1, 0}}});
  CHECK(envelope.edges().back().right().template x_as<int>() == 4);
  CHECK(refusal([&] { envelope.edges(INFINITY, 1); }) == Cause::NOT_FINITE);
}

TEMPLATE_TEST_CASE("handles follow their segments through moves and swaps", "",
                   CGAL::Dynamic_curve_envelope_2<Segments::Traits>,
                   CGAL::Dynamic_pseudo_segment_envelope_2<Segments::Traits>)
{
  TestType first;
  TestType second{{Point(0, 5), Point(4, 5)}};
  const auto slope = first.insert({Point(0, 0), Point(4, 4)});
  const auto post = first.insert({Point(2, 1), Point(2, 3)});
  swap(first, second);
  second.swap(second);
  TestType third = std::move(second);
  second = std::move(third);
  CHECK((first.size() == 1 && first.value_at(2) == 5 && first.is_valid()));
  CHECK((second.locate(1) == slope && second.locate(2) == post && second.is_valid()));
  second.remove(post);
  CHECK(second.locate(2) == slope);
}

// A `{}` for one end of an interval must not be taken for the origin.
template <class Envelope>
using Mixed_ends = decltype(std::declval<Envelope>().edges({}, 1));
static_assert(
    !CGAL::internal::envelope::is_detected<Mixed_ends, CGAL::Dynamic_envelope_2<Segments::Traits>>);

TEST_CASE("the class is deduced from a pointer to the traits")
{
  const Segments::Traits traits;
  const std::array<Segments::Traits::Curve_2, 1> one{{{Point(0, 0), Point(4, 4)}}};
  const auto check = [](const auto& empty, const auto& of_range, const auto& of_list) {
    CHECK(empty.edges({0, 0}, {1, 0}).empty());
    CHECK((of_range.value_at(1) == 1 && of_list.value_at(2) == 2));
  };
  check(CGAL::Dynamic_envelope_2(&traits),
        CGAL::Dynamic_envelope_2(one.begin(), one.end(), &traits),
        CGAL::Dynamic_envelope_2({one[0]}, &traits));
  check(CGAL::Dynamic_curve_envelope_2(&traits),
        CGAL::Dynamic_curve_envelope_2(one.begin(), one.end(), &traits),
        CGAL::Dynamic_curve_envelope_2({one[0]}, &traits));
  check(CGAL::Dynamic_pseudo_segment_envelope_2(&traits),
        CGAL::Dynamic_pseudo_segment_envelope_2(one.begin(), one.end(), &traits),
        CGAL::Dynamic_pseudo_segment_envelope_2({one[0]}, &traits));
}

TEST_CASE("unbounded changes, clearing, and assignment to itself")
{
  CGAL::Dynamic_curve_envelope_2<Linear_objects::Traits> envelope;
  envelope.insert(Epeck::Ray_2({1, 0}, Point(2, 1)));
  REQUIRE(envelope.changed_intervals().size() == 1);
  CHECK((envelope.changed_intervals()[0].from->x() == 1 && !envelope.changed_intervals()[0].to));

  // A vertical ray counts with its source, if that is on the envelope's side.
  const auto post = envelope.insert(Epeck::Ray_2({3, -1}, Point(3, 0)));
  CHECK(refusal([&] {
          envelope.insert(Epeck::Ray_2({3, 0}, Point(3, -1)));
        }) == Cause::VERTICAL_CURVE);
  const auto& same = envelope;
  envelope = same;
  CHECK(envelope.locate(3) == post);
  CHECK(envelope.polylines(0, 4) == Paths{{{1, 0}, {3, 2}, {3, -1}, {3, 2}, {4, 3}}});

  envelope.clear();
  const auto changes = envelope.changed_intervals();
  CHECK((changes.size() == 1 && !changes[0].from && !changes[0].to));
}

} // namespace test::exact_graphs_tests
