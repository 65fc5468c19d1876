// SPDX-License-Identifier: GPL-3.0-or-later

// The exact signs that a hull asks of its points and of a query line.
//
// Where all the numbers are doubles, the sign is computed here. A filtered kernel would fall back on
// Mpzf, which corrupts the heap if an allocation fails, and Convex_hull_constructive_traits_2 would
// round the line through two points. In all other cases the traits' functors decide.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_SIGNS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_SIGNS_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Plane_of.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_stages.h>

#include <cmath>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Traits>
using Distance_comparison = std::enable_if_t<std::is_invocable_v<
    decltype(std::declval<const Traits&>().compare_signed_distance_to_line_2_object()),
    const typename Traits::Point_2&, const typename Traits::Point_2&,
    const typename Traits::Point_2&, const typename Traits::Point_2&>>;
template <class Traits>
using Distance_order =
    decltype(std::declval<const Traits&>().less_signed_distance_to_line_2_object());
template <class Traits>
using Orientation_functor = decltype(std::declval<const Traits&>().orientation_2_object());

// Compares the signed distances of r and s from the line through p and q, by the traits' functor. The
// two points of each pair differ.
//
// CGAL 5's traits have a functor Less, and CGAL 6's a functor Compare; an adapter inherits from its
// kernel the one that it does not adapt. Each call gets a functor of its own, because that of the
// constructive traits remembers its first line.
template <class Traits, class Point = typename Traits::Point_2>
Comparison_result ask_distances(const Traits& traits, const Point& p, const Point& q,
                                const Point& r, const Point& s)
{
  if constexpr (is_detected<Distance_comparison, Traits> &&
                (CGAL_VERSION_MAJOR >= 6 || !is_detected<Distance_order, Traits>)) {
    const auto compare = traits.compare_signed_distance_to_line_2_object();
    if constexpr (std::is_same_v<decltype(compare(p, q, r, s)), bool>) {
      // The functor of CGAL 6's Convex_hull_traits_adapter_2 loses the sign that it is given.
      using boost::get;
      using Base = typename Traits::Gt;
      const auto& map = traits.point_property_map();
      return ask_distances<Base, typename Base::Point_2>(traits, get(map, p), get(map, q),
                                                         get(map, r), get(map, s));
    } else {
      return compare(p, q, r, s);
    }
  } else {
    static_assert(is_detected<Distance_order, Traits>,
                  "the traits lack Compare_signed_distance_to_line_2");
    // Less may break ties, so two false calls do not mean "equal". Exchanging the pairs reverses a
    // strict outcome. If they are parallel and point the same way, it asks the same question again.
    const auto less_xy = traits.less_xy_2_object();
    if (less_xy(q, p))
      return -ask_distances(traits, q, p, r, s);
    if (less_xy(s, r))
      return -ask_distances(traits, p, q, s, r);
    return three_way<bool>(traits.less_signed_distance_to_line_2_object()(r, s, p, q),
                           traits.less_signed_distance_to_line_2_object()(p, q, r, s));
  }
}

// Compares a * b with c * d, and tries floating point first.
inline Comparison_result compare_products_quickly(const Difference<double>& a,
                                                  const Difference<double>& b,
                                                  const Difference<double>& c,
                                                  const Difference<double>& d)
{
  const double left = rounded(a) * rounded(b);
  const double right = rounded(c) * rounded(d);
  // A product has three roundings, and the last term covers underflow.
  const double error = 0x1p-49 * (std::abs(left) + std::abs(right)) + 0x1p-1000;
  const double reach =
      std::abs(rounded(a)) + std::abs(rounded(b)) + std::abs(rounded(c)) + std::abs(rounded(d));
  return std::abs(left - right) > error && reach < 0x1p+500 ? three_way(left, right)
                                                            : compare_products(a, b, c, d);
}

template <class Traits>
class Hull_signs
{
  using Plane = Plane_of<Traits>;

public:
  using Point = typename Traits::Point_2;

  explicit Hull_signs(const Traits& traits) : m_traits(&traits) {}

  const Traits& traits() const { return *m_traits; }

  Comparison_result compare_xy(const Point& p, const Point& q) const
  {
    const auto less = m_traits->less_xy_2_object();
    return less(p, q) ? SMALLER : (less(q, p) ? LARGER : EQUAL);
  }

  Orientation orientation(const Point& p, const Point& q, const Point& r) const
  {
    if constexpr (Plane::has_doubles)
      if (are_doubles(p, q, r))
        return cross_sign(p, q, p, r);
    if constexpr (is_detected<Orientation_functor, Traits>) {
      return m_traits->orientation_2_object()(p, q, r);
    } else {
      const auto left_turn = m_traits->left_turn_2_object();
      return three_way<bool>(left_turn(p, q, r), left_turn(q, p, r));
    }
  }

  // LARGER if r is further to the left of the line from p to q than s is.
  Comparison_result compare_distances(const Point& p, const Point& q, const Point& r,
                                      const Point& s) const
  {
    if constexpr (Plane::has_doubles)
      if (are_doubles(p, q, r, s))
        return cross_sign(p, q, s, r);
    return ask_distances(*m_traits, p, q, r, s);
  }

  // The rest is for a kernel.

  // The sign of the scalar product of q - p and r - p.
  Sign angle_at(const Point& p, const Point& q, const Point& r) const
  {
    if constexpr (Plane::has_doubles)
      if (are_doubles(p, q, r))
        return compare_products_quickly(dx(q, p), dx(r, p), dy(p, q), dy(r, p));
    return static_cast<Sign>(m_traits->angle_2_object()(q, p, r));
  }

  template <class Line>
  Sign side_of_line(const Line& line, const Point& p) const
  {
    if constexpr (Plane::has_doubles) {
      if (is_of_doubles(line) && are_doubles(p)) {
        const auto value = [&](auto zero) {
          const auto number = [](const auto& x) { return in<decltype(zero)>(upper_bound_of(x)); };
          return number(roughly(line).a()) * number(roughly(p).x()) +
                 number(roughly(line).b()) * number(roughly(p).y()) + number(roughly(line).c());
        };
        if (const Sign rough = value(Loose_estimate()).compare_roughly({}); rough != ZERO)
          return rough;
        return sign_of_doubles(
            [&](auto stage) { return stage.sign(value(typename decltype(stage)::Number())); });
      }
    }
    return m_traits->oriented_side_2_object()(line, p);
  }

  // LARGER if p is further towards the positive side of the line than q is.
  template <class Line>
  Comparison_result compare_distances(const Line& line, const Point& p, const Point& q) const
  {
    if constexpr (Plane::has_doubles)
      if (is_of_doubles(line) && are_doubles(p, q))
        return compare_products_quickly({upper_bound_of(roughly(line).a()), 0}, dx(p, q),
                                        {upper_bound_of(roughly(line).b()), 0}, dy(q, p));
    return m_traits->compare_signed_distance_to_line_2_object()(line, p, q);
  }

protected:
  template <class... Points>
  bool are_doubles(const Points&... points) const
  {
    const auto is_plain = [](const auto& p) {
      return is_double(roughly(p).cartesian(Plane::x_axis)) &&
             is_double(roughly(p).cartesian(Plane::y_axis));
    };
    return (is_plain(Plane::locate(*m_traits, points)) && ...);
  }

  // The coordinates of p - q, if both are_doubles().
  Difference<double> dx(const Point& p, const Point& q) const { return along(Plane::x_axis, p, q); }
  Difference<double> dy(const Point& p, const Point& q) const { return along(Plane::y_axis, p, q); }

private:
  Difference<double> along(int axis, const Point& p, const Point& q) const
  {
    return {upper_bound_of(roughly(Plane::locate(*m_traits, p)).cartesian(axis)),
            upper_bound_of(roughly(Plane::locate(*m_traits, q)).cartesian(axis))};
  }

  // The sign of the cross product of q - p and s - r.
  Sign cross_sign(const Point& p, const Point& q, const Point& r, const Point& s) const
  {
    return compare_products_quickly(dx(q, p), dy(s, r), dy(q, p), dx(s, r));
  }

  template <class Line>
  static bool is_of_doubles(const Line& line)
  {
    const auto& rough = roughly(line);
    return is_double(rough.a()) && is_double(rough.b()) && is_double(rough.c());
  }

  template <class NT>
  static NT in(double x)
  {
    if constexpr (std::is_same_v<NT, Loose_estimate>)
      return Loose_estimate::of_value(x);
    else
      return NT(x);
  }

  const Traits* m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_SIGNS_H
