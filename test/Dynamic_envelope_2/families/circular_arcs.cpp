// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/pairs.h"
#include "support/plain_x.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <CGAL/iterator.h>

namespace test::circular_arcs_tests {

namespace {

// Neighbours meet 10^-30 from where they touch at their ends, and a pair on top of each other is
// as close all along.
Stock nearly_tangent_semicircles(Random& random)
{
  const Q tiny = 1 / Q('1' + std::string(30, '0'));
  Stock stock;
  while (stock.size() < 30) {
    const int x = 2 * random.between(-1, 1);
    const Q shift = tiny * random.between(-1, 1);
    stock.push_back(Shape::semicircle(x + shift, tiny * random.between(-1, 1), 1));
  }
  return stock;
}

} // namespace

TEST_CASE("circular arcs over a common interval")
{
  CHECK(exercise(both_layouts<Circular_arcs>, strip_circles, {1, 40, 10}) > 10);
}

TEST_CASE("semicircles of one radius")
{
  CHECK(exercise(both_layouts<Circular_arcs>, semicircles, {3, 40, 10}) > 10);
}

TEST_CASE("nearly tangent semicircles")
{
  exercise(both_layouts<Circular_arcs>, nearly_tangent_semicircles, {1, 30, 8});
}

TEST_CASE("arbitrary arcs of one radius")
{
  exercise(pseudo_segments<Circular_arcs>, any_circular_arcs, {2, 40, 10});
}

TEST_CASE("arcs of mixed radii, and segments")
{
  exhaust(any_curves<Circular_arcs>, joined(small_circular_arcs(), small_chords()));
  exercise(any_curves<Circular_arcs>, arcs_of_mixed_radii, {1, 40, 12});
}

TEST_CASE("short-lived arcs, with the traits' cache")
{
  struct Cached_arcs : Circular_arcs
  {
    Cached_arcs() { traits = Traits(true); }
  };
  churn(lower_of_any_curves<Cached_arcs>(), fresh_circular_arc);
}

TEST_CASE("a whole circle goes in as two arcs")
{
  CGAL::Dynamic_curve_envelope_2<Circular_arcs::Traits> envelope;
  std::vector<decltype(envelope)::Curve_handle> handles;
  envelope.insert_curve(Epeck::Circle_2({0, 0}, 2), std::back_inserter(handles));
  REQUIRE(handles.size() == 2);
  // The jumps to a circle of radius 1/2 are at rational x, and those to one of radius sqrt(1/2) are not.
  for (const double square : {0.25, 0.5}) {
    auto both = envelope;
    both.insert_curve(Epeck::Circle_2({0, -5}, square), CGAL::Emptyset_iterator());
    const auto edges = both.edges();
    if (square == 0.25)
      CHECK(envelope.compare_y_at_x(edges.front().target()) == CGAL::EQUAL);
    else
      CHECK(refusal([&] { edges.front().target(); }) == Cause::NO_POINT);
  }
  for (const CGAL::Comparison_result centre : {CGAL::LARGER, CGAL::SMALLER}) {
    CHECK(envelope.compare_y_at_x(Circular_arcs::point(0, 0)) == centre);
    envelope.remove(envelope.locate(Circular_arcs::point(1, 0)));
  }
}

TEST_CASE("an edge has its end at a rational x that a whole circle gives as a root")
{
  using Traits = Circular_arcs::Traits;
  for (const Q& radius :
       {Q(1, 10), Q(1, 3), Q(7, 4), Q("123456789012345678901/100000000000000000000")}) {
    CGAL::Dynamic_curve_envelope_2<Traits> envelope;
    envelope.insert_curve(Traits::Curve_2(Epeck::Circle_2({0, 9}, 25)));
    envelope.insert_curve(Traits::Curve_2(Epeck::Circle_2({0, 0}, to_ft(radius * radius))));
    const Traits::Point_2 end = envelope.edges().front().target();
    CHECK(end.x() == Traits::CoordNT(to_ft(-radius)));
    CHECK(end.y() == Traits::CoordNT(Epeck::FT(9), Epeck::FT(-1), to_ft(25 - radius * radius)));
  }
}

TEST_CASE("circular arcs take a plain x, and give rounded numbers")
{
  const Stock stock = joined(small_circular_arcs(), small_segments());
  check_plain_x<Circular_arcs>(stock, 30);
  check_plain_x<Circular_arcs, CGAL::Upper_envelope_tag>(stock, 30);
}

TEST_CASE("a plain x keeps its fraction and its size, in every class")
{
  using Traits = Circular_arcs::Traits;
  const auto check = [](auto envelope) {
    const auto disc = envelope.insert(Circular_arcs::curve(Shape::semicircle(0, 0, 1)));
    const std::array xs{1.9, 0.9, -1.0};
    std::vector<typename decltype(envelope)::Curve_handle> found;
    envelope.locate(xs.begin(), xs.end(), std::back_inserter(found));
    envelope.locate_all(1.9, std::back_inserter(found));
    envelope.best_curves(-1.5F, 1, std::back_inserter(found));
    CHECK((found == decltype(found){{}, disc, disc}));
    CHECK(!envelope.locate(std::int64_t{1} << 32));
    CHECK(envelope.value_at(Epeck::FT(3) / 5) == Traits::CoordNT(Epeck::FT(-4) / 5));
    CHECK(envelope.edges(0.5, INFINITY).front().source().y() ==
          Traits::CoordNT(Epeck::FT(0), Epeck::FT(-1), Epeck::FT(0.75)));
  };
  check(CGAL::Dynamic_envelope_2<Traits>());
  check(CGAL::Dynamic_pseudo_segment_envelope_2<Traits>());
  check(CGAL::Dynamic_curve_envelope_2<Traits>());
}

} // namespace test::circular_arcs_tests
