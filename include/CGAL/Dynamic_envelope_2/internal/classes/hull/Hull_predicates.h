// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_PREDICATES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_PREDICATES_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/kernel_numbers.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/lines/Line_order.h>

#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

// A kernel, and not traits that project its points or look them up.
template <class Traits>
using If_own_points = std::enable_if_t<
    std::is_same_v<typename Traits::Point_2, typename Traits::Point_2::R::Point_2> &&
    std::is_same_v<typename Traits::Line_2, typename Traits::Point_2::R::Line_2>>;

template <class Traits>
using Distance_comparison = std::enable_if_t<std::is_invocable_v<
    decltype(std::declval<const Traits&>().compare_signed_distance_to_line_2_object()),
    const typename Traits::Point_2&, const typename Traits::Point_2&,
    const typename Traits::Point_2&, const typename Traits::Point_2&>>;
template <class Traits>
using Distance_order =
    decltype(std::declval<const Traits&>().less_signed_distance_to_line_2_object());

// Stands for the lines and directions that only a kernel has.
struct Needs_a_kernel;

// The predicates of Line_order for one chain of a convex hull, from the functors of a
// ConvexHullTraits_2. The point (x, y) is the line t -> y - t x, and two such lines cross at the slope
// of the edge between their points. Points are ranked lexicographically, which makes a vertical edge
// the steepest one and no special case. For the upper chain all slopes are negated. The envelope's
// pieces are the chain's vertices.
template <class Traits>
class Functor_hull_predicates
{
public:
  using Point = typename Traits::Point_2;
  using Estimate = Tight_estimate;
  static constexpr bool is_filtered = false;
  static constexpr bool is_of_kernel = false;
  using Line = Needs_a_kernel;
  using Heading = Needs_a_kernel;

  Functor_hull_predicates(const Traits& traits, bool is_upper)
      : m_traits(&traits), m_is_upper(is_upper)
  {
  }

  const Traits& traits() const { return *m_traits; }

  template <class Item>
  Comparison_result compare_curves(const Item& a, const Item& b) const
  {
    return compare_xy(a.curve(), b.curve());
  }

  template <class Item>
  bool is_before(const Item& a, const Item& b) const
  {
    return m_traits->less_xy_2_object()(a.curve(), b.curve());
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
    return turned(compare_distances(a.curve(), b.curve(), c.curve(), d.curve()));
  }

  // The rest serves the hull's queries.

  // SMALLER if `p` comes first on the way counterclockwise along this chain.
  Comparison_result compare_points(const Point& p, const Point& q) const
  {
    return turned(compare_xy(p, q));
  }

  Orientation orientation(const Point& p, const Point& q, const Point& r) const
  {
    return m_traits->orientation_2_object()(p, q, r);
  }

  // A line may be two points, from the first to the second.
  using Two_points = std::pair<Point, Point>;

  Sign side_of(const Two_points& line, const Point& p) const
  {
    return orientation(line.first, line.second, p);
  }

  // Compares how far the points are towards the line's positive side.
  Comparison_result compare_along_normal(const Two_points& line, const Point& p,
                                         const Point& q) const
  {
    return compare_distances(line.first, line.second, p, q);
  }

  // Whether this chain has the point that is extreme towards the line's positive side; if not, it
  // has the one towards the negative side. Throws if the line is none.
  bool faces(const Two_points& line) const
  {
    const Comparison_result order = compare_xy(finite_point(line.first), finite_point(line.second));
    if (order == EQUAL)
      refuse(Cause::NO_DIRECTION);
    return (order == SMALLER) == m_is_upper;
  }

protected:
  bool is_upper() const { return m_is_upper; }
  Comparison_result turned(Comparison_result result) const { return m_is_upper ? -result : result; }

private:
  Comparison_result compare_xy(const Point& p, const Point& q) const
  {
    const auto less = m_traits->less_xy_2_object();
    return less(p, q) ? SMALLER : (less(q, p) ? LARGER : EQUAL);
  }

  // CGAL 5's traits have the first functor, and CGAL 6's the second. An adapter inherits from its
  // kernel the one that it does not adapt.
  Comparison_result compare_distances(const Point& p, const Point& q, const Point& r,
                                      const Point& s) const
  {
    if constexpr (is_detected<Distance_comparison, Traits> &&
                  (CGAL_VERSION_MAJOR >= 6 || !is_detected<Distance_order, Traits>)) {
      const auto compare = m_traits->compare_signed_distance_to_line_2_object();
      if constexpr (std::is_same_v<decltype(compare(p, q, r, s)), bool>) {
        // The functor of CGAL 6's Convex_hull_traits_adapter_2 loses the sign that it is given.
        const typename Traits::Gt& adapted = *m_traits;
        const auto& map = compare.ppmap_;
        return adapted.compare_signed_distance_to_line_2_object()(get(map, p), get(map, q),
                                                                  get(map, r), get(map, s));
      } else {
        return compare(p, q, r, s);
      }
    } else {
      static_assert(is_detected<Distance_order, Traits>,
                    "the traits lack Compare_signed_distance_to_line_2");
      const auto less = m_traits->less_signed_distance_to_line_2_object();
      return less(p, q, r, s) ? SMALLER : (less(p, q, s, r) ? LARGER : EQUAL);
    }
  }

  const Traits* m_traits;
  bool m_is_upper;
};

// The same for a kernel, whose coordinates give a filter, and which has lines.
template <class Kernel>
class Kernel_hull_predicates : public Functor_hull_predicates<Kernel>
{
  using Base = Functor_hull_predicates<Kernel>;
  static constexpr bool is_machine = std::is_same_v<typename Kernel::FT, double>;

public:
  using Point = typename Kernel::Point_2;
  using Line = typename Kernel::Line_2;
  using Heading = typename Kernel::Direction_2;
  using Estimate = std::conditional_t<is_machine, Tight_estimate, Loose_estimate>;
  static constexpr bool is_filtered = true;
  static constexpr bool is_of_kernel = true;
  static constexpr bool ranks_monotonically = is_machine;

  using Base::Base, Base::compare_along_normal, Base::faces, Base::side_of;

  template <class Item>
  bool is_before(const Item& a, const Item& b) const
  {
    if constexpr (is_machine)
      if (BOOST_LIKELY(a.curve().x() != b.curve().x()))
        return a.curve().x() < b.curve().x();
    return Base::is_before(a, b);
  }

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
      return Base::cross(a, b);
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
    slope.value *= this->is_upper() ? -1 : 1;
    return slope;
  }

  template <class Item>
  Comparison_result compare_crossings(const Item& a, const Item& b, const Item& c,
                                      const Item& d) const
  {
    if constexpr (has_plain_numbers<Kernel>) {
      const auto& p = roughly(a.curve());
      const auto& q = roughly(b.curve());
      const auto& r = roughly(c.curve());
      const auto& s = roughly(d.curve());
      const auto are_doubles = [](const auto&... points) {
        return ((is_double(points.x()) && is_double(points.y())) && ...);
      };
      const auto minus = [](const auto& x, const auto& y) {
        return Difference<double>{upper_bound_of(x), upper_bound_of(y)};
      };
      if (are_doubles(p, q, r, s))
        return this->turned(compare_products(minus(q.y(), p.y()), minus(s.x(), r.x()),
                                             minus(s.y(), r.y()), minus(q.x(), p.x())));
    }
    return this->turned(
        this->traits().compare_slope_2_object()(a.curve(), b.curve(), c.curve(), d.curve()));
  }

  Sign side_of(const Line& line, const Point& p) const
  {
    return this->traits().oriented_side_2_object()(line, p);
  }

  Comparison_result compare_along_normal(const Line& line, const Point& p, const Point& q) const
  {
    return this->traits().compare_signed_distance_to_line_2_object()(line, p, q);
  }

  bool faces(const Line& line) const
  {
    const Sign x = CGAL::sign(finite(line.a()));
    const Sign y = CGAL::sign(finite(line.b()));
    finite(line.c());
    if (x == ZERO && y == ZERO)
      refuse(Cause::NO_DIRECTION);
    return (y == ZERO ? x == NEGATIVE : y == POSITIVE) == this->is_upper();
  }
};

template <class Traits>
using Hull_predicates =
    std::conditional_t<is_detected<If_own_points, Traits>, Kernel_hull_predicates<Traits>,
                       Functor_hull_predicates<Traits>>;

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_PREDICATES_H
