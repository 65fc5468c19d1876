// SPDX-License-Identifier: GPL-3.0-or-later

// The exact signs that a hull asks of its points and of a query line.
//
// Where all the numbers are doubles or built-in integers, the sign is computed here. A kernel of
// integers would overflow, a filtered kernel would fall back on Mpzf, which corrupts the heap if an
// allocation fails, and Convex_hull_constructive_traits_2 would round the line through two points. In
// all other cases the traits' functors decide.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_SIGNS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_SIGNS_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/plane_formulas.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_stages.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/hull_functors.h>

#include <type_traits>

namespace CGAL::internal::envelope {

template <class Traits>
class Hull_signs
{
  using Plane = Plane_of<Traits>;

public:
  using Point = typename Traits::Point_2;

  explicit Hull_signs(const Traits& traits) : m_traits(&traits) {}

  const Traits& traits() const { return *m_traits; }

  bool is_less(const Point& p, const Point& q) const
  {
    if constexpr (Plane::has_machine_numbers && std::is_arithmetic_v<typename Plane::FT>) {
      const auto x = coordinate(*m_traits, p, 0);
      const auto other_x = coordinate(*m_traits, q, 0);
      if (BOOST_LIKELY(x != other_x))
        return x < other_x;
    }
    return m_traits->less_xy_2_object()(p, q);
  }

  Comparison_result compare_xy(const Point& p, const Point& q) const
  {
    return is_less(p, q) ? SMALLER : (is_less(q, p) ? LARGER : EQUAL);
  }

  Orientation orientation(const Point& p, const Point& q, const Point& r) const
  {
    if constexpr (Plane::has_machine_numbers)
      if (are_plain(p, q, r))
        return cross_sign(p, q, p, r);
    return ask_orientation(*m_traits, p, q, r);
  }

  // LARGER if r is further to the left of the line from p to q than s is.
  Comparison_result compare_distances(const Point& p, const Point& q, const Point& r,
                                      const Point& s) const
  {
    if constexpr (Plane::has_machine_numbers)
      if (are_plain(p, q, r, s))
        return cross_sign(p, q, s, r);
    return ask_distances(*m_traits, p, q, r, s);
  }

  // The sign of the scalar product of q - p and s - r. It needs coordinates.
  Sign dot_sign(const Point& p, const Point& q, const Point& r, const Point& s) const
  {
    if constexpr (Plane::has_machine_numbers)
      if (are_plain(p, q, r, s))
        return compare_products_quickly(dx(q, p), dx(s, r), dy(p, q), dy(s, r));
    return plane_sign(*m_traits,
                      [&](auto read) { return dot(read.between(p, q), read.between(r, s)); });
  }

  // These two are for a kernel's lines.

  template <class Line>
  Sign side_of(const Line& line, const Point& p) const
  {
    if constexpr (Plane::has_machine_numbers) {
      if (is_plain_line(line) && are_plain(p))
        return filtered_sign([&](auto convert) {
          const auto number = [&](const auto& x) { return convert(plain(x)); };
          return number(roughly(line).a()) * number(roughly(p).x()) +
                 number(roughly(line).b()) * number(roughly(p).y()) + number(roughly(line).c());
        });
    }
    return m_traits->oriented_side_2_object()(line, p);
  }

  // LARGER if p is further towards the positive side of the line than q is.
  template <class Line>
  Comparison_result compare_along_normal(const Line& line, const Point& p, const Point& q) const
  {
    if constexpr (Plane::has_machine_numbers)
      if (is_plain_line(line) && are_plain(p, q))
        return compare_products_quickly(difference(plain(roughly(line).a()), {}), dx(p, q),
                                        difference(plain(roughly(line).b()), {}), dy(q, p));
    return m_traits->compare_signed_distance_to_line_2_object()(line, p, q);
  }

protected:
  // Whether their coordinates are machine numbers, as those of a lazy kernel need not be.
  template <class... Points>
  bool are_plain(const Points&... points) const
  {
    const auto has_plain_coordinates = [](const auto& p) {
      return are_plain_numbers(roughly(p).cartesian(Plane::x_axis),
                               roughly(p).cartesian(Plane::y_axis));
    };
    return (has_plain_coordinates(Plane::locate(*m_traits, points)) && ...);
  }

  // The coordinates of p - q, if both are_plain().
  auto dx(const Point& p, const Point& q) const { return along(Plane::x_axis, p, q); }
  auto dy(const Point& p, const Point& q) const { return along(Plane::y_axis, p, q); }

private:
  auto along(int axis, const Point& p, const Point& q) const
  {
    return difference(plain(roughly(Plane::locate(*m_traits, p)).cartesian(axis)),
                      plain(roughly(Plane::locate(*m_traits, q)).cartesian(axis)));
  }

  // The sign of the cross product of q - p and s - r.
  Sign cross_sign(const Point& p, const Point& q, const Point& r, const Point& s) const
  {
    return compare_products_quickly(dx(q, p), dy(s, r), dy(q, p), dx(s, r));
  }

  template <class Line>
  static bool is_plain_line(const Line& line)
  {
    const auto& rough = roughly(line);
    return are_plain_numbers(rough.a(), rough.b(), rough.c());
  }

  const Traits* m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_SIGNS_H
