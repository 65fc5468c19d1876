// SPDX-License-Identifier: GPL-3.0-or-later

// A hull's chains, box, calipers and distances against their definitions, and what they cost.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "brute_measures.h"
#include "spots.h"
#include "support/catch.h"
#include "support/refusal.h"

#include <CGAL/Convex_hull_traits_adapter_2.h>
#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Polygon_2.h>
#include <CGAL/Projection_traits_xz_3.h>
#include <CGAL/min_quadrilateral_2.h>

#include <cfenv>
#include <numeric>

namespace test::measures_tests {
namespace {

using namespace spots;
using spots::Spot;
using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;
using Epeck = CGAL::Exact_predicates_exact_constructions_kernel;
using Integers = CGAL::Simple_cartesian<std::int64_t>;
using Number = Exact::FT;
using Ring = Brute_hull::Points;
using Limits = std::numeric_limits<std::int64_t>;

Number exact(double x) { return x; }
Number exact(const Epeck::FT& x) { return x.exact(); }

Number exact(std::int64_t x)
{
  return Number(static_cast<double>(x - x % 65536)) + Number(static_cast<double>(x % 65536));
}

template <class Point>
Exact::Point_2 flat(const Point& p)
{
  return {exact(p.x()), exact(p.y())};
}

Exact::Point_2 flat(const Epick::Point_3& p) { return {p.x(), p.z()}; }

// Halfway cases are accepted either way.
bool is_root(double found, const Number& square)
{
  const auto halfway = [found](double towards) -> Number {
    const auto value = [](double x) { return std::isinf(x) ? Number(0x1p+1023) * 2 : Number(x); };
    return (value(found) + value(std::nextafter(found, towards))) / 2;
  };
  return CGAL::square(halfway(0)) <= square &&
         (std::isinf(found) || square <= CGAL::square(halfway(HUGE_VAL)));
}

// The least rectangle around the ring that has a side along edge k, from that side on.
Ring rectangle_along(const Ring& ring, std::size_t k)
{
  const Exact::Vector_2 u = ring[(k + 1) % ring.size()] - ring[k];
  const Exact::Vector_2 v = u.perpendicular(CGAL::COUNTERCLOCKWISE);
  Number left = 0;
  Number right = 0;
  Number top = 0;
  for (const Exact::Point_2& p : ring) {
    left = std::min<Number>(left, (p - ring[k]) * u / (u * u));
    right = std::max<Number>(right, (p - ring[k]) * u / (u * u));
    top = std::max<Number>(top, (p - ring[k]) * v / (u * u));
  }
  return {ring[k] + left * u, ring[k] + right * u, ring[k] + right * u + top * v,
          ring[k] + left * u + top * v};
}

template <class Hull>
void check_calipers(const Hull& hull, const Ring& ring)
{
  Number longest = 0;
  for (const Exact::Point_2& p : ring)
    for (const Exact::Point_2& q : ring)
      longest = std::max<Number>(longest, CGAL::squared_distance(p, q));
  REQUIRE(is_root(hull.diameter(), longest));
  const auto [first, second] = hull.farthest_pair();
  REQUIRE((ring.empty() ? !first && !second
                        : CGAL::squared_distance(flat(*first), flat(*second)) == longest));

  std::vector<Ring> boxes;
  for (std::size_t k = 0; k < ring.size(); ++k)
    boxes.push_back(ring.size() == 1 ? Ring(4, ring[0]) : rectangle_along(ring, k));
  if (boxes.empty()) {
    REQUIRE((hull.width() == 0 && hull.min_rectangle().empty()));
    return;
  }
  Number narrowest = longest;
  Number least = brute_area(boxes[0]);
  for (const Ring& box : boxes) {
    narrowest = std::min<Number>(narrowest, CGAL::squared_distance(box[1], box[2]));
    least = std::min<Number>(least, brute_area(box));
  }
  REQUIRE(is_root(hull.width(), narrowest));
  const auto corners = hull.min_rectangle();
  REQUIRE(std::any_of(boxes.begin(), boxes.end(), [&](const Ring& box) {
    return brute_area(box) == least &&
           std::equal(corners.begin(), corners.end(), box.begin(), box.end(),
                      [](const auto& p, const Exact::Point_2& q) { return is_right(p, q); });
  }));
}

// `x` and the x of each vertex are tried. `sign` is 1 for the lower chain, and -1 for the upper.
template <class Hull, class X>
void check_chain(const Hull& hull, const Ring& ring, int sign, const X& x)
{
  const auto chain = sign > 0 ? hull.lower_chain() : hull.upper_chain();
  std::vector<typename Hull::Edge> edges;
  for (const auto& edge : hull.edges())
    if (CGAL::compare_x(flat(*edge.second), flat(*edge.first)) == sign)
      edges.push_back(edge);
  Ring expected;
  for (const Exact::Point_2& p : ring) {
    const auto has_end = [&](const auto& e) { return flat(*e.first) == p || flat(*e.second) == p; };
    if (std::any_of(edges.begin(), edges.end(), has_end))
      expected.push_back(p);
  }
  if (expected.empty() && !ring.empty())
    expected.push_back(sign > 0 ? ring.front() : ring.back());
  std::sort(expected.begin(), expected.end());
  Ring found;
  std::vector<X> places{x};
  for (const auto h : chain.vertex_handles()) {
    found.push_back(flat(*h));
    places.push_back(h->x());
  }
  REQUIRE(found == expected);

  for (const X& place : places) {
    const Number at = exact(place);
    CAPTURE(sign, at);
    if (ring.empty() || at < expected.front().x() || at > expected.back().x()) {
      REQUIRE(
          (!chain.edge_at(place) && refusal([&] { chain.value_at(place); }) == Cause::NO_POINT));
    } else if (edges.empty()) {
      REQUIRE((!chain.edge_at(place) && is_right(chain.value_at(place), expected[0].y())));
    } else {
      const auto end = std::find_if(expected.begin(), expected.end() - 1,
                                    [&](const Exact::Point_2& p) { return p.x() > at; });
      REQUIRE(is_right(chain.value_at(place), Exact::Line_2(end[-1], *end).y_at_x(at)));
      const auto edge = chain.edge_at(place).value();
      REQUIRE((std::count(edges.begin(), edges.end(), edge) == 1 &&
               flat(sign > 0 ? *edge.second : *edge.first) == *end));
    }
  }
}

// The doubles around the exact distance are on its two sides, unless one is that distance.
template <class Hull>
void check_distance(const Hull& hull, const Brute_hull& brute, const typename Hull::Point_2& p)
{
  CAPTURE(flat(p));
  REQUIRE(hull.bounded_side(p) == brute.side(flat(p)));
  if (hull.empty()) {
    REQUIRE((!hull.is_within(p, 1e300) && !hull.nearest_point(p)));
    return;
  }
  const Exact::Point_2 nearest = brute.side(flat(p)) == CGAL::ON_UNBOUNDED_SIDE
                                     ? nearest_on_ring(brute.vertices(), flat(p))
                                     : flat(p);
  REQUIRE(is_right(hull.nearest_point(p).value(), nearest));
  const Number square = CGAL::squared_distance(nearest, flat(p));
  const Exact::Vector_2 way = nearest - flat(p);
  const double guess =
      std::min(std::hypot(CGAL::to_double(way.x()), CGAL::to_double(way.y())), 1e308);
  for (const double d : {0.0, std::nextafter(guess, 0), guess, std::nextafter(guess, HUGE_VAL)})
    REQUIRE(hull.is_within(p, d) == (square <= CGAL::square(Number(d))));
}

template <class Hull>
void check_box(const Hull& hull, const Ring& ring)
{
  CGAL::Bbox_2 tight;
  for (const Exact::Point_2& p : ring)
    tight += p.bbox();
  const CGAL::Bbox_2 box = hull.bbox();
  if (ring.empty() || std::is_same_v<typename Hull::FT, double>) {
    REQUIRE(box == tight);
  } else {
    REQUIRE(box + tight == box);
    tight.dilate(4);
    REQUIRE(box + tight == tight);
  }
}

// The hull grows from nothing and shrinks again. also(hull, brute) makes further checks.
template <class Traits, class Layout = CGAL::Implicit_layout_tag, class Point, class Also>
void check_hulls(Random& random, int updates, const Point& point, const Also& also)
{
  CGAL::Dynamic_convex_hull_2<Traits, Layout> hull;
  std::vector<typename decltype(hull)::Point_handle> held;
  for (int update = 0; update < updates; ++update) {
    Ring points;
    for (const auto h : held)
      points.push_back(flat(*h));
    const Brute_hull brute(points);
    CAPTURE(update, brute.vertices());
    check_calipers(hull, brute.vertices());
    check_box(hull, brute.vertices());
    check_distance(hull, brute, point());
    for (const int sign : {1, -1})
      check_chain(hull, brute.vertices(), sign, point().x());
    also(hull, brute);
    if (held.empty() || random.one_in(6) == (update > updates / 2))
      held.push_back(hull.insert(point()));
    else
      hull.remove(random.take(held));
  }
}

const auto nothing_else = [](const auto& /*hull*/, const Brute_hull& /*brute*/) {};

TEST_CASE("the measures of a hull of doubles are rounded once")
{
  int seed = 0;
  for (const Draw draw :
       {on_grid, on_vertical_line, on_slanted_line, on_circle, nearly_collinear, huge_or_tiny}) {
    CAPTURE(++seed);
    Random random(seed);
    const auto point = [&] {
      const Spot spot = draw(random);
      return Epick::Point_2(spot[0], spot[1]);
    };
    const auto in_space = [&] {
      const Spot spot = draw(random);
      return Epick::Point_3(spot[0], whole(random, 9), spot[1]);
    };
    check_hulls<Epick>(random, 40, point, nothing_else);
    check_hulls<Epick, CGAL::Amortized_layout_tag>(random, 50, point, nothing_else);
    check_hulls<CGAL::Projection_traits_xz_3<Epick>>(random, 16, in_space, nothing_else);
  }
}

TEST_CASE("an exact kernel gets exact heights, and the rectangle that CGAL finds")
{
  Random random(1);
  const auto point = [&] {
    return Epeck::Point_2{Epeck::FT(whole(random, 6)) / 3, Epeck::FT(whole(random, 6)) / 3};
  };
  check_hulls<Epeck>(random, 60, point, [](const auto& hull, const Brute_hull& brute) {
    const Ring& ring = brute.vertices();
    if (ring.size() < 3)
      return;
    Ring ours;
    for (const Epeck::Point_2& p : hull.min_rectangle())
      ours.push_back(flat(p));
    Ring theirs;
    CGAL::min_rectangle_2(ring.begin(), ring.end(), std::back_inserter(theirs));
    REQUIRE(brute_area(ours) == brute_area(theirs));
    std::vector<Exact::Line_2> strip;
    CGAL::min_strip_2(ring.begin(), ring.end(), std::back_inserter(strip));
    REQUIRE(is_root(hull.width(), CGAL::squared_distance(strip.at(0), strip.at(1))));
  });
}

TEST_CASE("a hull of 64-bit integers is exact over their whole range")
{
  using Scale = std::int64_t (*)(Random&);
  const Scale any = [](Random& random) { return static_cast<std::int64_t>(random.bits()); };
  const Scale close = [](Random& random) { return 1700000000000000001 + random.between(0, 4); };
  const Scale extreme = [](Random& random) {
    return random.pick(std::vector<std::int64_t>{Limits::min(), -2, Limits::max() - 3}) +
           random.between(0, 3);
  };
  int seed = 0;
  for (const Scale x : {any, close, extreme}) {
    for (const Scale y : {close, extreme}) {
      CAPTURE(++seed);
      Random random(seed);
      const auto point = [&] {
        const std::int64_t first = x(random);
        return Integers::Point_2(first, y(random));
      };
      const auto also = [&](const auto& hull, const Brute_hull& brute) {
        REQUIRE(hull.is_valid());
        REQUIRE(is_right(hull.area(), brute_area(brute.vertices())));
        REQUIRE(is_perimeter(hull.perimeter(), brute.vertices()));
        const Integers::Point_2 p = point();
        if (hull.empty() || p == CGAL::ORIGIN)
          return;
        REQUIRE(flat(*hull.extreme_point({p.x(), p.y()})) == brute.extreme(flat(p) - CGAL::ORIGIN));
        if (const auto tangents = hull.tangents(p))
          REQUIRE(flat(*tangents->left) == brute.tangent(flat(p), CGAL::LEFT_TURN));
        std::vector<typename std::decay_t<decltype(hull)>::Edge> edges;
        hull.edges_crossed_by({0, -1, p.y()}, std::back_inserter(edges));
        REQUIRE(2 * edges.size() == brute.edges_meeting({0, -1, exact(p.y())}).size());
      };
      check_hulls<Integers, CGAL::Amortized_layout_tag>(random, 40, point, also);
    }
  }
}

TEST_CASE("lengths that are halfway between two doubles round to even, in any rounding mode")
{
  using Hull = CGAL::Dynamic_convex_hull_2<Epick>;
  const auto triangle = [](double bottom) { return Hull{{-8.0, bottom}, {8.0, bottom}, {0, 1}}; };
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TONEAREST}) {
    std::fesetround(mode);
    const std::array found{Hull{{-0x1p-53, 0.0}, {1, 0}}.diameter(),
                           Hull{{-0x3p-53, 0.0}, {1, 0}}.diameter(),
                           Hull{{-0x1p-53, 0.0}, {1.0, 0x1p-200}}.diameter(),
                           triangle(-0x1p-53).width(),
                           triangle(-0x3p-53).width(),
                           Hull{{0, 0}, {3, 1}}.lower_chain().value_at(1)};
    std::fesetround(FE_TONEAREST);
    CHECK(found == std::array{1.0, 0x1.0000000000002p0, 0x1.0000000000001p0, 1.0,
                              0x1.0000000000002p0, 0x1.5555555555555p-2});
  }
}

TEST_CASE("a chain follows its hull, and refuses an x that it would have to round")
{
  CGAL::Dynamic_convex_hull_2<Integers, CGAL::Amortized_layout_tag> hull{{0, 0}, {4, 2}};
  const auto lower = hull.lower_chain();
  CHECK((lower.value_at(1) == 0.5 && hull.bbox() == CGAL::Bbox_2(0, 0, 4, 2)));
  hull.insert({2, -2});
  CHECK(lower.value_at(1.0) == -1);
  CHECK(refusal([&] { lower.value_at(1.5); }) == Cause::INEXACT_NUMBER);

  const CGAL::Dynamic_convex_hull_2<Epick> plain{{0, 0}, {4, 2}};
  CHECK(refusal([&] { plain.upper_chain().edge_at(Limits::max()); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([&] { plain.is_within({0, 0}, -1); }) == Cause::OUT_OF_ORDER);
  for (const double bad : {std::nan(""), HUGE_VAL}) {
    CHECK(refusal([&] { plain.upper_chain().edge_at(bad); }) == Cause::NOT_FINITE);
    CHECK(refusal([&] { plain.is_within({0, 0}, bad); }) == Cause::NOT_FINITE);
    CHECK(refusal([&] { plain.is_within({bad, 0.0}, 1); }) == Cause::NOT_FINITE);
  }
}

// Every predicate and formula looks its points up here.
struct Counting_map
{
  using key_type = std::size_t;
  using value_type = Epick::Point_2;
  using reference = const value_type&;
  using category = boost::readable_property_map_tag;

  friend reference get(const Counting_map& map, key_type k)
  {
    ++*map.count;
    return (*map.points)[k];
  }

  const std::vector<Epick::Point_2>* points;
  std::size_t* count;
};

TEST_CASE("searches look at O(log n) points, and measures at O(h + log n)")
{
  using Traits = CGAL::Convex_hull_traits_adapter_2<Epick, Counting_map>;
  for (const int levels : {6, 11}) {
    for (const bool is_convex : {false, true}) {
      const int n = 1 << levels;
      std::vector<Epick::Point_2> points;
      for (int x = -n / 2; x < n / 2; ++x)
        points.emplace_back(x, x * x);
      if (!is_convex) // these hide all others
        points.insert(points.end(), {{-n, -1}, {n, -1}, {n, n * n}, {-n, n * n}});
      const std::size_t held = points.size();
      std::vector<std::size_t> indices(held);
      std::iota(indices.begin(), indices.end(), 0);
      points.emplace_back(n / 3, -9);
      std::size_t count = 0;
      const CGAL::Dynamic_convex_hull_2<Traits> hull(indices.begin(), indices.end(),
                                                     Traits(Counting_map{&points, &count}));
      const std::size_t h = hull.vertices().size();
      REQUIRE(h == static_cast<std::size_t>(is_convex ? n : 4));
      CAPTURE(levels, h);
      const auto cost = [&](const std::function<void()>& ask) {
        count = 0;
        ask();
        return count;
      };
      const auto depth = static_cast<std::size_t>(levels) + 2;
      for (const auto& chain : {hull.lower_chain(), hull.upper_chain()}) {
        CHECK(cost([&] { chain.vertex_handles(); }) <= 4);
        for (const int x : {-n / 2, 1, n / 3, n / 2 - 1})
          CHECK(cost([&] { chain.value_at(x); }) <= 5 * depth);
      }
      CHECK(cost([&] { hull.bounded_side(held / 3); }) <= 12 * depth);
      CHECK(cost([&] { hull.extreme_point(held / 3, held); }) <= 14 * depth);
      CHECK(cost([&] { hull.bbox(); }) <= 10 * depth);
      CHECK(cost([&] { hull.is_within(held, 1); }) <= 100 * depth);
      CHECK(cost([&] { hull.diameter(); }) <= 50 * h);
      CHECK(cost([&] { hull.width(); }) <= 50 * h);
      CHECK(cost([&] { hull.min_rectangle(); }) <= 150 * h);
    }
  }
}

} // namespace
} // namespace test::measures_tests
