// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_HULL_BRUTE_HULL_H
#define DYNAMIC_ENVELOPE_2_TEST_HULL_BRUTE_HULL_H

#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>

#include <algorithm>
#include <vector>

namespace test {

using Exact = CGAL::Simple_cartesian<CGAL::Exact_rational>;

// The answers of a hull, from its definition, in rational numbers.
class Brute_hull
{
public:
  using Point = Exact::Point_2;
  using Points = std::vector<Point>;

  // Gift wrapping, counterclockwise from the smallest point.
  explicit Brute_hull(const Points& points)
  {
    if (points.empty())
      return;
    Point at = *std::min_element(points.begin(), points.end());
    do {
      m_vertices.push_back(at);
      Point next = at;
      for (const Point& p : points)
        if (next == at || CGAL::right_turn(at, next, p) ||
            (CGAL::collinear(at, next, p) && CGAL::has_larger_distance_to_point(at, p, next)))
          next = p;
      at = next;
    } while (at != m_vertices.front());
  }

  const Points& vertices() const { return m_vertices; }
  const Point& vertex(std::size_t k) const { return m_vertices[k % m_vertices.size()]; }

  CGAL::Bounded_side side(const Point& p) const
  {
    bool is_inside = m_vertices.size() > 2;
    for (std::size_t k = 0; k < m_vertices.size(); ++k) {
      if (Exact::Segment_2(vertex(k), vertex(k + 1)).has_on(p))
        return CGAL::ON_BOUNDARY;
      is_inside = is_inside && CGAL::left_turn(vertex(k), vertex(k + 1), p);
    }
    return is_inside ? CGAL::ON_BOUNDED_SIDE : CGAL::ON_UNBOUNDED_SIDE;
  }

  // Of an extreme edge, the source: the end that is further clockwise from the direction.
  Point extreme(const Exact::Vector_2& direction) const
  {
    const auto key = [&](const Point& p) {
      return std::pair<Exact::FT, Exact::FT>((p - CGAL::ORIGIN) * direction,
                                             (p - CGAL::ORIGIN) *
                                                 direction.perpendicular(CGAL::CLOCKWISE));
    };
    return *std::max_element(m_vertices.begin(), m_vertices.end(),
                             [&](const Point& p, const Point& q) { return key(p) < key(q); });
  }

  Point tangent(const Point& from, CGAL::Orientation outwards) const
  {
    return *std::max_element(
        m_vertices.begin(), m_vertices.end(), [&](const Point& p, const Point& q) {
          return CGAL::collinear(from, p, q) ? CGAL::has_smaller_distance_to_point(from, q, p)
                                             : CGAL::orientation(from, p, q) == outwards;
        });
  }

  // Source and target of each edge that meets the line.
  Points edges_meeting(const Exact::Line_2& line) const
  {
    Points ends;
    for (std::size_t k = 0; m_vertices.size() > 1 && k < m_vertices.size(); ++k)
      if (line.oriented_side(vertex(k)) * line.oriented_side(vertex(k + 1)) != CGAL::POSITIVE)
        ends.insert(ends.end(), {vertex(k), vertex(k + 1)});
    return ends;
  }

private:
  Points m_vertices;
};

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_HULL_BRUTE_HULL_H
