// SPDX-License-Identifier: GPL-3.0-or-later

#include "Delaunay.h"
#include "points.h"
#include "replay.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Polygon_2.h>
#include <CGAL/convex_hull_2.h>
#include <CGAL/min_quadrilateral_2.h>

namespace bench {
namespace {

using Hull = CGAL::Dynamic_convex_hull_2<Epick>;

Counters updates(const std::string& shape, std::size_t n)
{
  const std::vector<Epick::Point_2> points = make_points(shape, n);
  const Workload work{{}, 0, in_and_out(n)};
  const auto check = check_hull(points);
  Replay ours;
  Replay theirs;
  const std::vector<double> t =
      race({[&] { return (ours = replay<Hull>(points, work, check)).nanoseconds; },
            [&] { return (theirs = replay<Delaunay>(points, work, check_size)).nanoseconds; }});
  return {{"hull_ns", t[0]},
          {"to_delaunay_x", t[0] / t[1]},
          {"hull_bytes", ours.bytes},
          {"delaunay_bytes", theirs.bytes}};
}

// Both return the size of each layer. No three of the points are collinear.
std::vector<std::size_t> peel_by_removal(const std::vector<Epick::Point_2>& points)
{
  std::vector<std::size_t> sizes;
  for (Hull hull(points.begin(), points.end()); !hull.empty();) {
    std::vector<Hull::Point_handle> layer;
    hull.boundary_points(std::back_inserter(layer));
    for (const Hull::Point_handle h : layer)
      hull.remove(h);
    sizes.push_back(layer.size());
  }
  return sizes;
}

std::vector<std::size_t> peel_by_rebuilding(std::vector<Epick::Point_2> points)
{
  std::vector<std::size_t> sizes;
  for (std::sort(points.begin(), points.end()); !points.empty();) {
    std::vector<Epick::Point_2> layer;
    CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(layer));
    std::sort(layer.begin(), layer.end());
    std::vector<Epick::Point_2> inner;
    inner.reserve(points.size());
    std::set_difference(points.begin(), points.end(), layer.begin(), layer.end(),
                        std::back_inserter(inner));
    points.swap(inner);
    sizes.push_back(layer.size());
  }
  return sizes;
}

Counters layers(std::size_t n)
{
  const std::vector<Epick::Point_2> points = make_points("square", n);
  std::vector<std::size_t> ours;
  std::vector<std::size_t> theirs;
  const std::vector<double> t =
      race({[&] { return nanoseconds([&] { ours = peel_by_removal(points); }); },
            [&] { return nanoseconds([&] { theirs = peel_by_rebuilding(points); }); }});
  require(ours == theirs);
  return {{"hull_ns", t[0]},
          {"to_rebuilding_x", t[0] / t[1]},
          {"layers", static_cast<double>(ours.size())}};
}

// The shoelace sum over the chain that turns left through sorted points.
template <class Iterator>
double chain_area(Iterator first, Iterator last)
{
  std::vector<Epick::Point_2> chain;
  for (; first != last; chain.push_back(*first++))
    while (chain.size() > 1 && CGAL::area(chain.end()[-2], chain.back(), *first) <= 0)
      chain.pop_back();
  double area = 0;
  for (std::size_t k = 1; k < chain.size(); ++k)
    area += CGAL::area(Epick::Point_2(0, 0), chain[k - 1], chain[k]);
  return area;
}

// A window of n points slides along a stream, and the area is wanted after each step. The rival keeps
// its window sorted, and runs Andrew's monotone chain over it in plain doubles.
Counters window(const std::string& shape, std::size_t n)
{
  constexpr std::size_t steps = 20000;
  constexpr std::size_t rival_steps = 100;
  const std::vector<Epick::Point_2> points = make_points(shape, n + steps);
  const auto first_window = points.begin() + static_cast<std::ptrdiff_t>(n);
  const auto sliding = [&](auto ask) {
    return [&, ask] {
      Hull hull;
      std::vector<Hull::Point_handle> held;
      hull.insert(points.begin(), first_window, std::back_inserter(held));
      return nanoseconds([&] {
               for (std::size_t k = 0; k < steps; ++k) {
                 hull.remove(held[k % n]);
                 held[k % n] = hull.insert(points[n + k]);
                 benchmark::DoNotOptimize(ask(hull, k));
               }
             }) /
             steps;
    };
  };
  std::array<double, 2> areas{}; // after the rival's last step
  const auto rescanning = [&] {
    std::vector<Epick::Point_2> sorted(points.begin(), first_window);
    std::sort(sorted.begin(), sorted.end());
    return nanoseconds([&] {
             for (std::size_t k = 0; k < rival_steps; ++k) {
               const Epick::Point_2& p = points[n + k];
               sorted.erase(std::lower_bound(sorted.begin(), sorted.end(), points[k]));
               sorted.insert(std::lower_bound(sorted.begin(), sorted.end(), p), p);
               areas[1] = chain_area(sorted.begin(), sorted.end()) +
                          chain_area(sorted.rbegin(), sorted.rend());
               benchmark::DoNotOptimize(areas);
             }
           }) /
           rival_steps;
  };
  const std::vector<double> t =
      race({sliding([](const Hull& hull, std::size_t /*k*/) { return hull.size(); }),
            sliding([&](const Hull& hull, std::size_t k) {
              const double area = hull.area();
              if (k + 1 == rival_steps)
                areas[0] = area;
              return area;
            }),
            sliding([](const Hull& hull, std::size_t /*k*/) { return hull.perimeter(); }),
            sliding([&](const Hull& hull, std::size_t k) {
              return hull.nearest_point({points[k].x() + 2, points[k].y()});
            }),
            rescanning});
  require(std::abs(areas[0] - areas[1]) < 1e-9);
  return {{"step_ns", t[0]},
          {"with_area_ns", t[1]},
          {"with_perimeter_ns", t[2]},
          {"with_nearest_ns", t[3]},
          {"to_rescanning_x", t[1] / t[4]}};
}

// The two chains in arrays, counterclockwise, and searched with the hull's own exact predicates.
class Array_hull
{
  using Point = Epick::Point_2;

public:
  explicit Array_hull(const Hull& hull) : m_signs(*hull.traits()), m_ring(hull.vertices())
  {
    m_last = std::max_element(m_ring.begin(), m_ring.end()) - m_ring.begin();
    m_ring.push_back(m_ring.front());
  }

  CGAL::Bounded_side bounded_side(const Point& p) const
  {
    if (m_signs.is_less(p, *first()) || m_signs.is_less(*turn(), p))
      return CGAL::ON_UNBOUNDED_SIDE;
    const Point* edge = std::partition_point(first() + 1, turn(),
                                             [&](const Point& q) { return m_signs.is_less(q, p); });
    CGAL::Orientation side = m_signs.orientation(edge[-1], *edge, p);
    if (side == CGAL::LEFT_TURN) {
      edge = std::partition_point(turn() + 1, last(),
                                  [&](const Point& q) { return m_signs.is_less(p, q); });
      side = m_signs.orientation(edge[-1], *edge, p);
    }
    return static_cast<CGAL::Bounded_side>(side);
  }

  const Point* extreme_point(const Epick::Direction_2& d) const
  {
    const Epick::Line_2 line(d.dx(), d.dy(), 0);
    const auto gains = [&](const Point& p) {
      return m_signs.compare_along_normal(line, p, (&p)[1]) == CGAL::SMALLER;
    };
    return d.dy() < 0 ? std::partition_point(first(), turn(), gains)
                      : std::partition_point(turn(), last(), gains);
  }

  // In plain doubles.
  double lower_value_at(double x) const
  {
    const Point* b =
        std::partition_point(first() + 1, turn(), [&](const Point& q) { return q.x() < x; });
    return b->y() + (x - b->x()) * (b[-1].y() - b->y()) / (b[-1].x() - b->x());
  }

private:
  const Point* first() const { return m_ring.data(); }
  const Point* turn() const { return first() + m_last; }
  const Point* last() const { return &m_ring.back(); }

  CGAL::internal::envelope::Hull_signs<Epick> m_signs;
  std::vector<Point> m_ring;
  std::ptrdiff_t m_last;
};

// The hull is grown point by point. The queries are uniform in its box, and in all directions.
Counters queries(const std::string& shape, std::size_t n)
{
  constexpr std::size_t count = 50000;
  Hull hull;
  for (const Epick::Point_2& p : make_points(shape, n))
    hull.insert(p);
  const Array_hull array(hull);
  const CGAL::Bbox_2 box = hull.bbox();
  std::vector<Epick::Point_2> places;
  std::vector<Epick::Direction_2> directions;
  for (const Epick::Point_2& p : make_points("square", count)) {
    places.emplace_back(box.xmin() + p.y() * box.x_span(), box.ymin() + p.x() * box.y_span());
    directions.emplace_back(polar(1, p.x()) - CGAL::ORIGIN);
  }
  std::array<double, 6> sums{};
  const auto asking = [&](std::size_t contender, auto ask) {
    return [&, contender, ask] {
      double sum = 0;
      const double time = nanoseconds([&] {
        for (std::size_t k = 0; k < count; ++k)
          sum += ask(k);
      });
      sums[contender] = sum;
      return time / count;
    };
  };
  const std::vector<double> t =
      race({asking(0, [&](std::size_t k) { return int{hull.bounded_side(places[k])}; }),
            asking(1, [&](std::size_t k) { return int{array.bounded_side(places[k])}; }),
            asking(2, [&](std::size_t k) { return hull.extreme_point(directions[k])->x(); }),
            asking(3, [&](std::size_t k) { return array.extreme_point(directions[k])->x(); }),
            asking(4, [&](std::size_t k) { return hull.lower_chain().value_at(places[k].x()); }),
            asking(5, [&](std::size_t k) { return array.lower_value_at(places[k].x()); })});
  require(sums[0] == sums[1] && sums[2] == sums[3] && std::abs(sums[4] - sums[5]) < 1e-6);
  return {{"side_ns", t[0]},    {"side_to_array_x", t[0] / t[1]},
          {"extreme_ns", t[2]}, {"extreme_to_array_x", t[2] / t[3]},
          {"height_ns", t[4]},  {"height_to_array_x", t[4] / t[5]}};
}

// Rotating calipers in plain doubles.
double rough_diameter(const std::vector<Epick::Point_2>& ring)
{
  const auto next = [&](std::size_t k) { return k + 1 == ring.size() ? 0 : k + 1; };
  double longest = 0;
  for (std::size_t k = 0, top = 1; k < ring.size(); ++k) {
    while (CGAL::determinant(ring[next(k)] - ring[k], ring[next(top)] - ring[top]) > 0)
      top = next(top);
    longest = std::max(longest, CGAL::squared_distance(ring[k], ring[top]));
  }
  return std::sqrt(longest);
}

// The rivals work on vertices(), and round as they go.
Counters measures(const std::string& shape, std::size_t n)
{
  const std::vector<Epick::Point_2> points = make_points(shape, n);
  const Hull hull(points.begin(), points.end());
  const auto repeating = [](auto ask) {
    return [ask] {
      constexpr int count = 200;
      return nanoseconds([&] {
               for (int k = 0; k < count; ++k)
                 benchmark::DoNotOptimize(ask());
             }) /
             count;
    };
  };
  const auto strip = [&] {
    const std::vector<Epick::Point_2> ring = hull.vertices();
    std::array<Epick::Line_2, 2> lines;
    CGAL::min_strip_2(ring.begin(), ring.end(), lines.begin());
    return std::sqrt(CGAL::squared_distance(lines[0].point(), lines[1]));
  };
  const auto rectangle = [&] {
    const std::vector<Epick::Point_2> ring = hull.vertices();
    std::array<Epick::Point_2, 4> corners;
    CGAL::min_rectangle_2(ring.begin(), ring.end(), corners.begin());
    return corners;
  };
  const auto area = [](const auto& corners) {
    return CGAL::area(corners[0], corners[1], corners[2]);
  };
  require(std::abs(hull.diameter() - rough_diameter(hull.vertices())) < 1e-9 &&
          std::abs(hull.width() - strip()) < 1e-9 &&
          std::abs(area(hull.min_rectangle()) - area(rectangle())) < 1e-9);
  const std::vector<double> t =
      race({repeating([&] { return hull.diameter(); }),
            repeating([&] { return rough_diameter(hull.vertices()); }),
            repeating([&] { return hull.width(); }), repeating(strip),
            repeating([&] { return hull.min_rectangle(); }), repeating(rectangle),
            repeating([&] { return hull.area(); }), repeating([&] { return hull.perimeter(); })});
  return {{"diameter_ns", t[0]},
          {"diameter_to_doubles_x", t[0] / t[1]},
          {"width_ns", t[2]},
          {"width_to_cgal_x", t[2] / t[3]},
          {"rectangle_ns", t[4]},
          {"rectangle_to_cgal_x", t[4] / t[5]},
          {"area_ns", t[6]},
          {"perimeter_ns", t[7]},
          {"vertices", static_cast<double>(hull.vertices().size())}};
}

// From a range to the vertices, in the amortized layout. A spectrum comes sorted by x.
Counters load(const std::string& shape, std::size_t n)
{
  std::vector<Epick::Point_2> points = make_points(shape, n);
  if (shape == "spectrum")
    std::sort(points.begin(), points.end());
  std::vector<Epick::Point_2> ours;
  std::vector<Epick::Point_2> theirs;
  const auto loading = [&] {
    CGAL::Dynamic_convex_hull_2<Epick, CGAL::Amortized_layout_tag> hull;
    return nanoseconds([&] {
      hull.insert(points.begin(), points.end());
      ours = hull.vertices();
    });
  };
  const auto by_cgal = [&] {
    theirs.clear();
    return nanoseconds(
        [&] { CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(theirs)); });
  };
  const std::vector<double> t = race({loading, by_cgal});
  require(ours == theirs);
  return {{"hull_ns", t[0]}, {"to_convex_hull_2_x", t[0] / t[1]}};
}

} // namespace

void add_hulls()
{
  for (const std::string shape : {"square", "disc", "circle", "parabola"})
    add("hull/" + shape, million, [shape](std::size_t n) { return updates(shape, n); });
  for (const std::string shape : {"square", "disc"})
    add("hull/window/" + shape, 10000, [shape](std::size_t n) { return window(shape, n); });
  add("hull/layers", 200000, layers);
  for (const std::string shape : {"square", "disc", "circle"})
    for (const std::size_t size : {1 << 10, 1 << 18})
      add("hull/queries/" + shape, size, [shape](std::size_t n) { return queries(shape, n); });
  for (const std::size_t size : {30, 10000})
    add("hull/measures/disc", size, [](std::size_t n) { return measures("disc", n); });
  for (const std::string shape : {"square", "disc", "gaussian", "spectrum"})
    add("hull/load/" + shape, shape == "spectrum" ? 1500 : 1000000,
        [shape](std::size_t n) { return load(shape, n); });
}

} // namespace bench
