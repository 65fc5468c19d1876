// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Archetype.h"
#include "support/catch.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/exceptions.h>

namespace test::bad_handles_tests {
namespace {

template <class Container, class Value>
void check_bad_handles(Container container, const Value& value)
{
  Container foreign = container;
  const auto alien = foreign.insert(value);
  const auto kept = container.insert(value);
  const auto removed = container.insert(value);
  container.remove(removed);
  const auto check = [&](auto h) {
    CHECK_THROWS_AS(container.remove(h), CGAL::Precondition_exception);
    CHECK_THROWS_AS(container.replace(h, value), CGAL::Precondition_exception);
  };
  check(decltype(kept)());
  check(alien);
  check(removed);
  container.insert(value); // in the room of the removed one
  check(removed);
  CHECK_THROWS_AS(*decltype(kept)(), CGAL::Precondition_exception);
  CHECK(container.size() == 2);
  CHECK(container.is_valid());
  container.clear();
  check(kept);
}

} // namespace

TEST_CASE("a null, foreign or removed handle trips a precondition")
{
  const Archetype<Bounded_archetype> family;
  const Bare_curve curve(Shape::line(1, 0).over(0, 1), &meter);
  check_bad_handles(CGAL::Dynamic_envelope_2<Bounded_archetype>(&family.traits), curve);
  check_bad_handles(CGAL::Dynamic_pseudo_segment_envelope_2<Bounded_archetype>(&family.traits),
                    curve);
  check_bad_handles(CGAL::Dynamic_curve_envelope_2<Bounded_archetype>(&family.traits), curve);
  using Kernel = CGAL::Simple_cartesian<Q>;
  check_bad_handles(CGAL::Dynamic_convex_hull_2<Kernel>(), Kernel::Point_2(1, 2));
  check_bad_handles(CGAL::Dynamic_halfplane_intersection_2<Kernel>(), Kernel::Line_2(1, 2, 3));
}

} // namespace test::bad_handles_tests
