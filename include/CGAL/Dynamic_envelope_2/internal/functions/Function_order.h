// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_FUNCTIONS_FUNCTION_ORDER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_FUNCTIONS_FUNCTION_ORDER_H

#include <CGAL/Dynamic_envelope_2/internal/calls/Function_calls.h>
#include <CGAL/Dynamic_envelope_2/internal/order/Stored_curve.h>
#include <CGAL/Dynamic_envelope_2/internal/order/order.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

// A whole x, or an infinity. The range may take every value of the type, so a flag tells them apart.
// It is kept in halves, which leaves no padding in a node.
class Whole_mark
{
public:
  Whole_mark() : Whole_mark(at_infinity(RIGHT)) {}
  explicit Whole_mark(std::int64_t x, Sign infinity = ZERO)
      : m_infinity(static_cast<std::int8_t>(infinity))
  {
    std::memcpy(m_halves.data(), &x, sizeof x);
  }

  static Whole_mark at_infinity(Direction d)
  {
    using Limits = std::numeric_limits<std::int64_t>;
    return Whole_mark(d == LEFT ? Limits::min() : Limits::max(), towards(d));
  }

  std::int64_t x() const
  {
    std::int64_t x = 0;
    std::memcpy(&x, m_halves.data(), sizeof x);
    return x;
  }

  Sign infinity() const { return static_cast<Sign>(m_infinity); }

private:
  std::array<std::uint32_t, 2> m_halves{};
  std::int8_t m_infinity = 0;
};

// The order (see order.h) for functions on whole x whose differences have a monotone sign. They are
// ranked by their values at the first x, then at the last. X(a, b) is the last x at which `a` is no
// worse, or infinite if that is the end of the range. The search only asks who wins at or just after
// a stored x; only the pair that it ends on has its X found.
template <class Traits, class Side>
class Function_order
{
  using Calls = Function_calls<Traits>;
  using Value = typename Traits::Value;
  using Function = typename Traits::X_monotone_curve_2;
  static constexpr bool keeps_first_value = std::is_arithmetic_v<Value> && sizeof(Value) <= 8;

  struct First_value
  {
    Value value;
  };

public:
  using Mark = Whole_mark;
  using Point = typename Traits::Point_2;
  using Query = std::int64_t;
  using Sketch = std::conditional_t<keeps_first_value, First_value, No_sketch>;
  static constexpr bool is_filtered = false;
  static constexpr bool takes_hints = true;

  explicit Function_order(const Traits& traits) : m_calls(traits) {}

  std::int64_t end(Direction d) const { return m_calls.end(d); }

  Sketch sketch([[maybe_unused]] const Function& f) const
  {
    if constexpr (keeps_first_value)
      return {Calls::value(f, end(LEFT))};
    else
      return {};
  }

  template <class Item>
  Comparison_result compare_curves(const Item& a, const Item& b) const
  {
    const Comparison_result first = oriented<Side>(three_way(first_value(a), first_value(b)));
    return first != EQUAL ? first : compare_y(end(RIGHT), a, b);
  }

  template <class Item>
  bool is_before(const Item& a, const Item& b) const
  {
    return compare_curves(a, b) == SMALLER;
  }

  template <class Item>
  static void check_neighbours(const Item& /*a*/, const Item& /*b*/)
  {
  }

  // `hint` is the crossing that this one takes the place of, and often near it.
  template <class Item>
  Mark crossing(const Item& a, const Item& b, const Mark& hint = Mark::at_infinity(RIGHT)) const
  {
    Bracket bracket{{end(LEFT), end(RIGHT)}};
    if constexpr (keeps_first_value)
      bracket.lead[LEFT] = lead(first_value(a), first_value(b));
    if (hint.infinity() != ZERO || hint.x() == end(LEFT) || probe(a, b, hint.x(), bracket) == LEFT)
      if (probe(a, b, end(RIGHT), bracket) == LEFT)
        return Mark::at_infinity(RIGHT);
    narrow(a, b, bracket);
    return Mark(bracket.x[LEFT]);
  }

  static Sign infinity(const Mark& mark) { return mark.infinity(); }

  // A finite mark is never the greatest x, and the other infinity is rare.
  template <class First, class Second>
  static Comparison_result compare(const First& first, const Second& second)
  {
    const Mark& x = first.mark();
    const Mark& y = second.mark();
    return x.x() != y.x() ? towards(right_if(x.x() > y.x()))
                          : three_way(x.infinity(), y.infinity());
  }

  template <class Item>
  struct Meeting
  {
    template <class Cut>
    bool is_at_most(const Cut& cut) const
    {
      const Mark& mark = cut.mark();
      return mark.infinity() == ZERO ? has_passed(mark.x() + 1) : mark.infinity() == POSITIVE;
    }

    template <class Cut>
    bool is_at_least(const Cut& cut) const
    {
      return cut.mark().infinity() == NEGATIVE || !has_passed(std::min(cut.mark().x(), last));
    }

    bool has_passed(std::int64_t x) const
    {
      return is_better(Calls::value(b.curve(), x), Calls::value(a.curve(), x));
    }

    const Item& a;
    const Item& b;
    std::int64_t last;
  };

  template <class Item>
  Meeting<Item> meeting(const Item& a, const Item& b) const
  {
    return {a, b, end(RIGHT)};
  }

  static Query query(const Point& p) { return p.x(); }

  template <class Cut>
  static bool is_after(Query x, const Cut& cut)
  {
    return x > cut.mark().x() || cut.mark().infinity() == NEGATIVE;
  }

  template <class Item>
  static Comparison_result compare_y(Query x, const Item& a, const Item& b)
  {
    return oriented<Side>(three_way(Calls::value(a.curve(), x), Calls::value(b.curve(), x)));
  }

private:
  // The first curve is no worse at x[LEFT], and worse at x[RIGHT]. By how much it leads there only
  // guides the next probe.
  struct Bracket
  {
    std::uint64_t width() const
    {
      return static_cast<std::uint64_t>(x[RIGHT]) - static_cast<std::uint64_t>(x[LEFT]);
    }

    std::array<std::int64_t, 2> x;
    std::array<double, 2> lead{};
  };

  static bool is_better(const Value& x, const Value& y)
  {
    return std::is_same_v<Side, Lower_envelope_tag> ? static_cast<bool>(x < y)
                                                    : static_cast<bool>(y < x);
  }

  static double lead(const Value& a, const Value& b)
  {
    return std::abs(static_cast<double>(b) - static_cast<double>(a));
  }

  template <class Item>
  Value first_value(const Item& a) const
  {
    if constexpr (keeps_first_value)
      return a.sketch().value;
    else
      return Calls::value(a.curve(), end(LEFT));
  }

  // Returns the end of the bracket that moves to `x`.
  template <class Item>
  static Direction probe(const Item& a, const Item& b, std::int64_t x, Bracket& bracket)
  {
    const Value first = Calls::value(a.curve(), x);
    const Value second = Calls::value(b.curve(), x);
    const Direction d = right_if(is_better(second, first));
    bracket.x[d] = x;
    if constexpr (keeps_first_value)
      bracket.lead[d] = lead(first, second);
    return d;
  }

  // Numbers are interpolated for a few probes, with the lead at an end that stays put halved each
  // time. Bisection does the rest, and keeps the worst case.
  template <class Item>
  static void narrow(const Item& a, const Item& b, Bracket& bracket)
  {
    int guesses = keeps_first_value ? 12 : 0;
    int last_moved = -1;
    for (std::uint64_t width = bracket.width(); width > 1; width = bracket.width()) {
      std::uint64_t step = width / 2;
      if (guesses != 0 && width > 3) {
        --guesses;
        const double guess = static_cast<double>(width) * bracket.lead[LEFT] /
                             (bracket.lead[LEFT] + bracket.lead[RIGHT]);
        if (guess >= 0 && guess < 0x1p+63)
          step = std::clamp<std::uint64_t>(
              static_cast<std::uint64_t>(static_cast<std::int64_t>(guess)), 1, width - 1);
      }
      const Direction d =
          probe(a, b, static_cast<std::int64_t>(static_cast<std::uint64_t>(bracket.x[LEFT]) + step),
                bracket);
      if (std::exchange(last_moved, static_cast<int>(d)) == static_cast<int>(d))
        bracket.lead[other(d)] /= 2;
    }
  }

  Calls m_calls;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_FUNCTIONS_FUNCTION_ORDER_H
