// SPDX-License-Identifier: GPL-3.0-or-later

// Reads the numbers of a kernel's points and lines, as intervals or exactly, without the
// allocations that a lazy kernel's own accessors make. Only in_kernel() ever rounds.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_KERNEL_NUMBERS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_KERNEL_NUMBERS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/conversions.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/estimates.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/rounding.h>

#include <CGAL/Exact_rational.h>
#include <CGAL/number_utils.h>

#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Object>
using Lazy_approximation = decltype(std::declval<const Object&>().approx().rep());

template <class Kernel>
inline constexpr bool is_lazy = is_detected<Lazy_approximation, typename Kernel::Point_2>;
template <class Kernel>
inline constexpr bool is_floating =
    std::is_same_v<typename Kernel::FT, double> || std::is_same_v<typename Kernel::FT, float>;
// Whether it is cheap to see that a number is a double.
template <class Kernel>
inline constexpr bool has_plain_numbers = is_floating<Kernel> || is_lazy<Kernel>;

// A lazy kernel's object in intervals.
template <class Object>
decltype(auto) roughly(const Object& object)
{
  if constexpr (is_detected<Lazy_approximation, Object>)
    return object.approx();
  else
    return object;
}

// A lazy kernel's object in exact numbers.
template <class Object>
decltype(auto) precisely(const Object& object)
{
  if constexpr (is_detected<Lazy_approximation, Object>)
    return object.exact();
  else
    return object;
}

// Holds every number of a kernel, and every quotient of two.
template <class Kernel>
using Exact_field =
    Ring_of<std::decay_t<decltype(precisely(std::declval<const typename Kernel::Point_2&>()).x())>>;

// Rounded to the nearest, if the kernel rounds.
template <class Kernel>
typename Kernel::FT in_kernel(const Exact_field<Kernel>& x)
{
  if constexpr (std::is_floating_point_v<typename Kernel::FT>)
    return nearest<std::conditional_t<std::is_same_v<typename Kernel::FT, float>, float, double>>(
        x);
  else
    return typename Kernel::FT(x);
}

// These three take a floating-point number or an interval.
template <class NT>
bool is_double([[maybe_unused]] const NT& x)
{
  if constexpr (std::is_floating_point_v<NT>)
    return true;
  else
    return x.inf() == x.sup();
}

template <class NT>
double upper_bound_of(const NT& x)
{
  if constexpr (std::is_floating_point_v<NT>)
    return x;
  else
    return x.sup();
}

template <class NT>
double as_double(const NT& x)
{
  return finite(upper_bound_of(x));
}

template <class NT>
Loose_estimate enclose(const NT& x)
{
  if constexpr (std::is_arithmetic_v<NT>) {
    // A product with one gets the bound of one rounding, with its overflow and underflow.
    const Loose_estimate rounded = Loose_estimate::of_value(static_cast<double>(finite(x)));
    return holds_exactly<double>(x) ? rounded : rounded * Loose_estimate::of_value(1);
  } else {
    return Loose_estimate::of_interval(CGAL::to_interval(x));
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_KERNEL_NUMBERS_H
