// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_FUNCTION_ORDER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_FUNCTION_ORDER_H

#include <CGAL/Dynamic_envelope_2/internal/orders/functions/bisection.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/order.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Stored_curve.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/Function_calls.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <limits>
#include <optional>
#include <type_traits>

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
  static constexpr bool is_continuous = false;
  static constexpr bool takes_hints = true;
  static constexpr bool shares_marks = true;
  static constexpr bool has_exact_marks = true;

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
    const auto has_passed = [&, pair = meeting(a, b)](std::uint64_t offset) {
      return pair.has_passed(x_at(offset));
    };
    const std::optional<std::uint64_t> last =
        last_false(has_passed, offset_of(end(RIGHT)),
                   hint.infinity() == ZERO ? std::optional(offset_of(hint.x())) : std::nullopt);
    return last ? Mark(x_at(*last)) : Mark::at_infinity(RIGHT);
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

    template <class Cut>
    bool is_at(const Cut& cut) const
    {
      return is_at_most(cut) && is_at_least(cut);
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
  // Offsets from the first x wrap around, so that they serve a range of any width.
  std::uint64_t offset_of(std::int64_t x) const
  {
    return static_cast<std::uint64_t>(x) - static_cast<std::uint64_t>(end(LEFT));
  }

  std::int64_t x_at(std::uint64_t offset) const
  {
    return static_cast<std::int64_t>(static_cast<std::uint64_t>(end(LEFT)) + offset);
  }

  static bool is_better(const Value& x, const Value& y)
  {
    return std::is_same_v<Side, Lower_envelope_tag> ? static_cast<bool>(x < y)
                                                    : static_cast<bool>(y < x);
  }

  template <class Item>
  Value first_value(const Item& a) const
  {
    if constexpr (keeps_first_value)
      return a.sketch().value;
    else
      return Calls::value(a.curve(), end(LEFT));
  }

  Calls m_calls;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_FUNCTION_ORDER_H
