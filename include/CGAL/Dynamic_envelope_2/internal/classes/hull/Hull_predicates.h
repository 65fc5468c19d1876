// SPDX-License-Identifier: GPL-3.0-or-later

// Makes one chain of a convex hull, the lower or the upper, look like an envelope of lines.
//
// The point (x, y) is the line t -> y - t x, and two such lines cross at the slope of the edge between
// their points. The pieces of the envelope are then the vertices of the chain. Points are ranked
// lexicographically, which makes a vertical edge the steepest one and no special case. For the upper
// chain all slopes are negated.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_PREDICATES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_PREDICATES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Hull_signs.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/lines/Line_order.h>

#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

// The predicates of Line_order, for any model of ConvexHullTraits_2.
template <class Traits>
class Functor_hull_predicates : public Hull_signs<Traits>
{
public:
  using Point = typename Traits::Point_2;
  using Estimate = Tight_estimate;
  static constexpr bool is_filtered = false;
  static constexpr bool is_of_kernel = false;
  using Line = Needs_a_kernel;
  using Heading = Needs_a_kernel;

  Functor_hull_predicates(const Traits& traits, bool is_upper)
      : Hull_signs<Traits>(traits), m_is_upper(is_upper)
  {
  }

  template <class Item>
  Comparison_result compare_curves(const Item& a, const Item& b) const
  {
    return this->compare_xy(a.curve(), b.curve());
  }

  template <class Item>
  bool is_before(const Item& a, const Item& b) const
  {
    return this->is_less(a.curve(), b.curve());
  }

  // The first is not after the second.
  template <class Item>
  bool cross(const Item& a, const Item& b) const
  {
    return is_before(a, b);
  }

  template <class Item>
  static Estimate estimate(const Item& /*a*/, const Item& /*b*/)
  {
    return Estimate::unknown();
  }

  // The edge from c to d is the less steep if it approaches the line through a and b from the left.
  template <class Item>
  Comparison_result compare_crossings(const Item& a, const Item& b, const Item& c,
                                      const Item& d) const
  {
    return turned(this->compare_distances(a.curve(), b.curve(), c.curve(), d.curve()));
  }

  // The rest serves the hull's queries.

  // SMALLER if `p` comes first on the way counterclockwise along this chain.
  Comparison_result compare_points(const Point& p, const Point& q) const
  {
    return turned(this->compare_xy(p, q));
  }

  // A line may be two points, from the first to the second.
  using Two_points = std::pair<Point, Point>;
  using Hull_signs<Traits>::compare_along_normal, Hull_signs<Traits>::side_of;

  // In the terms of estimate().
  static Estimate slope_of(const Two_points& /*line*/) { return Estimate::unknown(); }

  Sign side_of(const Two_points& line, const Point& p) const
  {
    return this->orientation(line.first, line.second, p);
  }

  // Compares how far the points are towards the line's positive side.
  Comparison_result compare_along_normal(const Two_points& line, const Point& p,
                                         const Point& q) const
  {
    return this->compare_distances(line.first, line.second, p, q);
  }

  // Whether this chain has the point that is extreme towards the line's positive side; if not, it
  // has the one towards the negative side. Throws if the line is degenerate.
  bool faces(const Two_points& line) const
  {
    const Comparison_result order = this->compare_xy(line.first, line.second);
    if (order == EQUAL)
      refuse(Cause::NO_DIRECTION);
    return (order == SMALLER) == m_is_upper;
  }

  void require_finite_line(const Two_points& line) const
  {
    require_finite(this->traits(), line.first);
    require_finite(this->traits(), line.second);
  }

protected:
  bool is_upper() const { return m_is_upper; }
  Comparison_result turned(Comparison_result result) const { return m_is_upper ? -result : result; }

private:
  bool m_is_upper;
};

// The same for a kernel, whose coordinates give a filter, and which has lines.
template <class Kernel>
class Kernel_hull_predicates : public Functor_hull_predicates<Kernel>
{
  using Base = Functor_hull_predicates<Kernel>;
  static constexpr bool is_machine =
      std::is_same_v<typename Kernel::FT, double> || Plane_of<Kernel>::has_integers;

public:
  using Point = typename Kernel::Point_2;
  using Line = typename Kernel::Line_2;
  using Heading = typename Kernel::Direction_2;
  using Estimate = std::conditional_t<is_machine, Tight_estimate, Loose_estimate>;
  static constexpr bool is_filtered = true;
  static constexpr bool is_of_kernel = true;
  static constexpr bool ranks_monotonically = is_machine;

  using Base::Base, Base::faces, Base::require_finite_line;

  template <class Item>
  static double rough_rank(const Item& a)
  {
    if constexpr (is_machine)
      return static_cast<double>(a.curve().x());
    else
      return CGAL::to_interval(roughly(a.curve()).x()).first;
  }

  template <class Item>
  bool cross(const Item& a, const Item& b) const
  {
    if constexpr (is_machine)
      return a.curve().x() != b.curve().x() || a.curve().y() != b.curve().y();
    else
      return Base::cross(a, b);
  }

  template <class Item>
  Estimate estimate(const Item& a, const Item& b) const
  {
    return slope_between(a.curve(), b.curve());
  }

  template <class Item>
  Comparison_result compare_crossings(const Item& a, const Item& b, const Item& c,
                                      const Item& d) const
  {
    if constexpr (Plane_of<Kernel>::has_machine_numbers) {
      const Point& p = a.curve();
      const Point& q = b.curve();
      const Point& r = c.curve();
      const Point& s = d.curve();
      // The estimates have failed, so floating point need not be tried again.
      if (this->are_plain(p, q, r, s))
        return this->turned(
            compare_products(this->dy(q, p), this->dx(s, r), this->dy(s, r), this->dx(q, p)));
    }
    return this->turned(
        this->traits().compare_slope_2_object()(a.curve(), b.curve(), c.curve(), d.curve()));
  }

  Estimate slope_of(const typename Base::Two_points& line) const
  {
    return slope_between(line.first, line.second);
  }

  Estimate slope_of(const Line& line) const
  {
    Estimate slope;
    if constexpr (is_machine)
      slope = Estimate::quotient(static_cast<double>(line.a()), static_cast<double>(line.b()));
    else
      slope = enclose(roughly(line).a()) / enclose(roughly(line).b());
    slope.value *= this->is_upper() ? 1 : -1;
    return slope;
  }

  static void require_finite_line([[maybe_unused]] const Line& line)
  {
    if constexpr (std::is_floating_point_v<typename Kernel::FT>)
      for (const auto coefficient : {line.a(), line.b(), line.c()})
        finite(coefficient);
  }

  bool faces(const Line& line) const
  {
    if (!CGAL::is_zero(line.b()))
      return CGAL::is_positive(line.b()) == this->is_upper();
    if (CGAL::is_zero(line.a()))
      refuse(Cause::NO_DIRECTION);
    return CGAL::is_negative(line.a()) == this->is_upper();
  }

private:
  Estimate slope_between(const Point& p, const Point& q) const
  {
    Estimate slope;
    if constexpr (is_machine)
      slope = Estimate::quotient(rounded(this->dy(q, p)), rounded(this->dx(q, p)));
    else
      slope = (enclose(roughly(q).y()) - enclose(roughly(p).y())) /
              (enclose(roughly(q).x()) - enclose(roughly(p).x()));
    slope.value *= this->is_upper() ? -1 : 1;
    return slope;
  }
};

template <class Traits>
using Hull_predicates = std::conditional_t<is_kernel<Traits>, Kernel_hull_predicates<Traits>,
                                           Functor_hull_predicates<Traits>>;

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_PREDICATES_H
