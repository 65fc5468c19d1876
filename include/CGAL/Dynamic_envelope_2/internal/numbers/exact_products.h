// SPDX-License-Identifier: GPL-3.0-or-later

// The one exact predicate that lines need: it compares two products of differences. For built-in
// numbers it is exact over the whole range of the type, and allocates nothing. That is why its last
// stage is not the Long_dyadic of exact_stages.h: an update of lines must not throw halfway.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_EXACT_PRODUCTS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_EXACT_PRODUCTS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/Wrapped_dyadic.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/conversions.h>

#include <CGAL/number_utils.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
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

// A sum of products of finite doubles, held exactly as a fixed-point number. Each digit has 32 bits
// and is stored in 64, so that carries can wait until the sign is asked for.
class Sum_of_products
{
  static_assert(std::numeric_limits<double>::is_iec559);

public:
  void add(double x, double y)
  {
    const Binary first(x);
    const Binary second(y);
    if (first.mantissa == 0 || second.mantissa == 0)
      return;
    const unsigned exponent = first.exponent + second.exponent;
    const std::int64_t sign = first.is_negative == second.is_negative ? 1 : -1;
    Uint128 product = Uint128{first.mantissa} * second.mantissa;
    unsigned digit = exponent / 32;
    m_lowest = (std::min)(m_lowest, digit);
    for (; product != 0; product >>= 32, ++digit) {
      const std::uint64_t part = static_cast<std::uint64_t>(product & digit_mask)
                                 << (exponent % 32);
      m_digits[digit] += sign * static_cast<std::int64_t>(part & digit_mask);
      m_digits[digit + 1] += sign * static_cast<std::int64_t>(part >> 32);
    }
    m_highest = (std::max)(m_highest, digit);
  }

  Sign sign() const
  {
    constexpr std::int64_t base = std::int64_t{1} << 32;
    std::int64_t carry = 0;
    Sign leading = ZERO;
    for (unsigned digit = m_lowest; digit <= m_highest; ++digit) {
      const std::int64_t sum = m_digits[digit] + carry;
      carry = sum / base;
      if (sum % base != 0)
        leading = three_way<std::int64_t>(sum, 0);
    }
    return carry == 0 ? leading : three_way<std::int64_t>(carry, 0);
  }

private:
  static constexpr std::uint64_t digit_mask = 0xffffffffU;
  static constexpr unsigned digits = 2 * 2046 / 32 + 6;

  std::array<std::int64_t, digits> m_digits{};
  unsigned m_lowest = digits;
  unsigned m_highest = 0;
};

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
  const auto value = [](const Difference<double>& x) {
    return Wrapped_dyadic(x.plus) - Wrapped_dyadic(x.minus);
  };
  if (const std::optional<Sign> sign = (value(a) * value(b) - value(c) * value(d)).sign())
    return *sign;
  Sum_of_products sum;
  const auto add = [&sum](const Difference<double>& x, const Difference<double>& y) {
    sum.add(x.plus, y.plus);
    sum.add(-x.plus, y.minus);
    sum.add(-x.minus, y.plus);
    sum.add(x.minus, y.minus);
  };
  add(a, b);
  add({c.minus, c.plus}, d);
  return sum.sign();
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_EXACT_PRODUCTS_H
