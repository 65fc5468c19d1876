// SPDX-License-Identifier: GPL-3.0-or-later

// The few words that every other internal header uses: indices, the two directions, comparisons and
// errors.
//
// The code is written once for both envelopes. Wherever it compares heights, SMALLER means
// "better": lower for a lower envelope, and higher for an upper one.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_BASICS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_BASICS_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/tags.h>

#include <CGAL/assertions.h>
#include <CGAL/config.h>
#include <CGAL/enum.h>

#include <cstdint>
#include <type_traits>

// A last template parameter that enables an overload. The manual leaves it out.
#define CGAL_DYNAMIC_ENVELOPE_2_IF(...) , std::enable_if_t<(__VA_ARGS__), int> = 0

namespace CGAL::internal::envelope {

// Names a slot of a Pool: at once a curve and the tree node stored beside it.
using Index = std::uint32_t;
inline constexpr Index none = ~Index{0};

// Indexes the two children of a node, the two curves of a crossing and the two ends of a range.
enum Direction : unsigned { LEFT, RIGHT };

constexpr Direction other(Direction d) { return static_cast<Direction>(d ^ 1U); }
constexpr Direction right_if(bool condition) { return static_cast<Direction>(condition); }

// The outcome of a comparison whose first argument lies further towards `d`. It is arithmetic
// because the turns of a path are random: a branch on each would be mispredicted half the time.
constexpr Comparison_result towards(Direction d)
{
  return static_cast<Comparison_result>(2 * static_cast<int>(d) - 1);
}

template <class T>
constexpr Comparison_result three_way(const T& a, const T& b)
{
  return static_cast<Comparison_result>(int{b < a} - int{a < b});
}

// By bisection, the number of k below `size` for which is_passed(k) holds. Estimates need not be
// sorted as the numbers are; it then gives a place at which the answers turn from true to false.
template <class Count, class Is_passed>
Count count_while(Count size, const Is_passed& is_passed)
{
  Count low = 0;
  for (Count high = size; low != high;) {
    const Count middle = (low + high) / 2;
    const bool passes = is_passed(middle);
    low = passes ? middle + 1 : low;
    high = passes ? high : middle;
  }
  return low;
}

// Turns a comparison of heights into one in which SMALLER means "better".
template <class Side>
constexpr Comparison_result oriented(Comparison_result heights)
{
  static_assert(std::is_same_v<Side, Lower_envelope_tag> ||
                    std::is_same_v<Side, Upper_envelope_tag>,
                "Side must be Lower_envelope_tag or Upper_envelope_tag");
  return std::is_same_v<Side, Lower_envelope_tag> ? heights
                                                  : static_cast<Comparison_result>(-int{heights});
}

using Cause = Dynamic_envelope_error::Cause;

[[noreturn]] inline void refuse(Cause cause) { throw Dynamic_envelope_error(cause); }

template <template <class> class Expression, class T, class = void>
inline constexpr bool is_detected = false;
template <template <class> class Expression, class T>
inline constexpr bool is_detected<Expression, T, std::void_t<Expression<T>>> = true;

// What a function returns in order to name a type.
template <class T>
struct Type
{
  using type = T;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_BASICS_H
