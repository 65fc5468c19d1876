// SPDX-License-Identifier: GPL-3.0-or-later

// What a function looks like at the two ends of its range, and the two orders of
// functions that follow from it.
//
// The *ranking* is the order of the tree: if two functions change places, the one that is better on the
// left comes first. For a lower envelope that is the one with the greater rise from end to end, as it
// is the steeper of two lines. Rounding can put two rises the wrong way round only if the difference of
// the functions is constant but for rounding, and then either order will do.
//
// The *precedence* is the order that users see, in ties and in curves(): better at the first x, then
// better at the last.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_FUNCTION_PROFILE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_FUNCTION_PROFILE_H

#include <CGAL/Dynamic_envelope_2/internal/orders/functions/interpolation.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/Function_calls.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <type_traits>

namespace CGAL::internal::envelope {

// It never falls as `last` grows or `first` falls, whatever is rounded, and is never NaN. That is
// all the ranking needs of it.
template <class Number>
auto rise(const Number& first, const Number& last)
{
  if constexpr (std::is_integral_v<Number> && sizeof(Number) < sizeof(std::int64_t))
    return std::int64_t{last} - std::int64_t{first};
  else if constexpr (std::is_integral_v<Number> && sizeof(Number) == sizeof(std::int64_t))
    return static_cast<std::int64_t>(last >> 1) -
           static_cast<std::int64_t>(first >> 1); // no overflow
  else if constexpr (std::is_integral_v<Number>)
    return static_cast<double>(last) - static_cast<double>(first);
  else if constexpr (std::is_floating_point_v<Number>)
    return first == last ? 0 : static_cast<std::common_type_t<Number, double>>(last) - first;
  else
    return Number(last - first);
}

// The ranking for a lower envelope, from the values of two functions at the same two x. A part of a
// tuple counts if the parts before it agree at both.
template <std::size_t k = 0, class Value>
Comparison_result compare_rises(const Value& a_first, const Value& a_last, const Value& b_first,
                                const Value& b_last)
{
  if constexpr (is_tuple<Value>) {
    const Comparison_result order = compare_rises(std::get<k>(a_first), std::get<k>(a_last),
                                                  std::get<k>(b_first), std::get<k>(b_last));
    if constexpr (k + 1 < std::tuple_size_v<Value>)
      if (order == EQUAL)
        return compare_rises<k + 1>(a_first, a_last, b_first, b_last);
    return order;
  } else {
    if constexpr (std::is_arithmetic_v<Value>) {
      if (const auto a = rise(a_first, a_last), b = rise(b_first, b_last); a != b)
        return towards(right_if(a < b));
    } else if constexpr (has_rounded_differences<Value>) {
      if (infinity_of(a_first) == ZERO && infinity_of(b_first) == ZERO)
        if (const Comparison_result order = three_way(rise(b_first, b_last), rise(a_first, a_last));
            order != EQUAL)
          return order;
    }
    const Comparison_result first = three_way(a_first, b_first);
    return first != EQUAL ? first : three_way(b_last, a_last);
  }
}

// The stretches at the two ends of the range on which a function is infinite.
template <bool may_exist>
struct Infinite_tails
{
  static constexpr Sign sign(Direction /*d*/) { return ZERO; }
};

template <>
struct Infinite_tails<true>
{
  Sign sign(Direction d) const { return static_cast<Sign>(signs[d]); }
  bool covers(Direction d, std::int64_t x) const
  {
    return signs[d] != 0 && three_way(x, innermost[d]) != towards(other(d));
  }

  std::array<std::int64_t, 2> innermost{}; // the x of each tail that is nearest to the middle
  std::array<std::int8_t, 2> signs{};      // of its infinity; 0 if there is no tail
};

inline constexpr const char* finite_in_the_middle =
    "the function is finite only in the middle of the range, where bisection cannot find it; "
    "narrow the range if it overflows, let it go on steeply instead of being infinite, or return "
    "the pair (distance from its interval, value at the nearest x of that interval)";

// Calls visit(place) for at most `count` evenly spaced places, from the first of the range on. Most
// doubles are tiny or huge, so a real x gets as many again that are evenly spaced as numbers.
template <class Calls, class Visit>
void for_spread_places(const Calls& calls, std::uint64_t count, const Visit& visit)
{
  const Offsets offsets{calls.end(LEFT)};
  const std::uint64_t width = offsets.of(calls.end(RIGHT));
  const std::uint64_t step = width / count + 1;
  for (std::uint64_t k = 0; k <= width / step; ++k) {
    visit(offsets.x_at(k * step));
    if constexpr (Calls::is_real)
      visit(place_between(calls.end(LEFT), calls.end(RIGHT),
                          static_cast<double>(k) / static_cast<double>(count)));
  }
}

template <class Traits, class Side>
class Function_profile : public Infinite_tails<may_be_infinite<typename Traits::Value>>
{
  using Calls = Function_calls<Traits>;
  using Value = typename Traits::Value;
  using Function = typename Traits::X_monotone_curve_2;

public:
  // Evaluates twice, or O(log U) times on U values of x if the function is infinite at an end.
  Function_profile(const Calls& calls, const Function& f) : m_values(values_between_tails(calls, f))
  {
  }

  // The results below are SMALLER if this function comes first, or is the better.
  Comparison_result compare_ranks(const Function_profile& with) const
  {
    const Comparison_result tails = compare_tails(with);
    return tails != EQUAL
               ? tails
               : oriented<Side>(compare_rises(m_values[LEFT], m_values[RIGHT], with.m_values[LEFT],
                                              with.m_values[RIGHT]));
  }

  // A tail is steeper than any finite rise, and a longer tail steeper than a shorter one.
  Comparison_result compare_tails([[maybe_unused]] const Function_profile& with) const
  {
    if constexpr (may_be_infinite<Value>) {
      for (const Direction d : {LEFT, RIGHT}) {
        if (this->sign(d) != with.sign(d))
          return oriented<Side>(three_way(with.sign(d), this->sign(d)) * towards(d));
        if (this->innermost[d] != with.innermost[d])
          return oriented<Side>(three_way(this->innermost[d], with.innermost[d]) * this->sign(d));
      }
    }
    return EQUAL;
  }

  Comparison_result compare_at(Direction d, const Function_profile& with) const
  {
    return oriented<Side>(this->sign(d) == ZERO && with.sign(d) == ZERO
                              ? three_way(m_values[d], with.m_values[d])
                              : three_way(this->sign(d), with.sign(d)));
  }

  bool precedes(const Function_profile& rival) const
  {
    const Comparison_result first = compare_at(LEFT, rival);
    return (first != EQUAL ? first : compare_at(RIGHT, rival)) == SMALLER;
  }

  const std::array<Value, 2>& values() const { return m_values; }

private:
  std::array<Value, 2> values_between_tails(const Calls& calls, const Function& f)
  {
    std::array<Value, 2> ends{Calls::value_in(f, calls.end(LEFT)),
                              Calls::value_in(f, calls.end(RIGHT))};
    if constexpr (may_be_infinite<Value>) {
      for (const Direction d : {LEFT, RIGHT})
        this->signs[d] = static_cast<std::int8_t>(infinity_of(ends[d]));
      if (this->sign(LEFT) == ZERO && this->sign(RIGHT) == ZERO)
        return ends;
      if (this->sign(LEFT) == this->sign(RIGHT)) {
        refuse_finite_middle(calls, f);
        this->innermost = {calls.end(RIGHT), calls.end(LEFT)};
        return ends;
      }
      const auto beside_tail = [&](Direction d) {
        return this->sign(d) == ZERO ? ends[d] : Calls::value_in(f, find_tail(calls, f, d));
      };
      return {beside_tail(LEFT), beside_tail(RIGHT)};
    } else {
      return ends;
    }
  }

  // Notes where the tail on side `d` stops, and returns the x next to it.
  std::int64_t find_tail(const Calls& calls, const Function& f, Direction d)
  {
    const Offsets offsets{calls.end(LEFT)};
    const auto is_past_change = [&](std::uint64_t offset) {
      return (infinity_of(Calls::value_in(f, offsets.x_at(offset))) == this->sign(d)) ==
             (d == RIGHT);
    };
    const std::int64_t x =
        offsets.x_at(last_false(is_past_change, 0, offsets.of(calls.end(RIGHT)) - 1));
    this->innermost[d] = d == LEFT ? x : x + 1;
    return d == LEFT ? x + 1 : x;
  }

  // A few probes cannot prove that the function is infinite everywhere, but in a family of such
  // functions they soon meet one that is not.
  void refuse_finite_middle(const Calls& calls, const Function& f) const
  {
    for_spread_places(calls, 64, [&](std::int64_t x) {
      if (infinity_of(Calls::value_in(f, x)) != this->sign(LEFT))
        throw Dynamic_envelope_error(Cause::NOT_FINITE, finite_in_the_middle);
    });
  }

  std::array<Value, 2> m_values; // at the ends of the range, or else next to the tails
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_FUNCTION_PROFILE_H
