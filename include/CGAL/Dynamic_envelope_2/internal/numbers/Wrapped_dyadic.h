// SPDX-License-Identifier: GPL-3.0-or-later

// The exact sign of a small polynomial in doubles, from floating point and 128-bit integers together.
//
// It allocates nothing, and it never gives a wrong sign: if the value has too many bits, it gives none.
// The file also has the helpers that take a double or an integer apart into its bits.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_WRAPPED_DYADIC_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_WRAPPED_DYADIC_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/floating_point.h>

#include <CGAL/enum.h>

#include <boost/config.hpp>

#if !CGAL_DYNAMIC_ENVELOPE_2_HAS_BUILTINS || !defined(__SIZEOF_INT128__)
#include <boost/multiprecision/cpp_int.hpp>
#endif

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <type_traits>

namespace CGAL::internal::envelope {

#if CGAL_DYNAMIC_ENVELOPE_2_HAS_BUILTINS && defined(__SIZEOF_INT128__)
__extension__ using Uint128 = unsigned __int128;
#else
using Uint128 = boost::multiprecision::uint128_t;
#endif

// A built-in integer modulo 2^128. Boost's own conversion loses the sign of the least int.
template <class Integer>
BOOST_FORCEINLINE Uint128 widened(Integer x)
{
  if constexpr (std::is_signed_v<Integer> && std::is_class_v<Uint128>)
    if (x < 0)
      return ~Uint128(~static_cast<std::uint64_t>(x));
  return static_cast<Uint128>(+x);
}

// Boost's own conversion may saturate.
inline std::uint64_t low_half(const Uint128& x)
{
  return static_cast<std::uint64_t>(x & ~std::uint64_t{0});
}

// Of a number that is not zero.
inline int trailing_zeros(std::uint64_t x)
{
#if CGAL_DYNAMIC_ENVELOPE_2_HAS_BUILTINS
  return __builtin_ctzll(x);
#else
  return std::ilogb(static_cast<double>(x & (~x + 1)));
#endif
}

// Of a number that is not zero.
inline int leading_zeros(std::uint64_t x)
{
#if CGAL_DYNAMIC_ENVELOPE_2_HAS_BUILTINS
  return __builtin_clzll(x);
#else
  return 63 - static_cast<int>(boost::multiprecision::msb(x));
#endif
}

// The magnitude of a finite double is mantissa * 2^(exponent - 1074).
struct Binary
{
  BOOST_FORCEINLINE explicit Binary(double x) : is_negative(x < 0)
  {
    constexpr std::uint64_t leading_one = std::uint64_t{1} << 52;
    const std::uint64_t bits = bits_of(x);
    const auto biased = static_cast<unsigned>(bits >> 52) & 0x7ffU;
    mantissa = (bits & (leading_one - 1)) | (biased == 0 ? 0 : leading_one);
    exponent = (std::max)(biased, 1U) - 1;
  }

  std::uint64_t mantissa;
  unsigned exponent;
  bool is_negative;
};

// A polynomial in doubles, of degree at most 6 and with at most 64 roundings in any term. Its value
// is an integer multiple of 2^exponent. Floating point gives the leading bits of that integer, and
// arithmetic that wraps around gives the last 128. If they overlap, as they do up to about 170 bits,
// they give the exact sign, and nothing has been allocated.
class Wrapped_dyadic
{
public:
  Wrapped_dyadic() = default;
  BOOST_FORCEINLINE explicit Wrapped_dyadic(double x) : m_value(x), m_size(std::abs(x))
  {
    if (m_size < 0x1p+31 && x == static_cast<std::int32_t>(x)) {
      m_residue = widened(static_cast<std::int32_t>(x));
      return;
    }
    const Binary binary(x);
    const int zeros = trailing_zeros(binary.mantissa);
    const auto odd = static_cast<std::int64_t>(binary.mantissa >> zeros);
    m_residue = widened(binary.is_negative ? -odd : odd);
    m_exponent = static_cast<int>(binary.exponent) + zeros - 1074;
    if (!(m_size > 0x1p-150 && m_size < 0x1p+150)) // a product could leave the range of doubles
      m_size = std::numeric_limits<double>::quiet_NaN();
  }

  BOOST_FORCEINLINE friend Wrapped_dyadic operator+(const Wrapped_dyadic& x,
                                                    const Wrapped_dyadic& y)
  {
    const int exponent = (std::min)(x.m_exponent, y.m_exponent);
    return {x.residue_at(exponent) + y.residue_at(exponent), exponent, x.m_value + y.m_value,
            x.m_size + y.m_size};
  }

  BOOST_FORCEINLINE friend Wrapped_dyadic operator-(const Wrapped_dyadic& x,
                                                    const Wrapped_dyadic& y)
  {
    const int exponent = (std::min)(x.m_exponent, y.m_exponent);
    return {x.residue_at(exponent) - y.residue_at(exponent), exponent, x.m_value - y.m_value,
            x.m_size + y.m_size};
  }

  BOOST_FORCEINLINE friend Wrapped_dyadic operator*(const Wrapped_dyadic& x,
                                                    const Wrapped_dyadic& y)
  {
    return {x.m_residue * y.m_residue, x.m_exponent + y.m_exponent, x.m_value * y.m_value,
            x.m_size * y.m_size};
  }

  // Empty if there are too many bits.
  BOOST_FORCEINLINE std::optional<Sign> sign() const
  {
    if (std::abs(m_value) > 0x1p-45 * m_size)
      return m_value > 0 ? POSITIVE : NEGATIVE;
    // The number is within 2^-44 of the size, which is below 2^(exponent - 1074 + 53).
    if (std::isnan(m_size) ||
        static_cast<int>(Binary(m_size).exponent) - 1021 - 44 > m_exponent + 127)
      return std::nullopt;
    return m_residue == 0 ? ZERO : ((m_residue >> 127) == 0 ? POSITIVE : NEGATIVE);
  }

private:
  Wrapped_dyadic(Uint128 residue, int exponent, double value, double size)
      : m_residue(residue), m_exponent(exponent), m_value(value), m_size(size)
  {
  }

  BOOST_FORCEINLINE Uint128 residue_at(int exponent) const
  {
    if (m_exponent == exponent)
      return m_residue;
    return m_exponent - exponent < 128 ? m_residue << (m_exponent - exponent) : 0;
  }

  Uint128 m_residue = 0;
  int m_exponent = 0;
  double m_value = 0;
  double m_size = 0; // the same polynomial with every sign made positive
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_WRAPPED_DYADIC_H
