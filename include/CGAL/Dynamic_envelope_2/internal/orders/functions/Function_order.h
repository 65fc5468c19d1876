// SPDX-License-Identifier: GPL-3.0-or-later

// The order of functions that are known only by their values on a range. For `a` ranked before `b`, it
// tells whether `b` has passed `a` at an x, and searches for the last x at which it has not. Every x here
// is given by its place; see Function_calls.h.
//
// With exact values, those answers agree with one total order of the functions at each x. With rounded
// values they can contradict each other where functions almost tie. Each answer is still true but for
// rounding, and so is what follows from it for all x on one side. The order therefore `needs_brackets`:
// the tree remembers what it has been told, and asks nothing that could contradict it.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_FUNCTION_ORDER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_FUNCTION_ORDER_H

#include <CGAL/Dynamic_envelope_2/internal/orders/functions/Function_profile.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/functions/Integer_mark.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/order.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Stored_curve.h>

#include <array>
#include <cstdint>
#include <optional>
#include <type_traits>

namespace CGAL::internal::envelope {

template <class Traits, class Side>
class Function_order
{
  using Calls = Function_calls<Traits>;
  using Value = typename Traits::Value;
  using Function = typename Traits::X_monotone_curve_2;
  using Profile = Function_profile<Traits, Side>;
  // Other values may be large, or point into the function that made them.
  static constexpr bool keeps_profile = Value_parts<Value>::are_numbers;

public:
  using Mark = Integer_mark;
  using Point = typename Traits::Point_2;
  using Query = std::int64_t;
  using Sketch = std::conditional_t<keeps_profile, Profile, No_sketch>;
  static constexpr bool is_filtered = false;
  static constexpr bool is_continuous = false;
  static constexpr bool needs_brackets = true;
  static constexpr bool shares_marks = true;
  static constexpr bool has_exact_marks = true;

  explicit Function_order(const Traits& traits) : m_calls(traits) {}

  std::int64_t end(Direction d) const { return m_calls.end(d); }

  // Throws if the function is NaN at an end, or is seen to be finite only in the middle.
  Sketch sketch(const Function& f) const
  {
    [[maybe_unused]] const Profile made(m_calls, f);
    if constexpr (keeps_profile)
      return made;
    else
      return {};
  }

  template <class Item>
  decltype(auto) profile(const Item& a) const
  {
    if constexpr (keeps_profile)
      return a.sketch();
    else
      return Profile(m_calls, a.curve());
  }

  template <class Item>
  Comparison_result compare_curves(const Item& a, const Item& b) const
  {
    return profile(a).compare_ranks(profile(b));
  }

  template <class Item>
  bool is_before(const Item& a, const Item& b) const
  {
    return compare_curves(a, b) == SMALLER;
  }

  // The order in which functions win ties and are listed. It is not the ranking.
  template <class Item>
  bool precedes(const Item& a, const Item& b) const
  {
    return profile(a).precedes(profile(b));
  }

  // Powers of a real x all tie at 0, and decays tie where they underflow. If the range ends there, the
  // ends do not show that two of them cross. A few probes cannot rule that out for one pair, but in
  // such a family they soon meet a pair that does.
  template <class Item>
  void check_neighbours([[maybe_unused]] const Item& a, [[maybe_unused]] const Item& b) const
  {
    if constexpr (Calls::is_real)
      for (const Direction d : {LEFT, RIGHT})
        if (profile(a).sign(d) == ZERO && profile(a).compare_at(d, profile(b)) == EQUAL)
          refuse_crossing_beside_tie(a, b, d);
  }

  // Whether `b` wins at `x` against `a`, which is ranked before it.
  template <class Item>
  BOOST_FORCEINLINE bool has_passed(const Item& a, const Item& b, std::int64_t x) const
  {
    const Value ya = Calls::value_in(a.curve(), x);
    return has_passed(a, b, x, ya, Calls::value_in(b.curve(), x));
  }

  // The same at an end of the range, from the profiles alone.
  template <class Item>
  BOOST_FORCEINLINE bool has_passed_at_end(const Item& a, const Item& b, Direction d) const
  {
    const auto& first = profile(a);
    const auto& second = profile(b);
    if (const Comparison_result order = first.compare_at(d, second); order != EQUAL)
      return order == LARGER;
    if constexpr (may_be_infinite<Value>)
      if (first.sign(d) != ZERO)
        return !first.covers(LEFT, end(d));
    return second.precedes(first);
  }

  // The mark of `a` and `b`, which is known to lie in the closed range `within`. The hint is the
  // mark that this one takes the place of, and often near it.
  template <class Item>
  Mark crossing(const Item& a, const Item& b,
                const std::array<Mark, 2>& within = {Mark::at_infinity(LEFT),
                                                     Mark::at_infinity(RIGHT)},
                const Mark& hint = Mark::at_infinity(RIGHT)) const
  {
    if (within[LEFT].compare(within[RIGHT]) == EQUAL)
      return within[LEFT];
    if (within[RIGHT].infinity() != ZERO && !has_passed_at_end(a, b, RIGHT))
      return within[RIGHT];
    if (within[LEFT].infinity() != ZERO && has_passed_at_end(a, b, LEFT))
      return within[LEFT];
    const Offsets offsets{end(LEFT)};
    const auto is_passed = [&](std::uint64_t offset) {
      return has_passed(a, b, offsets.x_at(offset));
    };
    std::array<std::int64_t, 2> range{
        within[LEFT].infinity() == ZERO ? within[LEFT].x() : end(LEFT),
        within[RIGHT].infinity() == ZERO ? within[RIGHT].x() : end(RIGHT) - 1};
    if constexpr (Calls::is_real)
      range = close_in(a, b, range);
    return Mark(offsets.x_at(
        last_false(is_passed, offsets.of(range[LEFT]), offsets.of(range[RIGHT]),
                   hint.infinity() == ZERO ? std::optional(offsets.of(hint.x())) : std::nullopt)));
  }

  // The mark next to a finite one, on side `d`.
  Mark beside(const Mark& mark, Direction d) const
  {
    CGAL_assertion(mark.infinity() == ZERO);
    const bool is_last = mark.x() == (d == LEFT ? end(LEFT) : end(RIGHT) - 1);
    return is_last ? Mark::at_infinity(d) : Mark(mark.x() + int{towards(d)});
  }

  // For checks: whether the function on side `d` of a mark wins next to it, or loses by no more than
  // rounding explains.
  template <class Item>
  bool holds_its_side(const Item& a, const Item& b, const Mark& mark, Direction d) const
  {
    if (mark.infinity() == towards(d))
      return true;
    const std::int64_t x =
        mark.infinity() == ZERO ? mark.x() + (d == RIGHT ? 1 : 0) : end(other(d));
    if constexpr (Value_parts<Value>::are_rounded) {
      return compare_clearly(a, b, x) != towards(other(d));
    } else {
      return has_passed(a, b, x) == (d == RIGHT);
    }
  }

  static Sign infinity(const Mark& mark) { return mark.infinity(); }

  template <class First, class Second>
  static Comparison_result compare(const First& first, const Second& second)
  {
    return first.mark().compare(second.mark());
  }

  template <class Item>
  struct Meeting
  {
    template <class Cut>
    BOOST_FORCEINLINE bool is_at_most(const Cut& cut) const
    {
      CGAL_assertion(cut.mark().infinity() == ZERO);
      return order.has_passed(a, b, cut.mark().x() + 1);
    }

    template <class Cut>
    BOOST_FORCEINLINE bool is_at_least(const Cut& cut) const
    {
      CGAL_assertion(cut.mark().infinity() == ZERO);
      return !order.has_passed(a, b, cut.mark().x());
    }

    const Function_order& order;
    const Item& a;
    const Item& b;
  };

  template <class Item>
  Meeting<Item> meeting(const Item& a, const Item& b) const
  {
    return {*this, a, b};
  }

  static Query query(const Point& p) { return Calls::place(p.x()); }

  template <class Cut>
  static bool is_after(Query x, const Cut& cut)
  {
    return x > cut.mark().x() || cut.mark().infinity() == NEGATIVE;
  }

  template <class Item>
  static Comparison_result compare_y(Query x, const Item& a, const Item& b)
  {
    return oriented<Side>(three_way(Calls::value_in(a.curve(), x), Calls::value_in(b.curve(), x)));
  }

private:
  static bool are_equal(const Value& x, const Value& y)
  {
    if constexpr (std::is_arithmetic_v<Value>)
      return x == y;
    else
      return three_way(x, y) == EQUAL;
  }

  template <class Item>
  BOOST_FORCEINLINE bool has_passed(const Item& a, const Item& b, [[maybe_unused]] std::int64_t x,
                                    const Value& ya, const Value& yb) const
  {
    if constexpr (may_be_infinite<Value>)
      if (BOOST_UNLIKELY(infinity_of(ya) != ZERO) && infinity_of(ya) == infinity_of(yb))
        return wins_infinite_tie(a, b, x);
    if (BOOST_UNLIKELY(are_equal(ya, yb)))
      return precedes(b, a);
    return static_cast<bool>(std::is_same_v<Side, Lower_envelope_tag> ? yb < ya : ya < yb);
  }

  // Narrows the closed range in which the mark lies.
  template <class Item>
  std::array<std::int64_t, 2> close_in(const Item& a, const Item& b,
                                       const std::array<std::int64_t, 2>& range) const
  {
    std::array<std::optional<double>, 2> known;
    for (const Direction d : {LEFT, RIGHT})
      if (range[d] + (d == RIGHT ? 1 : 0) == end(d) && profile(a).sign(d) == ZERO &&
          profile(b).sign(d) == ZERO)
        known[d] = rough_distance(profile(a).values()[d], profile(b).values()[d]);
    return interpolate(range, known, [&](std::int64_t x) {
      const Value ya = Calls::value_in(a.curve(), x);
      const Value yb = Calls::value_in(b.curve(), x);
      return std::pair(has_passed(a, b, x, ya, yb), rough_distance(ya, yb));
    });
  }

  // For checks: SMALLER if `a` is the better at `x`, and EQUAL if rounding explains the difference.
  template <class Item>
  Comparison_result compare_clearly(const Item& a, const Item& b, std::int64_t x) const
  {
    const std::array<Value, 2> at_x{Calls::value_in(a.curve(), x), Calls::value_in(b.curve(), x)};
    Rounding_allowance<Value> allowance;
    for (const auto& values : {at_x, profile(a).values(), profile(b).values()})
      for (const Value& value : values)
        allowance.include(value);
    return oriented<Side>(allowance.compare(at_x[LEFT], at_x[RIGHT], clear_difference));
  }

  // The two tie at end `d`, so wherever they differ, they must do so as at the other end. The probes
  // home in on where they part. They avoid round numbers, at which a crossing would look like that tie.
  template <class Item>
  void refuse_crossing_beside_tie(const Item& a, const Item& b, Direction d) const
  {
    const Comparison_result allowed = profile(a).compare_at(other(d), profile(b));
    std::int64_t tied = end(d);
    std::int64_t parted = end(other(d));
    for (int k = 0; k < 10; ++k) {
      const std::int64_t x = place_between(tied, parted, 0.382);
      const Comparison_result order = compare_clearly(a, b, x);
      if (order != EQUAL && order != allowed)
        throw Dynamic_envelope_error(
            Cause::REPEATED_CROSSING,
            "two functions are equal at the end x = " + text_of(Calls::x_at(end(d))) +
                " of the range, differ at x = " + text_of(Calls::x_at(x)) +
                ", and meet again; narrow the range to leave out where they are equal or "
                "underflow");
      (order == EQUAL ? tied : parted) = x;
    }
  }

  // So that `b` passes `a` once at most, `a` keeps its left tail and gives up its right one.
  template <class Item>
  BOOST_NOINLINE bool wins_infinite_tie(const Item& a, const Item& b, std::int64_t x) const
  {
    const auto& first = profile(a);
    return !first.covers(LEFT, x) && (first.covers(RIGHT, x) || precedes(b, a));
  }

  Calls m_calls;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_FUNCTION_ORDER_H
