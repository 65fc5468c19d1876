// SPDX-License-Identifier: GPL-3.0-or-later

// Exact sums, differences and products of doubles, of any length.
//
// A number is a sign and a sequence of 64-bit limbs, times a power of 2^64. Its first and last limbs
// are not zero, so zero has none. Up to `short_length` limbs allocate nothing. CGAL's Mpzf does the same
// job, but corrupts the heap if an allocation fails; here that throws std::bad_alloc and harms nothing.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_LONG_DYADIC_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_LONG_DYADIC_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/Wrapped_dyadic.h>

#include <CGAL/number_utils.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::internal::envelope {

// The number bits * 2^exponent.
template <class Bits>
struct Scaled
{
  Bits bits;
  int exponent;
};

template <int short_length>
class Dyadic
{
  using Limb = std::uint64_t;

public:
  Dyadic() = default;

  explicit Dyadic(double x) : Dyadic(size_of(x), x < 0) {}

  Dyadic(const Scaled<Limb>& size, bool is_negative) : m_is_negative(is_negative)
  {
    const unsigned shift = static_cast<unsigned>(size.exponent) % 64;
    const Limb low = size.bits << shift;
    const Limb high = size.bits >> 1 >> (63 - shift);
    m_short[0] = low == 0 ? high : low;
    m_short[1] = high;
    m_length = int{low != 0} + int{high != 0};
    m_lowest = (size.exponent - static_cast<int>(shift)) / 64 + int{low == 0};
  }

  Sign sign() const { return m_length == 0 ? ZERO : (m_is_negative ? NEGATIVE : POSITIVE); }

  // The first 128 bits of the absolute value, which must not be zero. The highest of them is set.
  Scaled<Uint128> leading() const
  {
    CGAL_assertion(m_length > 0);
    const int top = end() - 1;
    const int zeros = leading_zeros(at(top));
    const Uint128 first_two = Uint128{at(top)} << 64 | at(top - 1);
    return {first_two << zeros | at(top - 2) >> 1 >> (63 - zeros), 64 * (top - 1) - zeros};
  }

  friend Dyadic operator+(const Dyadic& x, const Dyadic& y) { return sum(x, y, y.m_is_negative); }

  friend Dyadic operator-(const Dyadic& x, const Dyadic& y) { return sum(x, y, !y.m_is_negative); }

  friend Dyadic operator*(const Dyadic& x, const Dyadic& y)
  {
    Dyadic result;
    Limb* const product = result.make_room(x.m_lowest + y.m_lowest, x.m_length + y.m_length);
    const Limb* const first = x.limbs();
    const Limb* const second = y.limbs();
    for (int i = 0; i < x.m_length; ++i) {
      Limb carry = 0;
      for (int j = 0; j < y.m_length; ++j) {
        const Uint128 part = Uint128{first[i]} * second[j] + product[i + j] + carry;
        product[i + j] = low_half(part);
        carry = low_half(part >> 64);
      }
      product[i + y.m_length] = carry;
    }
    result.m_is_negative = x.m_is_negative != y.m_is_negative;
    result.trim();
    return result;
  }

private:
  static Scaled<Limb> size_of(double x)
  {
    CGAL_assertion(std::isfinite(x));
    const Binary binary(x);
    return {binary.mantissa, static_cast<int>(binary.exponent) - 1074};
  }

  // Adds to `x` the number with the absolute value of `y` and the given sign.
  static Dyadic sum(const Dyadic& x, const Dyadic& y, bool y_is_negative)
  {
    const bool is_y_larger = is_smaller_in_size(x, y);
    const Dyadic& large = is_y_larger ? y : x;
    const Dyadic& little = is_y_larger ? x : y;
    const int lowest =
        little.m_length == 0 ? large.m_lowest : (std::min)(large.m_lowest, little.m_lowest);
    const int length = large.end() - lowest;
    // To subtract is to add the complement and one, and to drop the last carry.
    const Limb flip = x.m_is_negative == y_is_negative ? 0 : ~Limb{0};
    Dyadic result;
    Limb* const total = result.make_room(lowest, length + 1);
    Limb carry = flip & 1;
    for (int k = 0; k < length; ++k) {
      const Uint128 part = Uint128{large.at(lowest + k)} + (little.at(lowest + k) ^ flip) + carry;
      total[k] = low_half(part);
      carry = low_half(part >> 64);
    }
    total[length] = carry & ~flip;
    result.m_is_negative = is_y_larger ? y_is_negative : x.m_is_negative;
    result.trim();
    return result;
  }

  static bool is_smaller_in_size(const Dyadic& x, const Dyadic& y)
  {
    if (x.m_length == 0 || y.m_length == 0)
      return y.m_length != 0;
    if (x.end() != y.end())
      return x.end() < y.end();
    int place = x.end() - 1;
    while (place >= x.m_lowest && x.at(place) == y.at(place))
      --place;
    return place < x.m_lowest ? y.m_lowest < x.m_lowest : x.at(place) < y.at(place);
  }

  const Limb* limbs() const { return m_long.empty() ? m_short.data() : m_long.data(); }
  Limb* limbs() { return m_long.empty() ? m_short.data() : m_long.data(); }
  int end() const { return m_lowest + m_length; }

  // The limb that counts 2^(64 place).
  Limb at(int place) const
  {
    const auto k = static_cast<unsigned>(place - m_lowest);
    return k < static_cast<unsigned>(m_length) ? limbs()[k] : 0;
  }

  // Gives a new number limbs that are all zero.
  Limb* make_room(int lowest, int length)
  {
    if (BOOST_UNLIKELY(length > short_length))
      m_long.resize(static_cast<std::size_t>(length));
    m_lowest = lowest;
    m_length = length;
    return limbs();
  }

  void trim()
  {
    Limb* const first = limbs();
    while (m_length > 0 && first[m_length - 1] == 0)
      --m_length;
    int zeros = 0;
    while (zeros < m_length && first[zeros] == 0)
      ++zeros;
    if (zeros > 0)
      std::copy(first + zeros, first + m_length, first);
    m_lowest += zeros;
    m_length -= zeros;
  }

  std::array<Limb, short_length> m_short{};
  int m_lowest = 0; // the place of the first limb
  int m_length = 0;
  bool m_is_negative = false;
  std::vector<Limb> m_long; // replaces m_short, unless it is empty
};

using Long_dyadic = Dyadic<8>;

// Of these, or of one of CGAL's number types.
template <class NT>
Sign sign_of(const NT& x)
{
  if constexpr (std::is_same_v<NT, Long_dyadic>)
    return x.sign();
  else
    return CGAL::sign(x);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_LONG_DYADIC_H
