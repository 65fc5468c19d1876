// SPDX-License-Identifier: GPL-3.0-or-later

// Hulls over the traits that users of convex_hull_2() bring.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "support/Picture.h"
#include "support/Random.h"
#include "support/catch.h"
#include "support/refusal.h"

#include <CGAL/Convex_hull_traits_adapter_2.h>
#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Projection_traits_xy_3.h>
#include <CGAL/Projection_traits_xz_3.h>
#include <CGAL/Projection_traits_yz_3.h>
#include <CGAL/convex_hull_2.h>
#include <CGAL/convex_hull_constructive_traits_2.h>
#include <CGAL/convex_hull_traits_2.h>
#include <CGAL/iterator.h>
#include <CGAL/property_map.h>

#include <numeric>

namespace test::projections_tests {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;

template <class Base>
using Indices = CGAL::Convex_hull_traits_adapter_2<
    Base, typename CGAL::Pointer_property_map<typename Base::Point_2>::type>;

// A user's traits with no more than CGAL 5's concept demands, and Less_x_2 for the chains. A point is a
// number, and ties in the distance from a line are broken, here along that line.
struct Tie_breaking_traits
{
  using Point_2 = int;

  static Kernel::Point_2 place(int p) { return {p / 7, p % 7}; }
  static auto less_xy_2_object() { return std::less<>(); }

  static auto less_x_2_object()
  {
    return [](int p, int q) { return p / 7 < q / 7; };
  }

  static auto left_turn_2_object()
  {
    return [](int p, int q, int r) { return CGAL::left_turn(place(p), place(q), place(r)); };
  }

  static auto less_signed_distance_to_line_2_object()
  {
    return [](int p, int q, int r, int s) {
      const Kernel::Vector_2 along = place(q) - place(p);
      const Kernel::Vector_2 step = place(s) - place(r);
      return std::pair(CGAL::determinant(along, step), along * step) > std::pair(0.0, 0.0);
    };
  }
};

template <class Number>
std::vector<Number> up_to(std::size_t count)
{
  std::vector<Number> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

// Moves points of a stock in and out. flat(p) is the point in the plane.
template <class Layout = CGAL::Implicit_layout_tag, class Traits, class Flat>
void check_hull(const Traits& traits, const std::vector<typename Traits::Point_2>& stock,
                const Flat& flat)
{
  Random random(1);
  CGAL::Dynamic_convex_hull_2<Traits, Layout> hull(traits);
  std::vector<typename decltype(hull)::Point_handle> held;
  for (int step = 0; step < 80; ++step) {
    if (held.size() > 20)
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
    if constexpr (std::is_same_v<typename decltype(hull)::FT, double>)
      REQUIRE((hull.area() == plain.area() && hull.perimeter() == plain.perimeter()));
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
  using Adapter = Indices<Kernel>;
  check_hull<CGAL::Amortized_layout_tag>(Adapter(CGAL::make_property_map(points)), indices,
                                         [&](std::size_t k) { return points.at(k); });
}

TEST_CASE("traits that break ties or construct lines give the same hulls")
{
  using Constructive = CGAL::Convex_hull_constructive_traits_2<Kernel>;
  using Epeck = CGAL::Exact_predicates_exact_constructions_kernel;
  const auto place = [](std::size_t k) { return Tie_breaking_traits::place(static_cast<int>(k)); };
  std::vector<Kernel::Point_2> grid;
  std::vector<Epeck::Point_2> thirds; // these are no doubles, so the functors decide
  for (const std::size_t k : up_to<std::size_t>(49)) {
    grid.push_back(place(k));
    thirds.emplace_back(Epeck::FT(grid.back().x()) / 3, Epeck::FT(grid.back().y()) / 3);
  }
  const auto same = [](const Kernel::Point_2& p) { return p; };
  check_hull(CGAL::Convex_hull_traits_2<Kernel>(), grid, same);
  check_hull(Constructive(), grid, same);
  check_hull(Indices<Constructive>(CGAL::make_property_map(grid)), up_to<std::size_t>(49), place);
  check_hull(
      Indices<CGAL::Convex_hull_constructive_traits_2<Epeck>>(CGAL::make_property_map(thirds)),
      up_to<std::size_t>(49), place);
  check_hull(Tie_breaking_traits(), up_to<int>(49), Tie_breaking_traits::place);

  const CGAL::Dynamic_convex_hull_2<Indices<Constructive>> diagonal(
      {0, 8, 16}, Indices<Constructive>(CGAL::make_property_map(grid)));
  CHECK(diagonal.vertices() == std::vector<std::size_t>{0, 16});
  const CGAL::Dynamic_convex_hull_2<Constructive> square{{0, 0}, {1, 0}, {1, 1}, {0, 1}};
  for (const auto& [source, target] : square.edges())
    CHECK((square.extreme_point(*target, *source) == source));
}

TEST_CASE("the chains of points that have no coordinates")
{
  // (1, 1), (1, 4), (3, 0), (3, 3), (5, 2) and (5, 6)
  const CGAL::Dynamic_convex_hull_2<Tie_breaking_traits> hull{8, 11, 21, 24, 37, 41};
  const auto points = [](const auto& chain) {
    std::vector<int> found;
    for (const auto h : chain.vertex_handles())
      found.push_back(*h);
    return found;
  };
  CHECK(points(hull.lower_chain()) == std::vector{8, 21, 37});
  CHECK(points(hull.upper_chain()) == std::vector{11, 41});
  for (int p = 0; p < 49; ++p) {
    const auto edge = hull.lower_chain().edge_at(p);
    REQUIRE(edge.has_value() == (p >= 7 && p < 42));
    CHECK((!edge || *edge->first == (p < 21 ? 8 : 21)));
  }
}

// Every member that takes a point refuses `bad`, in an empty hull too.
template <class Traits, class Point = typename Traits::Point_2>
void check_refusals(const Traits& traits, const Point& good, const Point& bad)
{
  CGAL::Dynamic_convex_hull_2<Traits> hull(traits);
  const std::array batch{good, bad};
  const std::vector<std::function<void()>> calls{
      [&] { hull.insert(bad); },
      [&] { hull.insert(batch.begin(), batch.end()); },
      [&] { hull.bounded_side(bad); },
      [&] { hull.tangents(bad); },
      [&] { hull.extreme_point(good, bad); },
      [&] { hull.extreme_point(bad, good); },
      [&] { hull.edges_crossed_by(good, bad, CGAL::Emptyset_iterator()); }};
  for (std::size_t size = 1; size <= 2; ++size) {
    for (const auto& call : calls)
      CHECK(refusal(call) == Cause::NOT_FINITE);
    const auto h = hull.insert(good);
    CHECK(refusal([&] { hull.replace(h, bad); }) == Cause::NOT_FINITE);
    CHECK((hull.size() == size && hull.is_valid()));
  }
}

TEST_CASE("a coordinate that is not finite is refused wherever the traits find it")
{
  for (const double bad : {std::nan(""), -HUGE_VAL}) {
    check_refusals(Kernel(), {0, 0}, {1.0, bad});
    // The first point of each pair is bad only in the coordinate that is dropped.
    check_refusals(CGAL::Projection_traits_xy_3<Kernel>(), {0.0, 0.0, bad}, {1.0, bad, 0.0});
    check_refusals(CGAL::Projection_traits_xz_3<Kernel>(), {0.0, bad, 0.0}, {1.0, 0.0, bad});
    check_refusals(CGAL::Projection_traits_yz_3<Kernel>(), {bad, 0.0, 0.0}, {0.0, 1.0, bad});
    std::vector<Kernel::Point_2> points{{0, 0}, {bad, 1.0}};
    check_refusals(
        Indices<CGAL::Convex_hull_constructive_traits_2<Kernel>>(CGAL::make_property_map(points)),
        0, 1);

    const CGAL::Dynamic_convex_hull_2<Kernel> empty;
    CHECK(refusal([&] { empty.nearest_point({bad, 0.0}); }) == Cause::NOT_FINITE);
    CHECK(refusal([&] { empty.extreme_point({bad, 1.0}); }) == Cause::NOT_FINITE);
    CHECK(refusal([&] {
            empty.edges_crossed_by({1.0, 1.0, bad}, CGAL::Emptyset_iterator());
          }) == Cause::NOT_FINITE);
  }
}

TEST_CASE("a hull of indices is drawn as its points are")
{
  std::vector<Kernel::Point_2> points{{0, 0}, {1, 3}, {2, 0}};
  const auto expected =
      Picture(CGAL::Dynamic_convex_hull_2<Kernel>(points.begin(), points.end())).paths("edge");
  REQUIRE(expected.at(0).size() == 4);
  const CGAL::Dynamic_convex_hull_2<Indices<Kernel>, CGAL::Amortized_layout_tag> adapted(
      {0, 1, 2}, Indices<Kernel>(CGAL::make_property_map(points)));
  CHECK(get(adapted.traits()->point_property_map(), 1) == points[1]);
  CHECK(Picture(adapted).paths("edge") == expected);

  const CGAL::Dynamic_convex_hull_2<Tie_breaking_traits> own{0, 10, 14};
  CHECK_THROWS_AS(Picture(own), std::invalid_argument);
  CGAL::Envelope_svg_options<decltype(own)::Point_handle> options;
  options.coordinates = [](int p) {
    return std::array{Tie_breaking_traits::place(p).x(), Tie_breaking_traits::place(p).y()};
  };
  CHECK(Picture(own, options).paths("edge") == expected);
}

} // namespace
} // namespace test::projections_tests
