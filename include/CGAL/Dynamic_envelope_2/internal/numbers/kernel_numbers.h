// SPDX-License-Identifier: GPL-3.0-or-later

// Reads the numbers of a kernel's points and lines, as intervals or exactly, without the
// allocations that a lazy kernel's own accessors make.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_KERNEL_NUMBERS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_KERNEL_NUMBERS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/conversions.h>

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

// Such a kernel's own constructions round or overflow.
template <class Kernel>
inline constexpr bool is_built_in = std::is_arithmetic_v<typename Kernel::FT>;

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

// These two take built-in numbers or intervals. An interval is plain if it has no width.
template <class... NT>
bool are_plain_numbers(const NT&... x)
{
  const auto is_plain = []([[maybe_unused]] const auto& y) {
    if constexpr (std::is_arithmetic_v<std::decay_t<decltype(y)>>)
      return true;
    else
      return y.inf() == y.sup();
  };
  return (is_plain(x) && ...);
}

// A float becomes a double.
template <class NT>
auto plain(const NT& x)
{
  if constexpr (std::is_arithmetic_v<NT>)
    return std::conditional_t<std::is_same_v<NT, float>, double, NT>{x};
  else
    return x.sup();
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
