// SPDX-License-Identifier: GPL-3.0-or-later

// Checks a sample of functions against the preconditions of Env_function_traits_2, by evaluating them
// on a grid. It reports nothing that rounding explains, or that lies where both functions of a pair are
// infinite up to an end of the range: the envelope serves those.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CHECKER_CHECK_FUNCTIONS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CHECKER_CHECK_FUNCTIONS_H

#include <CGAL/Dynamic_envelope_2/Envelope_fault.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/functions/Function_profile.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::internal::envelope {

// Every x of a short range. Of a long one: an even grid, and steps that grow by a quarter away from
// both ends and from zero.
template <class Calls>
std::vector<typename Calls::X> sample_abscissae(const Calls& calls)
{
  const Offsets offsets{calls.end(LEFT)};
  const std::uint64_t width = offsets.of(calls.end(RIGHT));
  const std::uint64_t zero = offsets.of(0);
  std::vector<typename Calls::X> xs;
  for_spread_places(calls, 1 << 16, [&](std::int64_t place) { xs.push_back(Calls::x_at(place)); });
  for (std::uint64_t step = 0; step <= width / 2; step += step / 4 + 1)
    for (const std::uint64_t offset : {step, width - step, zero + step, zero - step})
      if (offset <= width)
        xs.push_back(Calls::x_at(offsets.x_at(offset)));
  std::sort(xs.begin(), xs.end());
  xs.erase(std::unique(xs.begin(), xs.end()), xs.end());
  return xs;
}

// The values of one function on the grid.
template <class Value>
struct Sampled_function
{
  // Counts the values at each end that have the infinity of that end.
  void measure_tails()
  {
    for (const Direction d : {LEFT, RIGHT})
      while (tail[d] < values.size() && infinity(d, 0) != ZERO &&
             infinity(d, tail[d]) == infinity(d, 0))
        ++tail[d];
  }

  Sign infinity(Direction from, std::size_t k) const
  {
    return infinity_of<Value>(values[from == LEFT ? k : values.size() - 1 - k]);
  }

  bool is_in_tail(std::size_t k) const
  {
    return k < tail[LEFT] || values.size() - k <= tail[RIGHT];
  }

  std::vector<Value> values;
  std::array<std::size_t, 2> tail{};
};

// Three positions below `count` at which order(k) goes one way and then back, if there are any.
// Positions at which it gives nothing do not count.
template <class Order>
std::optional<std::array<std::size_t, 3>> find_turn(std::size_t count, const Order& order)
{
  std::array<std::size_t, 3> turn{};
  std::size_t previous = 0;
  std::optional<Comparison_result> level;
  Comparison_result trend = EQUAL;
  for (std::size_t k = 0; k < count; ++k) {
    const std::optional<Comparison_result> here = order(k);
    if (!here)
      continue;
    if (const Comparison_result change = three_way(*here, level.value_or(*here)); change != EQUAL) {
      if (change == -trend)
        return {{turn[0], turn[1], k}};
      trend = change;
      turn = {previous, k, k};
    }
    level = here;
    previous = k;
  }
  return std::nullopt;
}

// Says how two functions change places more than once, or is empty.
template <class X, class Value>
std::string describe_turn(const std::vector<X>& xs, const Sampled_function<Value>& f,
                          const Sampled_function<Value>& g)
{
  using Order = std::optional<Comparison_result>;
  const auto is_moot = [&](std::size_t k) {
    return f.is_in_tail(k) && g.is_in_tail(k) && f.infinity(LEFT, k) == g.infinity(LEFT, k);
  };
  if (!find_turn(xs.size(), [&](std::size_t k) {
        return is_moot(k) ? Order() : three_way<Value>(f.values[k], g.values[k]);
      }))
    return {};

  Rounding_allowance<Value> allowance;
  for (std::size_t k = 0; k < xs.size(); ++k) {
    allowance.include(f.values[k]);
    allowance.include(g.values[k]);
  }
  // A difference that is neither clear nor next to nothing is left out, since rounding could carry
  // it back and forth across any one threshold.
  const auto order = [&](std::size_t k) {
    const Comparison_result clear = allowance.compare(f.values[k], g.values[k], clear_difference);
    const bool is_between =
        clear != allowance.compare(f.values[k], g.values[k], clear_difference / 8);
    return is_moot(k) || is_between ? Order() : clear;
  };
  const auto turn = find_turn(xs.size(), order);
  if (!turn)
    return {};
  const auto report = [&](std::size_t k) {
    return (order(k) == EQUAL     ? "equal"
            : order(k) == SMALLER ? "lower"
                                  : "higher") +
           (" at x = " + text_of(xs[k]));
  };
  return "the functions cross twice, or touch and part again: the first is " + report((*turn)[0]) +
         ", " + report((*turn)[1]) + " and " + report((*turn)[2]);
}

template <class Traits>
std::optional<Envelope_fault>
check_functions(const Traits& traits,
                const std::vector<typename Traits::X_monotone_curve_2>& sample)
{
  const auto xs = sample_abscissae(Function_calls<Traits>(traits));
  std::vector<Sampled_function<typename Traits::Value>> sampled(sample.size());
  for (std::size_t second = 0; second < sample.size(); ++second) {
    auto& g = sampled[second];
    const std::string name = std::to_string(second);
    const auto fault_at = [&](auto x, Cause cause, const std::string& what) {
      return Envelope_fault{"", cause, second, second,
                            "curve " + name + ", at x = " + text_of(x) + ": " + what};
    };
    for (const auto x : xs) {
      try {
        g.values.push_back(Function_calls<Traits>::value(sample[second], x));
      } catch (const Dynamic_envelope_error& error) {
        return fault_at(x, error.cause(), error.what());
      }
    }
    g.measure_tails();
    if (g.tail[LEFT] != 0 && g.tail[LEFT] != xs.size() &&
        g.infinity(LEFT, 0) == g.infinity(RIGHT, 0))
      return fault_at(xs[g.tail[LEFT]], Cause::NOT_FINITE, finite_in_the_middle);
    for (std::size_t first = 0; first < second; ++first)
      if (const std::string turn = describe_turn(xs, sampled[first], g); !turn.empty())
        return Envelope_fault{"", Cause::REPEATED_CROSSING, first, second,
                              "curves " + std::to_string(first) + " and " + name + ": " + turn};
  }
  return std::nullopt;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CHECKER_CHECK_FUNCTIONS_H
