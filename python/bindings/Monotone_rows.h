// SPDX-License-Identifier: GPL-3.0-or-later

// Finds points of an envelope in the table of doubles from which one of its polylines was made.
//
// A position k + t lies between the rows k and k + 1. Heights and positions are interpolated at the
// exact point, and rounded once: on a steep segment, a rounded x could be far off in both.

#ifndef DYNAMIC_ENVELOPE_PYTHON_MONOTONE_ROWS_H
#define DYNAMIC_ENVELOPE_PYTHON_MONOTONE_ROWS_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>

#include <cstddef>
#include <type_traits>

namespace dynamic_envelope {

// The library gives the end of an edge only rounded, so this reads the exact one from its internals.
namespace library = CGAL::internal::envelope;

struct Table_point
{
  double x;
  double y;
  double position;
};

// The rows from `first` to `last` run to the right, to the left, up or down. A point may repeat.
template <class Kernel, class Side>
class Monotone_rows
{
  using Point = library::Straight_point<Kernel>;
  using NT = library::Construction_number<Kernel>;

public:
  Monotone_rows(const double* xs, const double* ys, std::size_t first, std::size_t last)
      : m_xs(xs), m_ys(ys), m_first(first), m_last(last)
  {
  }

  // `x` is within the range of the rows.
  double position_at(double x) const { return single_point(Point::on_axis(x), x).position; }

  // Calls visit(left, right) for each segment of the table within an edge of its polyline, from left
  // to right. An edge without width counts as one segment.
  template <class Edge, class Visit>
  void for_each_segment(const Edge& edge, const Visit& visit) const
  {
    const Point& left = *library::End_access::point(edge.left());
    const Point& right = *library::End_access::point(edge.right());
    const auto left_x = edge.left().template x_as<double>();
    if (compare_abscissae(left, right) == CGAL::EQUAL) {
      const Table_point only = single_point(left, left_x);
      return visit(only, only);
    }
    std::size_t step = first_step([&](std::size_t s) { return compare(s, left) == CGAL::LARGER; });
    Table_point from = point_before(step, left, left_x);
    for (; compare(step, right) == CGAL::SMALLER; ++step) {
      visit(from, vertex(step));
      while (m_xs[row(step + 1)] == m_xs[row(step)])
        ++step;
      from = vertex(step);
    }
    visit(from, point_before(step, right, edge.right().template x_as<double>()));
  }

private:
  // Steps count the rows from left to right.
  std::size_t row(std::size_t step) const
  {
    return m_xs[m_first] <= m_xs[m_last] ? m_first + step : m_last - step;
  }

  Table_point vertex(std::size_t step) const
  {
    return {m_xs[row(step)], m_ys[row(step)], static_cast<double>(row(step))};
  }

  CGAL::Comparison_result compare(std::size_t step, const Point& p) const
  {
    return compare_abscissae(Point::on_axis(m_xs[row(step)]), p);
  }

  template <class Predicate>
  std::size_t first_step(const Predicate& holds) const
  {
    return library::count_while(m_last - m_first, [&](std::size_t step) { return !holds(step); });
  }

  // Of vertical rows, the best one counts.
  Table_point single_point(const Point& p, double x) const
  {
    if (m_xs[m_first] != m_xs[m_last])
      return point_before(first_step([&](std::size_t s) { return compare(s, p) != CGAL::SMALLER; }),
                          p, x);
    const bool is_last_best = std::is_same_v<Side, CGAL::Lower_envelope_tag>
                                  ? m_ys[m_last] < m_ys[m_first]
                                  : m_ys[m_last] > m_ys[m_first];
    return vertex(is_last_best ? m_last - m_first : 0);
  }

  // The point at the x of `p` on the segment that ends at `step`. `x` is that x, rounded.
  Table_point point_before(std::size_t step, const Point& p, double x) const
  {
    if (compare(step, p) == CGAL::EQUAL)
      return vertex(step);
    if (compare(step - 1, p) == CGAL::EQUAL)
      return vertex(step - 1);
    const Table_point a = vertex(step - 1);
    const Table_point b = vertex(step);
    const auto at = p.template coordinates<NT>();
    const NT weight_of_a = NT(b.x) * at[2] - at[0];
    const NT weight_of_b = at[0] - NT(a.x) * at[2];
    const auto mean = [&](double of_a, double of_b) {
      return library::nearest_quotient<double>(NT(of_a) * weight_of_a + NT(of_b) * weight_of_b,
                                               weight_of_a + weight_of_b);
    };
    return {x, mean(a.y, b.y), mean(a.position, b.position)};
  }

  const double* m_xs;
  const double* m_ys;
  std::size_t m_first;
  std::size_t m_last;
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_MONOTONE_ROWS_H
