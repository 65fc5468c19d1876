// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/polycurves.h"
#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/pairs.h"
#include "support/plain_x.h"
#include "support/subjects.h"

#include <CGAL/Arr_non_caching_segment_traits_2.h>
#include <CGAL/check_dynamic_envelope_traits_2.h>

namespace test::polycurves_tests {

namespace {

struct Uncached_segments : Kernel_family<CGAL::Arr_non_caching_segment_traits_2<Epeck>>
{
  static Curve curve(const Shape& shape) { return {corners(shape)[0], corners(shape)[1]}; }
};

using Arc_chains = Polycurves<Circular_arcs>;

template <class Envelope>
void check_arc_and_chord()
{
  const Arc_chains family;
  Shape arc = Shape::semicircle(0, 0, 5).mirrored().over(-4, 5);
  Shape chord = Shape::polyline({{-4, Q(9, 2)}, {5, 0}});
  arc.is_leftwards = chord.is_leftwards = false;
  const std::vector<Arc_chains::Curve> curves{Arc_chains::Curve(Circular_arcs::curve(arc)),
                                              family.curve(chord)};
  const Envelope envelope(curves.begin(), curves.end(), &family.traits);
  const auto edges = envelope.edges();
  REQUIRE(edges.size() == 2);
  CHECK(edges.begin()->right().point() == family.point(-3, 4));
  CHECK_FALSE(CGAL::check_dynamic_envelope_traits_2<Envelope>(curves.begin(), curves.end()));
}

} // namespace

TEST_CASE("an arc and a chord that end together cross, in every class")
{
  check_arc_and_chord<CGAL::Dynamic_envelope_2<Arc_chains::Traits>>();
  check_arc_and_chord<CGAL::Dynamic_pseudo_segment_envelope_2<Arc_chains::Traits>>();
  check_arc_and_chord<CGAL::Dynamic_curve_envelope_2<Arc_chains::Traits>>();
}

TEST_CASE("all pairs of small polycurves of arcs and segments")
{
  exhaust(lower_of_any_curves<Arc_chains>(),
          joined(small_circular_arcs(), {Shape::polyline({{-4, Q(9, 2)}, {5, 0}}),
                                         Shape::polyline({{-5, 0}, {0, 5}, {5, 0}}),
                                         Shape::polyline({{-5, 5}, {0, 5}, {4, 3}})}));
}

TEST_CASE("all pairs of small segments and polylines without a cached line")
{
  exhaust(lower_of_any_curves<Uncached_segments>(), small_segments());
  exhaust(lower_of_any_curves<Polycurves<Uncached_segments>>(), small_polylines());
}

TEST_CASE("polycurves of arcs take a plain x, and give rounded numbers")
{
  check_plain_x<Arc_chains>(joined(small_circular_arcs(), small_polylines()), 12);
}

} // namespace test::polycurves_tests
