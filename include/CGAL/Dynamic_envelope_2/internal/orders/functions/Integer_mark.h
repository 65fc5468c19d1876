// SPDX-License-Identifier: GPL-3.0-or-later

// Where one function hands over to the next: the place of the last x that the first one wins. It is
// minus infinity if the first wins no x of the range, and plus infinity if it wins all, so a finite
// mark is never the last place of the range, and one more than it cannot overflow.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_INTEGER_MARK_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_INTEGER_MARK_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <boost/config.hpp>

#include <array>
#include <cstdint>
#include <cstring>
#include <limits>

namespace CGAL::internal::envelope {

class Integer_mark
{
public:
  Integer_mark() : Integer_mark(at_infinity(RIGHT)) {}
  explicit Integer_mark(std::int64_t x, Sign infinity = ZERO)
      : m_infinity(static_cast<std::int8_t>(infinity))
  {
    std::memcpy(m_halves.data(), &x, sizeof x);
  }

  static Integer_mark at_infinity(Direction d)
  {
    using Limits = std::numeric_limits<std::int64_t>;
    return Integer_mark(d == LEFT ? (Limits::min)() : (Limits::max)(), towards(d));
  }

  std::int64_t x() const
  {
    std::int64_t x = 0;
    std::memcpy(&x, m_halves.data(), sizeof x);
    return x;
  }

  Sign infinity() const { return static_cast<Sign>(m_infinity); }

  // The least std::int64_t can be a finite mark too, so x alone does not always decide.
  Comparison_result compare(const Integer_mark& with) const
  {
    return x() != with.x() ? towards(right_if(x() > with.x()))
                           : three_way(infinity(), with.infinity());
  }

  // Whether it lies further towards `d` than `with` does.
  bool is_beyond(const Integer_mark& with, Direction d) const
  {
    if (BOOST_LIKELY(x() != with.x()))
      return (x() > with.x()) == (d == RIGHT);
    return three_way(m_infinity, with.m_infinity) == towards(d);
  }

private:
  std::array<std::uint32_t, 2> m_halves{}; // an alignment of 4 leaves no padding in a tree node
  std::int8_t m_infinity = 0;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_INTEGER_MARK_H
