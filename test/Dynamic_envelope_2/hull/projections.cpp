// SPDX-License-Identifier: GPL-3.0-or-later

// Hulls over the traits that users of convex_hull_2() bring.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "support/Picture.h"
#include "support/Random.h"
#include "support/catch.h"

#include <CGAL/Convex_hull_traits_adapter_2.h>
#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Projection_traits_xy_3.h>
#include <CGAL/Projection_traits_xz_3.h>
#include <CGAL/Projection_traits_yz_3.h>
#include <CGAL/convex_hull_2.h>
#include <CGAL/property_map.h>

namespace test::projections_tests {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;

// Moves points of a stock in and out. flat(p) is the point in the plane.
template <class Layout = CGAL::Implicit_layout_tag, class Traits, class Flat>
void check_hull(const Traits& traits, const std::vector<typename Traits::Point_2>& stock,
                const Flat& flat)
{
  Random random(1);
  CGAL::Dynamic_convex_hull_2<Traits, Layout> hull(traits);
  std::vector<typename decltype(hull)::Point_handle> held;
  for (int step = 0; step < 200; ++step) {
    if (held.size() > 30)
      hull.remove(random.take(held));
    else if (!held.empty() && random.one_in(3))
      hull.replace(random.pick(held), random.pick(stock));
    else
      held.push_back(hull.insert(random.pick(stock)));
    CGAL::Dynamic_convex_hull_2<Kernel> plain;
    for (const auto& h : held)
      plain.insert(flat(*h));
    std::vector<Kernel::Point_2> expected;
    CGAL::convex_hull_2(plain.points().begin(), plain.points().end(), std::back_inserter(expected));
    std::vector<typename Traits::Point_2> found;
    hull.hull_points(std::back_inserter(found));
    REQUIRE(std::equal(found.begin(), found.end(), expected.begin(), expected.end(),
                       [&](const auto& p, const auto& q) { return flat(p) == q; }));
    const auto p = random.pick(stock);
    const auto q = random.pick(stock);
    REQUIRE(hull.bounded_side(p) == plain.bounded_side(flat(p)));
    if (const auto tangents = plain.tangents(flat(p)))
      REQUIRE(flat(*hull.tangents(p).value().left) == *tangents->left);
    if (flat(p) == flat(q))
      continue;
    const Kernel::Line_2 line(flat(p), flat(q));
    REQUIRE(flat(*hull.extreme_point(p, q)) == *plain.extreme_point({line.a(), line.b()}));
    std::vector<typename decltype(hull)::Edge> crossed;
    std::vector<decltype(plain)::Edge> also;
    hull.edges_crossed_by(p, q, std::back_inserter(crossed));
    plain.edges_crossed_by(line, std::back_inserter(also));
    REQUIRE(std::equal(crossed.begin(), crossed.end(), also.begin(), also.end(),
                       [&](const auto& a, const auto& b) { return flat(*a.first) == *b.first; }));
  }
}

std::vector<Kernel::Point_3> small_points()
{
  Random random(2);
  std::vector<Kernel::Point_3> points(200);
  for (Kernel::Point_3& p : points)
    p = {random.between(0, 6), random.between(0, 6), random.between(0, 6)};
  return points;
}

TEST_CASE("hulls of projected points")
{
  using Point = Kernel::Point_3;
  check_hull(CGAL::Projection_traits_xy_3<Kernel>(), small_points(),
             [](const Point& p) { return Kernel::Point_2(p.x(), p.y()); });
  check_hull(CGAL::Projection_traits_xz_3<Kernel>(), small_points(),
             [](const Point& p) { return Kernel::Point_2(p.x(), p.z()); });
  check_hull(CGAL::Projection_traits_yz_3<Kernel>(), small_points(),
             [](const Point& p) { return Kernel::Point_2(p.y(), p.z()); });

  const std::vector<Point> upright{{0, 5, 0}, {4, 5, 0}, {4, 5, 4}};
  const auto ring = Picture(CGAL::Dynamic_convex_hull_2<CGAL::Projection_traits_xz_3<Kernel>>(
                                upright.begin(), upright.end()))
                        .paths("edge")
                        .at(0);
  CHECK(ring.at(2)[1] < ring.at(1)[1]);
}

TEST_CASE("a hull of indices")
{
  std::vector<Kernel::Point_2> points;
  std::vector<std::size_t> indices;
  for (const Kernel::Point_3& p : small_points()) {
    indices.push_back(points.size());
    points.emplace_back(p.x(), p.y());
  }
  using Adapter =
      CGAL::Convex_hull_traits_adapter_2<Kernel, CGAL::Pointer_property_map<Kernel::Point_2>::type>;
  check_hull<CGAL::Amortized_layout_tag>(Adapter(CGAL::make_property_map(points)), indices,
                                         [&](std::size_t k) { return points.at(k); });
}

} // namespace
} // namespace test::projections_tests
