// SPDX-License-Identifier: GPL-3.0-or-later

// The one exact predicate that lines need: it compares two products of differences. For built-in numbers it
// is exact over the whole range of the type, and allocates nothing: an update of lines must not throw halfway.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_EXACT_PRODUCTS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_EXACT_PRODUCTS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/conversions.h>

#include <CGAL/number_utils.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>

namespace CGAL::internal::envelope {

// The number `plus - minus`, unevaluated.
template <class NT>
struct Difference
{
  using Term = std::conditional_t<std::is_arithmetic_v<NT>, NT, const NT&>;
  Term plus;
  Term minus;
};

// Machine numbers become std::int64_t or double. Unsigned ones move down by 2^63, which keeps their
// difference.
template <class NT>
auto difference(const NT& plus, const NT& minus)
{
  if constexpr (!is_machine_number<NT>) {
    return Difference<NT>{plus, minus};
  } else if constexpr (std::is_floating_point_v<NT>) {
    return Difference<double>{plus, minus};
  } else {
    constexpr std::uint64_t shift = std::is_signed_v<NT> ? 0 : std::uint64_t{1} << 63;
    return Difference<std::int64_t>{
        static_cast<std::int64_t>(static_cast<std::uint64_t>(+plus) - shift),
        static_cast<std::int64_t>(static_cast<std::uint64_t>(+minus) - shift)};
  }
}

inline std::uint64_t magnitude(const Difference<std::int64_t>& d)
{
  return static_cast<std::uint64_t>((std::max)(d.plus, d.minus)) -
         static_cast<std::uint64_t>((std::min)(d.plus, d.minus));
}

// The difference, rounded once.
inline double rounded(const Difference<double>& d) { return d.plus - d.minus; }

inline double rounded(const Difference<std::int64_t>& d)
{
  const auto wrapped = static_cast<std::int64_t>(static_cast<std::uint64_t>(d.plus) -
                                                 static_cast<std::uint64_t>(d.minus));
  if (((d.plus ^ d.minus) & (d.plus ^ wrapped)) >= 0)
    return static_cast<double>(wrapped);
  return static_cast<double>(magnitude(d)) * (d.plus < d.minus ? -1 : 1);
}

// Compares a * b with c * d.
template <class NT>
Comparison_result compare_products(const Difference<NT>& a, const Difference<NT>& b,
                                   const Difference<NT>& c, const Difference<NT>& d)
{
  using Exact = Ring_of<NT>;
  const auto value = [](const Difference<NT>& x) -> Exact {
    return exactly<Exact>(x.plus) - exactly<Exact>(x.minus);
  };
  return CGAL::compare(Exact(value(a) * value(b)), Exact(value(c) * value(d)));
}

inline Comparison_result compare_products(const Difference<std::int64_t>& a,
                                          const Difference<std::int64_t>& b,
                                          const Difference<std::int64_t>& c,
                                          const Difference<std::int64_t>& d)
{
  const Sign left = three_way(a.plus, a.minus) * three_way(b.plus, b.minus);
  const Sign right = three_way(c.plus, c.minus) * three_way(d.plus, d.minus);
  if (left != right)
    return three_way(left, right);
  return left * three_way<Uint128>(Uint128{magnitude(a)} * magnitude(b),
                                   Uint128{magnitude(c)} * magnitude(d));
}

// Whether both terms are multiples of 1/256, as on most grids; `scaled` then is 256 times them.
inline bool is_on_grid(const Difference<double>& d, Difference<std::int64_t>& scaled)
{
  const auto fits = [](double x, std::int64_t& count) {
    count = std::abs(x) < 0x1p+54 ? static_cast<std::int64_t>(256 * x) : 0;
    return static_cast<double>(count) == 256 * x;
  };
  return fits(d.plus, scaled.plus) && fits(d.minus, scaled.minus);
}

inline Comparison_result compare_products(const Difference<double>& a, const Difference<double>& b,
                                          const Difference<double>& c, const Difference<double>& d)
{
  if (std::array<Difference<std::int64_t>, 4> u{};
      is_on_grid(a, u[0]) && is_on_grid(b, u[1]) && is_on_grid(c, u[2]) && is_on_grid(d, u[3]))
    return compare_products(u[0], u[1], u[2], u[3]);
  const auto excess = [&](auto zero) {
    using NT = decltype(zero);
    const auto value = [](const Difference<double>& x) { return NT(x.plus) - NT(x.minus); };
    return (value(a) * value(b) - value(c) * value(d)).sign();
  };
  const std::optional<Sign> sign = excess(Wrapped_dyadic());
  // A difference of doubles has at most 34 limbs, and the last subtraction needs one for its carry.
  return sign ? *sign : excess(Dyadic<2 * 34 + 1>());
}

// Keeps the rare case out of the code that is inlined.
template <class NT>
BOOST_NOINLINE Comparison_result compare_close_products(Difference<NT> a, Difference<NT> b,
                                                        Difference<NT> c, Difference<NT> d)
{
  return compare_products(a, b, c, d);
}

// Compares a * b with c * d, for double or std::int64_t, if floating point has not been tried yet.
template <class NT = double>
BOOST_FORCEINLINE Comparison_result compare_products_quickly(const Difference<NT>& a,
                                                             const Difference<NT>& b,
                                                             const Difference<NT>& c,
                                                             const Difference<NT>& d)
{
  const double left = rounded(a) * rounded(b);
  const double right = rounded(c) * rounded(d);
  // A product has three roundings, and the last term covers underflow.
  const double error = 0x1p-49 * (std::abs(left) + std::abs(right)) + 0x1p-1000;
  const double reach =
      std::abs(rounded(a)) + std::abs(rounded(b)) + std::abs(rounded(c)) + std::abs(rounded(d));
  return BOOST_LIKELY(std::abs(left - right) > error && reach < 0x1p+500)
             ? three_way(left, right)
             : compare_close_products(a, b, c, d);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_EXACT_PRODUCTS_H
