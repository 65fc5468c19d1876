// SPDX-License-Identifier: GPL-3.0-or-later

#include "Brute_hull.h"
#include "brute_measures.h"
#include "spots.h"
#include "support/catch.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/convex_hull_2.h>

#include <cmath>

namespace test::hull_tests {

namespace {

using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;
using namespace spots;
using spots::Spot;

template <class Kernel, class Layout = CGAL::Implicit_layout_tag>
class Hull_round
{
  using Hull = CGAL::Dynamic_convex_hull_2<Kernel, Layout>;
  using Point = typename Kernel::Point_2;
  using Handle = typename Hull::Point_handle;

public:
  Hull_round(int seed, Draw draw) : m_random(seed), m_draw(draw) {}

  void run(int updates, std::size_t peak)
  {
    bool is_growing = true;
    for (int update = 0; update < updates; ++update) {
      CAPTURE(update);
      check();
      is_growing = m_held.empty() || (is_growing && m_held.size() < peak);
      if (m_random.one_in(12)) {
        std::vector<Point> points(m_random.below(peak / 2));
        std::generate(points.begin(), points.end(), [this] { return point(); });
        m_hull.insert(points.begin(), points.end(), std::back_inserter(m_held));
      } else if (m_held.empty() || m_random.one_in(5) != is_growing) {
        m_held.push_back(m_hull.insert(point()));
      } else {
        const auto victim =
            m_held.begin() + static_cast<std::ptrdiff_t>(m_random.below(m_held.size()));
        if (m_random.one_in(4)) {
          m_hull.replace(*victim, point());
          std::rotate(victim, victim + 1, m_held.end());
        } else {
          m_hull.remove(*victim);
          m_held.erase(victim);
        }
      }
    }
  }

private:
  static Exact::Point_2 exact(const Point& p)
  {
    return {CGAL::to_double(p.x()), CGAL::to_double(p.y())};
  }

  Point point()
  {
    const Spot spot = m_draw(m_random);
    return {spot[0], spot[1]};
  }

  Handle oldest_at(const Exact::Point_2& p) const
  {
    return *std::find_if(m_held.begin(), m_held.end(), [&](Handle h) { return exact(*h) == p; });
  }

  void check()
  {
    REQUIRE(m_hull.is_valid());
    Brute_hull::Points points;
    for (const Handle h : m_held)
      points.push_back(exact(*h));
    const Brute_hull brute(points);
    check_outline(brute);
    check_measures(brute);
    for (int k = 0; k < 3; ++k) {
      check_point(brute, point());
      check_line(brute, point());
    }
  }

  void check_outline(const Brute_hull& brute)
  {
    const std::vector<Point> vertices = m_hull.vertices();
    std::vector<Point> by_cgal;
    CGAL::convex_hull_2(m_hull.points().begin(), m_hull.points().end(),
                        std::back_inserter(by_cgal));
    REQUIRE(vertices == by_cgal);
    REQUIRE(std::equal(vertices.begin(), vertices.end(), brute.vertices().begin(),
                       brute.vertices().end(),
                       [](const Point& p, const Exact::Point_2& q) { return exact(p) == q; }));

    std::vector<Handle> boundary;
    m_hull.boundary_points(std::back_inserter(boundary));
    for (const Handle h : m_held) {
      REQUIRE(std::count(boundary.begin(), boundary.end(), h) ==
              (brute.side(exact(*h)) == CGAL::ON_BOUNDARY ? 1 : 0));
      const auto k = static_cast<std::size_t>(std::find(vertices.begin(), vertices.end(), *h) -
                                              vertices.begin());
      const auto vertex = [&](std::size_t steps) {
        return k == vertices.size() ? Handle() : oldest_at(brute.vertex(k + steps));
      };
      REQUIRE((m_hull.next_vertex(h) == vertex(1) &&
               m_hull.previous_vertex(h) == vertex(vertices.size() - 1)));
    }
  }

  void check_measures(const Brute_hull& brute)
  {
    CAPTURE(brute.vertices());
    const std::size_t count = brute.vertices().size();
    const auto handles = m_hull.vertex_handles();
    const auto edges = m_hull.edges();
    REQUIRE((handles.size() == count && edges.size() == (count == 1 ? 0 : count)));
    for (std::size_t k = 0; k < count; ++k)
      REQUIRE((handles[k] == oldest_at(brute.vertex(k)) &&
               (count == 1 || edges[k] == std::pair(handles[k], handles[(k + 1) % count]))));
    REQUIRE(is_right(m_hull.area(), brute_area(brute.vertices())));
    if (m_random.one_in(3))
      REQUIRE(is_perimeter(m_hull.perimeter(), brute.vertices()));
    REQUIRE(std::is_permutation(m_held.begin(), m_held.end(), m_hull.point_handles().begin(),
                                m_hull.point_handles().end()));

    const Spot spot = on_grid(m_random);
    const Point p = m_random.one_in(2) ? point() : Point(1.5 * spot[0], 1.5 * spot[1]);
    CAPTURE(p);
    const auto nearest = m_hull.nearest_point(p);
    REQUIRE(nearest.has_value() == (count > 0));
    if (nearest)
      REQUIRE(is_right(*nearest, brute.side(exact(p)) == CGAL::ON_UNBOUNDED_SIDE
                                     ? nearest_on_ring(brute.vertices(), exact(p))
                                     : exact(p)));
  }

  void check_point(const Brute_hull& brute, const Point& p)
  {
    CAPTURE(p, brute.vertices());
    REQUIRE(m_hull.bounded_side(p) == brute.side(exact(p)));
    const auto tangents = m_hull.tangents(p);
    REQUIRE(tangents.has_value() ==
            (!m_held.empty() && brute.side(exact(p)) == CGAL::ON_UNBOUNDED_SIDE));
    if (tangents) {
      REQUIRE(tangents->left == oldest_at(brute.tangent(exact(p), CGAL::LEFT_TURN)));
      REQUIRE(tangents->right == oldest_at(brute.tangent(exact(p), CGAL::RIGHT_TURN)));
    }
  }

  void check_line(const Brute_hull& brute, const Point& near)
  {
    const Spot normal = on_grid(m_random);
    const double c = -CGAL::to_double(m_random.one_in(2) ? near.x() : near.y());
    if (normal == Spot{0, 0})
      return;
    CAPTURE(normal, c, brute.vertices());
    const Handle extreme = m_hull.extreme_point({normal[0], normal[1]});
    REQUIRE(extreme ==
            (m_held.empty() ? Handle() : oldest_at(brute.extreme({normal[0], normal[1]}))));
    std::vector<typename Hull::Edge> edges;
    m_hull.edges_crossed_by({normal[0], normal[1], c}, std::back_inserter(edges));
    Brute_hull::Points ends;
    for (const auto& [source, target] : edges)
      ends.insert(ends.end(), {exact(*source), exact(*target)});
    REQUIRE(ends == brute.edges_meeting({normal[0], normal[1], c}));
  }

  Random m_random;
  Draw m_draw;
  Hull m_hull;
  std::vector<Handle> m_held; // oldest first
};

} // namespace

TEMPLATE_TEST_CASE("a hull agrees with brute force and convex_hull_2 under updates", "", Epick,
                   CGAL::Exact_predicates_exact_constructions_kernel)
{
  int seed = 0;
  for (const Draw draw :
       {on_grid, on_vertical_line, on_slanted_line, on_circle, nearly_collinear, huge_or_tiny}) {
    for (const std::size_t peak : {4, 16}) {
      CAPTURE(++seed);
      Hull_round<TestType>(seed, draw).run(std::is_same_v<TestType, Epick> ? 150 : 40, peak);
    }
  }
}

TEST_CASE("a hull that parks points gives the same answers")
{
  int seed = 0;
  for (const Draw draw :
       {on_grid, on_vertical_line, on_slanted_line, on_circle, nearly_collinear}) {
    CAPTURE(++seed);
    Hull_round<Epick, CGAL::Amortized_layout_tag>(seed, draw).run(80, 36);
  }
}

// The links between vertices come into play only from the seventh level of the tree on.
TEMPLATE_TEST_CASE("a deep tree lists its vertices while it grows and shrinks", "",
                   CGAL::Implicit_layout_tag, CGAL::Amortized_layout_tag)
{
  using Hull = CGAL::Dynamic_convex_hull_2<Epick, TestType>;
  const Draw on_parabolas = [](Random& random) -> Spot {
    const double t = whole(random, 300);
    return {t, (t * t - 90000) * (random.one_in(2) ? 1 : -1) * (random.one_in(100) ? 2 : 1)};
  };
  const Draw in_square = [](Random& random) -> Spot {
    return {whole(random, 30), whole(random, 30)};
  };
  for (const Draw draw : {on_parabolas, in_square, on_circle}) {
    Random random(5);
    Hull hull;
    std::vector<typename Hull::Point_handle> held;
    const auto point = [&] {
      const Spot spot = draw(random);
      return Epick::Point_2(spot[0], spot[1]);
    };
    for (int step = 0; step < 700; ++step) {
      if (step % 250 == 100) {
        std::vector<Epick::Point_2> points(20);
        std::generate(points.begin(), points.end(), point);
        hull.insert(points.begin(), points.end(), std::back_inserter(held));
      } else if (held.size() < 2 || random.one_in(5) == (step > 400)) {
        held.push_back(hull.insert(point()));
      } else {
        std::swap(held[random.below(held.size())], held.back());
        hull.remove(held.back());
        held.pop_back();
        if (random.one_in(4))
          hull.replace(random.pick(held), point());
      }
      std::vector<Epick::Point_2> points(held.size());
      std::transform(held.begin(), held.end(), points.begin(), [](auto h) { return *h; });
      std::vector<Epick::Point_2> ring;
      CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(ring));
      CAPTURE(step);
      REQUIRE(hull.vertices() == ring);
      const std::size_t k = random.below(ring.size());
      if (ring.size() > 2) {
        const Epick::Point_2& next = ring[(k + 1) % ring.size()];
        const Epick::Point_2 p = point();
        REQUIRE(hull.bounded_side(p) == CGAL::bounded_side_2(ring.begin(), ring.end(), p, Epick()));
        REQUIRE(*hull.extreme_point(next, ring[k]) == ring[k]);
      }
      REQUIRE((step % 10 != 0 || hull.is_valid()));
    }
  }
}

TEMPLATE_TEST_CASE("a deep tree is peeled to nothing, layer by layer", "",
                   CGAL::Implicit_layout_tag, CGAL::Amortized_layout_tag)
{
  using Hull = CGAL::Dynamic_convex_hull_2<Epick, TestType>;
  for (const int limit : {12, 1000000}) { // with many ties, and with none
    Random random(limit);
    std::vector<Epick::Point_2> points(1500);
    for (Epick::Point_2& p : points)
      p = {whole(random, limit), whole(random, limit)};
    Hull hull(points.begin(), points.end());

    while (!points.empty()) {
      CAPTURE(limit, points.size());
      std::vector<Epick::Point_2> ring;
      CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(ring));
      ring.push_back(ring.front());
      const auto layer = std::partition(points.begin(), points.end(), [&](const Epick::Point_2& p) {
        return std::equal(ring.begin(), ring.end() - 1, ring.begin() + 1,
                          [&](const auto& a, const auto& b) { return CGAL::left_turn(a, b, p); });
      });

      std::vector<typename Hull::Point_handle> boundary;
      hull.boundary_points(std::back_inserter(boundary));
      std::vector<Epick::Point_2> peeled;
      for (const auto h : boundary) {
        peeled.push_back(*h);
        hull.remove(h);
      }
      REQUIRE(std::is_permutation(peeled.begin(), peeled.end(), layer, points.end()));
      points.erase(layer, points.end());
    }
    CHECK(hull.empty());
  }
}

// A large load first tests its points against boxes, which are placed in floating point.
TEST_CASE("a load parks no point of the boundary, however thin or large the hull is")
{
  const Draw in_sliver = [](Random& random) -> Spot {
    const double t = whole(random, 1000);
    return {1 + t * 0x1p-52, 1 + std::round((t + whole(random, 9)) / 3) * 0x1p-52};
  };
  const Draw in_few_columns = [](Random& random) -> Spot {
    return {1 + random.between(0, 3) * 0x1p-52, whole(random, 1000)};
  };
  for (const Draw draw : {in_sliver, in_few_columns, on_grid, on_vertical_line, huge_or_tiny}) {
    Random random(3);
    std::vector<Epick::Point_2> points(2000);
    for (Epick::Point_2& p : points) {
      const Spot spot = draw(random);
      p = {spot[0], spot[1]};
    }
    const CGAL::Dynamic_convex_hull_2<Epick, CGAL::Amortized_layout_tag> hull(points.begin(),
                                                                              points.end());
    REQUIRE(hull.is_valid());
    std::vector<Epick::Point_2> ring;
    CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(ring));
    REQUIRE(hull.vertices() == ring);
    std::vector<decltype(hull)::Point_handle> boundary;
    hull.boundary_points(std::back_inserter(boundary));
    CHECK(static_cast<std::ptrdiff_t>(boundary.size()) ==
          std::count_if(points.begin(), points.end(), [&](const Epick::Point_2& p) {
            return CGAL::bounded_side_2(ring.begin(), ring.end(), p, Epick()) == CGAL::ON_BOUNDARY;
          }));
  }
}

TEST_CASE("a hull's area and perimeter are rounded once, and to even if they are halfway")
{
  using Hull = CGAL::Dynamic_convex_hull_2<Epick>;
  const auto box = [](double left, double right, double height) {
    return Hull{{left, 0.0}, {right, 0.0}, {right, height}, {left, height}};
  };
  CHECK(box(0, 1, 0x1p-53).perimeter() == 2);
  CHECK(box(0, 1, 0x3p-53).perimeter() == 2 + 0x1p-50);
  CHECK(box(-0x1p-200, 1, 0x1p-53).perimeter() == 2 + 0x1p-51);
  CHECK(box(-0x1p-53, 1, 1).area() == 1);
  CHECK(box(-0x3p-53, 1, 1).area() == 1 + 0x1p-51);
  // The slanted edge is longer than 1 by about 2^-401.
  CHECK(Hull{{-0x1p-53, 0.0}, {1.0, 0x1p-200}}.perimeter() == 2 + 0x1p-51);
  CHECK(Hull{{1e15, 1e15}, {1e15 + 3, 1e15}, {1e15, 1e15 + 4}}.area() == 6);
}

TEST_CASE("a hull is copied, moved and cleared")
{
  using Hull = CGAL::Dynamic_convex_hull_2<Epick>;
  const std::vector<Epick::Point_2> square{{0, 0}, {2, 0}, {2, 2}, {0, 2}};
  Hull hull(square.begin(), square.end());
  const Hull::Point_handle corner = hull.extreme_point({1, 1});
  Hull copy = hull;
  Hull moved = std::move(hull);
  moved.remove(corner);
  swap(copy, moved);
  CHECK(moved.bounded_side({1, 1}) == CGAL::ON_BOUNDED_SIDE);
  CHECK(copy.bounded_side({1, 1}) == CGAL::ON_BOUNDARY);
  copy.clear();
  CHECK(copy.bounded_side({1, 1}) == CGAL::ON_UNBOUNDED_SIDE);
  CHECK(copy.insert(square.begin(), square.end()) == 4);
}

TEST_CASE("points and lines of an exact kernel that are no doubles")
{
  using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
  using Point = Kernel::Point_2;
  const Kernel::FT third = Kernel::FT(1) / 3;
  const Kernel::FT tiny = 0x1p-300;
  CGAL::Dynamic_convex_hull_2<Kernel> hull{{0, 0}, {third, third}, {1, 1}, {third, 0}};
  CHECK(hull.vertices() == std::vector<Point>{{0, 0}, {third, 0}, {1, 1}});
  CHECK(hull.area() == third / 2);
  CHECK(hull.bounded_side({2 * third, 2 * third}) == CGAL::ON_BOUNDARY);
  CHECK(hull.bounded_side({2 * third, 2 * third + tiny}) == CGAL::ON_UNBOUNDED_SIDE);
  CHECK(*hull.extreme_point(Kernel::Direction_2(-third, third)) == Point(1, 1));
  CHECK(*hull.extreme_point(Kernel::Direction_2(-third - tiny, third)) == Point(0, 0));
  const auto edges_at = [&](const Kernel::FT& x) {
    std::vector<decltype(hull)::Edge> edges;
    hull.edges_crossed_by(Kernel::Line_2(1, 0, -x), std::back_inserter(edges));
    return edges.size();
  };
  CHECK(edges_at(third) == 3);
  CHECK(edges_at(third + tiny) == 2);
  hull.insert({third, third + tiny});
  CHECK(hull.vertices().size() == 4);
}

} // namespace test::hull_tests
