// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "Brute_region.h"
#include "hull/brute_measures.h"
#include "support/Picture.h"
#include "support/Random.h"
#include "support/catch.h"
#include "support/refusal.h"

#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>

#include <limits>
#include <map>
#include <set>

namespace test::halfplanes_tests {
namespace {

using Epeck = CGAL::Exact_predicates_exact_constructions_kernel;
using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;
using Triple = Brute_region::Triple;
using Status = CGAL::Optimum_status;

template <class Kernel>
class Trial
{
  using Region = CGAL::Dynamic_halfplane_intersection_2<Kernel>;
  using Handle = typename Region::Halfplane_handle;
  using Point = typename Kernel::Point_2;
  static constexpr bool rounds = std::is_same_v<Kernel, Epick>;

public:
  explicit Trial(int seed) : m_random(seed), m_reach(1 + seed % 4), m_style(seed / 4 % 4) {}

  void step()
  {
    if (!m_handles.empty() &&
        m_random.one_in(m_handles.size() > 7 || !m_region.is_feasible() ? 1 : 4)) {
      const Handle h = m_random.take(m_handles);
      m_region.remove(h);
      m_lines.erase(h);
    } else if (!m_handles.empty() && m_random.one_in(4)) {
      const Handle h = m_random.pick(m_handles);
      m_region.replace(h, line_of(m_lines[h] = draw()));
    } else if (m_random.one_in(6)) {
      const std::array<Triple, 3> batch{draw(), draw(), draw()};
      const std::array lines{line_of(batch[0]), line_of(batch[1]), line_of(batch[2])};
      m_region.insert(lines.begin(), lines.end(), std::back_inserter(m_handles));
      for (std::size_t k = 0; k < 3; ++k)
        m_lines[m_handles[m_handles.size() - 3 + k]] = batch[k];
    } else {
      const Triple line = draw();
      m_lines[m_handles.emplace_back(m_region.insert(line_of(line)))] = line;
    }
  }

  // Returns the shape: the number of corners, up to 3, and how many of them are far.
  std::pair<std::size_t, long> check()
  {
    const Brute_region brute(lines_of(m_handles));
    REQUIRE(m_region.is_valid());
    REQUIRE(m_region.halfplanes().size() == m_handles.size());
    REQUIRE(std::is_permutation(m_handles.begin(), m_handles.end(),
                                m_region.halfplane_handles().begin(),
                                m_region.halfplane_handles().end()));
    REQUIRE(m_region.is_feasible() == !brute.corners.empty());
    const long far =
        std::count_if(brute.corners.begin(), brute.corners.end(), Brute_region::is_far);
    REQUIRE(m_region.is_bounded() == (far == 0));
    check_side({m_random.between(-4, 4), m_random.between(-4, 4), 2});
    if (brute.corners.empty()) {
      REQUIRE(m_region.conflict().size() <= 3);
      REQUIRE(Brute_region(lines_of(m_region.conflict())).corners.empty());
      REQUIRE(m_region.maximize({1, 1}).status() == Status::INFEASIBLE);
      REQUIRE((m_region.edges().empty() && m_region.vertices().empty() && m_region.area() == 0 &&
               !m_region.nearest_point({0, 0}) && !m_region.is_within({0, 0}, 100)));
    } else {
      REQUIRE(m_region.conflict().empty());
      for (int k = 0; k < 3; ++k)
        check_optimum(brute, m_random.between(-2, 2), m_random.between(-2, 2));
      check_edges(brute);
      check_measures(brute, far == 0);
      if (!m_handles.empty())
        check_redundancy(m_random.pick(m_handles));
    }
    return {std::min<std::size_t>(brute.corners.size(), 3), std::min(far, 3L)};
  }

private:
  // Any lines; lines that keep the origin; lines through it; or often the opposite of one that is in.
  Triple draw()
  {
    if (m_style == 3 && !m_handles.empty() && m_random.one_in(3)) {
      const Triple old = m_lines.at(m_random.pick(m_handles));
      return {-old[0], -old[1], -old[2]};
    }
    const Triple line{m_random.between(-m_reach, m_reach), m_random.between(-m_reach, m_reach),
                      m_random.between(m_style % 3 == 0 ? -3 : 0, m_style == 2 ? 1 : 6)};
    return line[0] == 0 && line[1] == 0 ? draw() : line;
  }

  // Exact constructions also get coefficients that are no doubles.
  typename Kernel::Line_2 line_of(const Triple& line)
  {
    const auto number = [divisor = rounds || m_random.one_in(2) ? 1 : 3](long x) {
      return typename Kernel::FT(static_cast<int>(x)) / divisor;
    };
    return {number(line[0]), number(line[1]), number(line[2])};
  }

  std::vector<Triple> lines_of(const std::vector<Handle>& handles) const
  {
    std::vector<Triple> lines;
    lines.reserve(handles.size());
    for (const Handle& h : handles)
      lines.push_back(m_lines.at(h));
    return lines;
  }

  static Exact::Point_2 exact(const Triple& p)
  {
    return {static_cast<int>(p[0]), static_cast<int>(p[1]), static_cast<int>(p[2])};
  }

  // The point with a small denominator that was meant.
  static Triple meant(const Point& p)
  {
    for (int w = 1; w <= 64; ++w) {
      const Triple q{std::lround(CGAL::to_double(p.x()) * w),
                     std::lround(CGAL::to_double(p.y()) * w), w};
      const double gap = std::abs(CGAL::to_double(p.x()) * w - static_cast<double>(q[0])) +
                         std::abs(CGAL::to_double(p.y()) * w - static_cast<double>(q[1]));
      if (gap < 0.001 && is_right(p, exact(q)))
        return q;
    }
    FAIL("no such point can be a crossing");
    return {};
  }

  long least_value(const Triple& p) const
  {
    long least = 1;
    for (const auto& entry : m_lines)
      least = std::min(least, Brute_region::value(entry.second, p));
    return least;
  }

  void check_side(const Triple& p) const
  {
    const long least = least_value(p);
    REQUIRE(m_region.bounded_side({static_cast<double>(p[0]) / 2, static_cast<double>(p[1]) / 2}) ==
            (least > 0 ? CGAL::ON_BOUNDED_SIDE
                       : (least == 0 ? CGAL::ON_BOUNDARY : CGAL::ON_UNBOUNDED_SIDE)));
  }

  void check_optimum(const Brute_region& brute, int a, int b) const
  {
    const Triple best = brute.lowest(a, b);
    const auto lowest_further_out = [&](const std::vector<Handle>& handles) {
      return Brute_region(lines_of(handles), 2 * Brute_region::far).lowest(a, b);
    };
    const auto optimum = m_region.maximize({-a, -b});
    if (Brute_region::compare(a, b, best, lowest_further_out(m_handles)) != 0) {
      REQUIRE(optimum.status() == Status::UNBOUNDED);
      return;
    }
    REQUIRE(optimum.status() == Status::OPTIMAL);
    const Triple p = meant(optimum.point());
    REQUIRE(least_value(p) >= 0);
    REQUIRE(Brute_region::compare(a, b, p, best) == 0);
    REQUIRE(is_right(optimum.value(), Exact::FT(-a * exact(p).x() - b * exact(p).y())));
    REQUIRE(optimum.basis().size() <= 2);
    REQUIRE(Brute_region::compare(a, b, p, lowest_further_out(optimum.basis())) == 0);
    const auto is_here = [&](const Triple& q) {
      return Brute_region::compare(1, 0, p, q) == 0 && Brute_region::compare(0, 1, p, q) == 0;
    };
    if (!std::all_of(brute.corners.begin(), brute.corners.end(), Brute_region::is_far))
      REQUIRE(std::any_of(brute.corners.begin(), brute.corners.end(), is_here));
    std::multiset<Handle> tight;
    for (const auto& [h, line] : m_lines)
      if (Brute_region::value(line, p) == 0)
        tight.insert(h);
    const auto found = m_region.tight_constraints(optimum);
    REQUIRE((std::multiset<Handle>(found.begin(), found.end()) == tight));
    for (const Handle& h : optimum.basis())
      REQUIRE(tight.count(h) == 1);
  }

  // The box is too far away to hold the nearest point.
  void check_measures(const Brute_region& brute, bool is_bounded)
  {
    Brute_hull::Points corners;
    for (const Triple& p : brute.corners)
      corners.push_back(exact(p));
    const Brute_hull::Points ring = Brute_hull(corners).vertices();
    CAPTURE(ring);
    std::vector<Point> sources;
    for (const auto& edge : m_region.edges())
      if (edge.source)
        sources.push_back(*edge.source);
    REQUIRE(m_region.vertices() == sources);
    if (is_bounded) {
      REQUIRE(std::equal(sources.begin(), sources.end(), ring.begin(), ring.end(),
                         [](const Point& p, const Exact::Point_2& q) { return is_right(p, q); }));
      REQUIRE(is_right(m_region.area(), brute_area(ring)));
    } else {
      REQUIRE(refusal([&] { m_region.area(); }) == Cause::NO_POINT);
    }
    const int w = rounds ? 2 : m_random.between(2, 3);
    const int x = m_random.between(-12, 12);
    const int y = m_random.between(-12, 12);
    const Exact::Point_2 p(x, y, w);
    CAPTURE(p);
    const Exact::Point_2 nearest = least_value({x, y, w}) >= 0 ? p : nearest_on_ring(ring, p);
    REQUIRE(is_right(m_region.nearest_point(Point(x, y, w)).value(), nearest));
    const Exact::FT square = CGAL::squared_distance(p, nearest);
    const double root = std::sqrt(CGAL::to_double(square));
    for (const double distance : {0.0, root * (1 - 0x1p-52), root, root * (1 + 0x1p-52)})
      REQUIRE(m_region.is_within(Point(x, y, w), distance) ==
              (square <= CGAL::square(Exact::FT(distance))));
  }

  // Each edge runs along its line between two corners, and they close up.
  void check_edges(const Brute_region& brute) const
  {
    const auto edges = m_region.edges();
    std::set<std::pair<Triple, Triple>> expected;
    for (const auto& entry : m_lines)
      if (const auto ends = ends_on(brute, entry.second);
          ends && (ends->first != ends->second || brute.corners.size() == 1))
        expected.insert(*ends);
    REQUIRE(edges.size() == expected.size());
    for (std::size_t k = 0; k < edges.size(); ++k) {
      const auto ends = ends_on(brute, m_lines.at(edges[k].handle)).value();
      REQUIRE(expected.erase(ends) == 1);
      for (const auto& [p, corner] :
           {std::pair(edges[k].source, ends.first), {edges[k].target, ends.second}}) {
        REQUIRE(p.has_value() != Brute_region::is_far(corner));
        if (p)
          REQUIRE((Brute_region::compare(1, 0, meant(*p), corner) == 0 &&
                   Brute_region::compare(0, 1, meant(*p), corner) == 0));
      }
      REQUIRE((edges[k].target == edges[(k + 1) % edges.size()].source));
      REQUIRE((edges[k].source || !edges.front().source));
    }
  }

  static std::optional<std::pair<Triple, Triple>> ends_on(Brute_region brute, const Triple& line)
  {
    const auto is_off = [&](const Triple& p) { return Brute_region::value(line, p) != 0; };
    brute.corners.erase(std::remove_if(brute.corners.begin(), brute.corners.end(), is_off),
                        brute.corners.end());
    if (brute.corners.empty())
      return std::nullopt;
    return std::pair(brute.lowest(line[1], -line[0]), brute.lowest(-line[1], line[0]));
  }

  void check_redundancy(const Handle& h) const
  {
    std::vector<Handle> others = m_handles;
    others.erase(std::find(others.begin(), others.end(), h));
    const Triple line = m_lines.at(h);
    REQUIRE(
        m_region.is_redundant(h) ==
        (Brute_region::value(line, Brute_region(lines_of(others)).lowest(line[0], line[1])) >= 0));
  }

  Random m_random;
  int m_reach;
  int m_style;
  Region m_region;
  std::vector<Handle> m_handles;
  std::map<Handle, Triple> m_lines;
};

TEMPLATE_TEST_CASE("half-planes agree with brute force", "", Epick, Epeck)
{
  std::set<std::pair<std::size_t, long>> shapes;
  for (int seed = 0; seed < (std::is_same_v<TestType, Epick> ? 160 : 48); ++seed) {
    Trial<TestType> trial(seed);
    for (int step = 0; step < 60; ++step) {
      INFO("seed " << seed << ", step " << step);
      shapes.insert(trial.check());
      trial.step();
    }
  }
  // Nothing, a point, a segment, a ray, a line, a polygon, and two kinds of unbounded ones.
  REQUIRE(shapes ==
          decltype(shapes){{0, 0}, {1, 0}, {2, 0}, {2, 1}, {2, 2}, {3, 0}, {3, 2}, {3, 3}});
}

TEST_CASE("optima agree with solve_linear_program() on long chains")
{
  using Number = CGAL::Exact_rational;
  Random random(1);
  CGAL::Dynamic_halfplane_intersection_2<Epeck> region;
  std::vector<decltype(region)::Halfplane_handle> handles;
  std::map<Status, int> seen;
  for (int step = 0; step < 500; ++step) {
    // Tangents of two parabolas that face each other, some of them moved past the other.
    const bool is_moved = random.one_in(20);
    const int t = random.between(-300, 300) / (is_moved ? 10 : 1);
    const int up = random.one_in(2) ? 1 : -1;
    handles.push_back(region.insert({-2 * t, up, t * t + (is_moved ? -41000 : 40000)}));
    if (handles.size() > (step % 250 < 20 ? 1U : 60U) ||
        (!region.is_feasible() && random.one_in(2))) {
      std::swap(handles.back(), region.is_feasible()
                                    ? handles.front()
                                    : *std::find(handles.begin(), handles.end(),
                                                 region.conflict()[random.below(2)]));
      region.remove(handles.back());
      handles.pop_back();
    }
    const std::array objective{random.between(-900, 900), random.between(-3, 3)};
    CGAL::Quadratic_program<int> program(CGAL::LARGER, false, 0, false, 0);
    int row = 0;
    for (const auto& line : region.halfplanes()) {
      program.set_a(0, row, static_cast<int>(CGAL::to_double(line.a())));
      program.set_a(1, row, static_cast<int>(CGAL::to_double(line.b())));
      program.set_b(row++, -static_cast<int>(CGAL::to_double(line.c())));
    }
    program.set_c(0, objective[0]);
    program.set_c(1, objective[1]);
    const auto judge = CGAL::solve_linear_program(program, Number());
    const auto optimum = region.minimize({objective[0], objective[1]});
    ++seen[optimum.status()];
    REQUIRE(optimum.status() ==
            (judge.is_optimal() ? Status::OPTIMAL
                                : (judge.is_unbounded() ? Status::UNBOUNDED : Status::INFEASIBLE)));
    if (optimum)
      REQUIRE((optimum.point().x() * objective[0] + optimum.point().y() * objective[1] ==
               Epeck::FT(Number(judge.objective_value_numerator() /
                                judge.objective_value_denominator()))));
  }
  REQUIRE(seen.size() == 3);
}

TEST_CASE("bad half-planes are refused, and nothing changes")
{
  constexpr double infinity = std::numeric_limits<double>::infinity();
  CGAL::Dynamic_halfplane_intersection_2<Epick> region;
  const auto floor = region.insert({0, 1, 0});
  for (const auto& bad : {std::pair(Epick::Line_2(0, 0, 1), Cause::NO_DIRECTION),
                          {{1, 1, infinity}, Cause::NOT_FINITE},
                          {{std::nan(""), 0, 1}, Cause::NOT_FINITE}}) {
    const std::array batch{Epick::Line_2(0, -1, -1), bad.first};
    REQUIRE(refusal([&] { region.insert(bad.first); }) == bad.second);
    REQUIRE(refusal([&] { region.replace(floor, bad.first); }) == bad.second);
    REQUIRE(refusal([&] { region.insert(batch.begin(), batch.end()); }) == bad.second);
  }
  REQUIRE(refusal([&] { region.minimize({infinity, 0}); }) == Cause::NOT_FINITE);
  REQUIRE(refusal([&] { region.bounded_side({0, infinity}); }) == Cause::NOT_FINITE);
  REQUIRE(refusal([&] { region.minimize({1, 0}).point(); }) == Cause::NO_POINT);
  REQUIRE(refusal([&] { region.minimize({1, 0}).value(); }) == Cause::NO_POINT);
  REQUIRE(refusal([&] { region.is_within({0, infinity}, 1); }) == Cause::NOT_FINITE);
  REQUIRE(refusal([&] { region.is_within({0, 1}, infinity); }) == Cause::NOT_FINITE);
  REQUIRE(refusal([&] { region.is_within({0, 1}, -1); }) == Cause::OUT_OF_ORDER);
  REQUIRE(region.size() == 1);
  REQUIRE((region.edges().front().handle == floor));
  region.insert({0, -1, -1});
  REQUIRE(refusal([&] { region.nearest_point({0, infinity}); }) == Cause::NOT_FINITE);
  REQUIRE(refusal([&] { region.is_redundant(floor); }) == Cause::NO_POINT);
}

TEST_CASE("a region is exact where doubles are not, at any scale")
{
  for (const double scale : {1.0, 0x1p+600, 0x1p-600}) {
    // 3 x >= 1 and 3 y >= 1 leave x + y >= 2/3, which lies between two doubles.
    CGAL::Dynamic_halfplane_intersection_2<Epick> region;
    region.insert({3 * scale, 0, -scale});
    region.insert({0, 3, -1});
    const auto cap = region.insert({-scale, -scale, 2.0 / 3 * scale});
    REQUIRE(region.conflict().size() == 3);
    auto copy = region;
    region.replace(cap, {-1, -1, std::nextafter(2.0 / 3, 1)});
    REQUIRE(region.edges().size() == 3);
    const auto moved = std::move(copy);
    REQUIRE(!moved.is_feasible());
  }
}

TEST_CASE("a region's numbers are the exact ones, rounded once")
{
  using Region = CGAL::Dynamic_halfplane_intersection_2<Epick>;
  const Region tenth{{0, -10, 1}};
  const auto best = tenth.maximize({0, 3});
  CHECK((best.point().y() == 0.1 && best.value() == 0.3)); // and not 3 * 0.1
  CHECK(tenth.bounded_side(best.point()) == CGAL::ON_UNBOUNDED_SIDE);
  CHECK(tenth.minimize({0, -3}).value() == -0.3);
  for (const auto& [left, area] : {std::pair(0x1p-53, 1.0), {0x3p-53, 1 + 0x1p-51}}) // halfway
    CHECK(Region{{1, 0, left}, {-3, 0, 3}, {0, 1, 0}, {0, -7, 7}}.area() == area);

  // Long chains of rounded tangents, around a centre that is far from the origin or at it.
  Random random(5);
  for (const double centre : {0.0, 1e9}) {
    std::vector<Exact::Line_2> lines;
    Region region;
    for (int k = 0; k < 40; ++k) {
      const double angle = (k + random.between(0, 9) / 10.0) * std::acos(-1.0) / 20;
      const auto h =
          region.insert({std::cos(angle), std::sin(angle), 1 - centre * std::cos(angle)});
      lines.emplace_back(h->a(), h->b(), h->c());
    }
    Brute_hull::Points ring;
    for (std::size_t k = 0; k < lines.size(); ++k) {
      const Exact::Line_2& u = lines[k];
      const Exact::Line_2& v = lines[(k + 1) % lines.size()];
      ring.emplace_back(Exact::FT(u.b() * v.c() - u.c() * v.b()),
                        Exact::FT(u.c() * v.a() - u.a() * v.c()),
                        Exact::FT(u.a() * v.b() - u.b() * v.a()));
    }
    std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end()), ring.end());
    const auto vertices = region.vertices();
    REQUIRE(std::equal(vertices.begin(), vertices.end(), ring.begin(), ring.end(),
                       [](const auto& p, const auto& q) { return is_right(p, q); }));
    CHECK(is_right(region.area(), brute_area(ring)));
    for (int k = 0; k < 50; ++k) {
      const double reach = random.pick(std::vector{1.1, 2.0, 50.0});
      const Epick::Point_2 p(centre + reach * std::cos(k), reach * std::sin(k));
      CHECK(is_right(region.nearest_point(p).value(), nearest_on_ring(ring, {p.x(), p.y()})));
    }
  }
}

TEST_CASE("pictures of regions")
{
  CGAL::Dynamic_halfplane_intersection_2<Epick> region;
  REQUIRE(Picture(region).count("class='region'") == 1);
  region.insert({1, 0, 0});
  region.insert({0, 1, 0});
  REQUIRE(Picture(region).paths("edge").size() == 2);
  std::ostringstream text;
  text << region.edges().front() << ", " << region.maximize({1, 1}).status();
  REQUIRE(text.str() == "1 0 0 from infinity to 0 0, UNBOUNDED");
  const auto cap = region.insert({-1, -1, 4});
  const auto triangle = Picture(region).paths("edge");
  REQUIRE(triangle.size() == 3);
  for (std::size_t k = 0; k < 3; ++k)
    REQUIRE(triangle[k].back() == triangle[(k + 1) % 3].front());
  region.replace(cap, {-1, -1, -4});
  REQUIRE(Picture(region).count("class='region'") == 0);
  REQUIRE(Picture(region).paths("conflict").size() == 3);
}

} // namespace
} // namespace test::halfplanes_tests
