// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LINES_HULL_PREDICATES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LINES_HULL_PREDICATES_H

#include <CGAL/Dynamic_envelope_2/internal/lines/Line_order.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/kernel_numbers.h>

#include <type_traits>

namespace CGAL::internal::envelope {

// The predicates of Line_order for one chain of a convex hull. The point (x, y) is the line
// t -> y - t x, and two such lines cross at the slope of the edge between their points. Points are
// ranked lexicographically, which makes a vertical edge the steepest one and no special case. For
// the upper chain all slopes are negated. The envelope's pieces are the chain's vertices.
template <class Kernel>
class Hull_predicates
{
  static constexpr bool is_machine = std::is_same_v<typename Kernel::FT, double>;

public:
  using Point = typename Kernel::Point_2;
  using Estimate = std::conditional_t<is_machine, Tight_estimate, Loose_estimate>;
  static constexpr bool is_filtered = true;

  Hull_predicates(const Kernel& kernel, bool is_upper) : m_kernel(&kernel), m_is_upper(is_upper) {}

  const Kernel& traits() const { return *m_kernel; }

  template <class Item>
  Comparison_result compare_curves(const Item& a, const Item& b) const
  {
    return m_kernel->compare_xy_2_object()(a.curve(), b.curve());
  }

  template <class Item>
  bool is_before(const Item& a, const Item& b) const
  {
    if constexpr (is_machine)
      if (a.curve().x() != b.curve().x())
        return a.curve().x() < b.curve().x();
    return compare_curves(a, b) == SMALLER;
  }

  static constexpr bool ranks_monotonically = is_machine;

  template <class Item>
  static double rough_rank(const Item& a)
  {
    return CGAL::to_interval(roughly(a.curve()).x()).first;
  }

  template <class Item>
  bool cross(const Item& a, const Item& b) const
  {
    if constexpr (is_machine)
      return a.curve().x() != b.curve().x() || a.curve().y() != b.curve().y();
    else
      return compare_curves(a, b) != EQUAL;
  }

  template <class Item>
  Estimate estimate(const Item& a, const Item& b) const
  {
    const Point& p = a.curve();
    const Point& q = b.curve();
    Estimate slope;
    if constexpr (is_machine)
      slope = Estimate::quotient(q.y() - p.y(), q.x() - p.x());
    else
      slope = (enclose(roughly(q).y()) - enclose(roughly(p).y())) /
              (enclose(roughly(q).x()) - enclose(roughly(p).x()));
    slope.value *= m_is_upper ? -1 : 1;
    return slope;
  }

  template <class Item>
  Comparison_result compare_crossings(const Item& a, const Item& b, const Item& c,
                                      const Item& d) const
  {
    return turned(m_kernel->compare_slope_2_object()(a.curve(), b.curve(), c.curve(), d.curve()));
  }

  // The rest serves the hull's queries.
  using Line = typename Kernel::Line_2;

  // SMALLER if `p` comes first on the way counterclockwise along this chain.
  Comparison_result compare_points(const Point& p, const Point& q) const
  {
    return turned(m_kernel->compare_xy_2_object()(p, q));
  }

  Orientation orientation(const Point& p, const Point& q, const Point& r) const
  {
    return m_kernel->orientation_2_object()(p, q, r);
  }

  Sign side_of(const Line& line, const Point& p) const
  {
    return m_kernel->oriented_side_2_object()(line, p);
  }

  // Compares how far the points are towards the line's positive side.
  Comparison_result compare_along_normal(const Line& line, const Point& p, const Point& q) const
  {
    return m_kernel->compare_signed_distance_to_line_2_object()(line, p, q);
  }

  // Whether this chain has the point that is extreme towards the line's positive side; if not, it
  // has the one towards the negative side. Throws if the line is none.
  bool faces(const Line& line) const
  {
    const Sign x = CGAL::sign(finite(line.a()));
    const Sign y = CGAL::sign(finite(line.b()));
    finite(line.c());
    if (x == ZERO && y == ZERO)
      refuse(Cause::NO_DIRECTION);
    return (y == ZERO ? x == NEGATIVE : y == POSITIVE) == m_is_upper;
  }

private:
  Comparison_result turned(Comparison_result result) const { return m_is_upper ? -result : result; }
  const Kernel* m_kernel;
  bool m_is_upper;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LINES_HULL_PREDICATES_H
