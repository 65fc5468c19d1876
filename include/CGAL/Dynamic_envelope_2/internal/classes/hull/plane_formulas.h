// SPDX-License-Identifier: GPL-3.0-or-later

// Evaluates formulas in the coordinates of a hull's points: signs exactly, and numbers exactly or
// rounded once, as the kernel of the results has them.
//
// A formula is a generic function of a Plane_reader, whose numbers it adds, subtracts and multiplies.
// It is called with estimates first, and with exact numbers if those leave the result open.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_PLANE_FORMULAS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_PLANE_FORMULAS_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/distances.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Plane_of.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/values.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Traits>
using Result_kernel_of = typename Plane_of<Traits>::Result_kernel;

template <class NT, class Traits>
struct Plane_reader
{
  using Plane = Plane_of<Traits>;
  static_assert(Plane::is_known,
                "the traits give no coordinates: heights, measures and distances need a kernel, or "
                "CGAL's projection traits or Convex_hull_traits_adapter_2 over one");
  using Kernel = typename Plane::Kernel;
  using Point = typename Traits::Point_2;
  using Number = NT;

  template <class X>
  static NT number(const X& x)
  {
    if constexpr (std::is_same_v<NT, Loose_estimate>)
      return enclose(x);
    else if constexpr (is_lazy<Kernel> && std::is_same_v<X, typename Kernel::FT>)
      return x.exact();
    else
      return number_in<NT>(x);
  }

  std::array<NT, 2> at(const Point& p) const
  {
    const auto read = [](const auto& point) -> std::array<NT, 2> {
      return {number(point.cartesian(Plane::x_axis)), number(point.cartesian(Plane::y_axis))};
    };
    if constexpr (std::is_same_v<NT, Loose_estimate>)
      return read(roughly(Plane::locate(traits, p)));
    else
      return read(precisely(Plane::locate(traits, p)));
  }

  std::array<NT, 2> between(const Point& from, const Point& to) const
  {
    const std::array<NT, 2> p = at(from);
    const std::array<NT, 2> q = at(to);
    return {NT(q[0] - p[0]), NT(q[1] - p[1])};
  }

  const Traits& traits;
};

template <class NT>
NT dot(const std::array<NT, 2>& u, const std::array<NT, 2>& v)
{
  return u[0] * v[0] + u[1] * v[1];
}

template <class NT>
NT cross(const std::array<NT, 2>& u, const std::array<NT, 2>& v)
{
  return u[0] * v[1] - u[1] * v[0];
}

template <class NT>
NT squared_length(const std::array<NT, 2>& u)
{
  return dot(u, u);
}

// The squared distance of `p` from the line through `a` and `b`, or from `a` if that is `b` itself, as
// a dividend and a divisor.
template <class NT, class Traits, class Point>
std::pair<NT, NT> squared_distance_from(Plane_reader<NT, Traits> read, const Point& a,
                                        const Point& b, const Point& p)
{
  const std::array<NT, 2> way = read.between(a, p);
  if (&a == &b)
    return {dot(way, way), read.number(1)};
  const std::array<NT, 2> along = read.between(a, b);
  const NT height = cross(along, way);
  return {NT(height * height), dot(along, along)};
}

template <class NT, class Traits, class Formula>
auto evaluate_in(const Traits& traits, const Formula& formula)
{
  return formula(Plane_reader<NT, Traits>{traits});
}

template <class Traits, class Formula>
Sign exact_plane_sign(const Traits& traits, const Formula& formula)
{
  using NT = Construction_number<Result_kernel_of<Traits>>;
  return sign_of<NT>(evaluate_in<NT>(traits, formula));
}

template <class Traits, class Formula>
Sign plane_sign(const Traits& traits, const Formula& formula)
{
  const Sign rough = evaluate_in<Loose_estimate>(traits, formula).compare_roughly({});
  return rough != ZERO ? rough : exact_plane_sign(traits, formula);
}

// The formulas of the next three give a dividend, and a divisor that is not zero.

template <class Traits, class Formula>
Loose_estimate rough_plane_quotient(const Traits& traits, const Formula& formula)
{
  const auto [dividend, divisor] = evaluate_in<Loose_estimate>(traits, formula);
  return dividend / divisor;
}

template <class Traits, class Formula>
typename Result_kernel_of<Traits>::FT plane_quotient(const Traits& traits, const Formula& formula)
{
  using Kernel = Result_kernel_of<Traits>;
  if constexpr (is_floating<Kernel>) {
    return nearest_of<typename Kernel::FT>(
        [&](auto convert) { return evaluate_in<decltype(convert(0.0))>(traits, formula); });
  } else {
    const auto [dividend, divisor] = evaluate_in<Exact_field<Kernel>>(traits, formula);
    return quotient_in_kernel<Kernel>(dividend, divisor);
  }
}

// The double nearest to the root of a quotient of positive numbers.
template <class Traits, class Formula>
double plane_root(const Traits& traits, const Formula& formula)
{
  using Kernel = Result_kernel_of<Traits>;
  if constexpr (is_floating<Kernel>) {
    if (Fine_estimate::is_usable()) {
      const auto [dividend, divisor] = evaluate_in<Fine_estimate>(traits, formula);
      if (const auto root = (dividend / divisor).root().template nearest<double>())
        return *root;
    }
  }
  using NT = Construction_number<Kernel>;
  using Field = std::conditional_t<is_floating<Kernel>, NT, Field_of<Exact_field<Kernel>>>;
  const std::pair<NT, NT> square = evaluate_in<NT>(traits, formula);
  const Bounds root = Bounds::of(rough_plane_quotient(traits, formula).root());
  return nearest_within<double, Field>({(std::max)(root.low, 0.0), root.high}, [&](const Field& r) {
    return sign_of<Field>(Field(square.first) - r * r * Field(square.second));
  });
}

// The point that is nearest to `p` on the line through `on` that is parallel to that through `a` and `b`.
template <class Traits, class Point>
typename Result_kernel_of<Traits>::Point_2 foot_on_parallel(const Traits& traits, const Point& a,
                                                            const Point& b, const Point& on,
                                                            const Point& p)
{
  const auto along_axis = [&](std::size_t k) {
    return plane_quotient(traits, [&](auto read) {
      using NT = typename decltype(read)::Number;
      const std::array<NT, 2> u = read.between(a, b);
      const auto foot =
          foot_on_line<NT>({NT(NT(0) - u[1]), u[0], cross(read.at(on), u)}, read.at(p));
      return std::pair(foot[k], foot[2]);
    });
  };
  return {along_axis(0), along_axis(1)};
}

// A point of the hull in the kernel of the results.
template <class Traits>
typename Result_kernel_of<Traits>::Point_2 result_point(const Traits& traits,
                                                        const typename Traits::Point_2& p)
{
  const auto x = coordinate(traits, p, 0);
  const auto y = coordinate(traits, p, 1);
  if constexpr (Plane_of<Traits>::has_integers)
    return {built_in_as<double>(x), built_in_as<double>(y)};
  else
    return {x, y};
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_PLANE_FORMULAS_H
