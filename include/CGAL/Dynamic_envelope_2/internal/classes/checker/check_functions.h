// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CHECKER_CHECK_FUNCTIONS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CHECKER_CHECK_FUNCTIONS_H

#include <CGAL/Dynamic_envelope_2/Envelope_fault.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/order.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/Function_calls.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::internal::envelope {

// Every x of a short range. Of a long one: an even grid, and steps that grow by a quarter away from
// both ends and from zero.
inline std::vector<std::int64_t> sample_abscissae(std::int64_t from, std::int64_t to)
{
  constexpr std::uint64_t most = 1 << 16;
  const auto start = static_cast<std::uint64_t>(from);
  const std::uint64_t width = static_cast<std::uint64_t>(to) - start;
  std::vector<std::int64_t> xs;
  const auto add = [&](std::uint64_t offset) {
    if (offset <= width)
      xs.push_back(static_cast<std::int64_t>(start + offset));
  };
  for (std::uint64_t k = 0; k < most; ++k)
    add(k * (width / most + 1));
  for (std::uint64_t step = 0; step <= width / 2; step += step / 4 + 1)
    for (const std::uint64_t offset : {step, width - step, step - start, 0 - step - start})
      add(offset);
  std::sort(xs.begin(), xs.end());
  xs.erase(std::unique(xs.begin(), xs.end()), xs.end());
  return xs;
}

// Looks for two functions whose order at these x is not monotone.
template <class Traits>
std::optional<Envelope_fault>
check_functions(const Traits& traits,
                const std::vector<typename Traits::X_monotone_curve_2>& sample)
{
  const std::vector<std::int64_t> xs = sample_abscissae(traits.from(), traits.to());
  std::vector<std::vector<typename Traits::Value>> values(sample.size());
  for (std::size_t second = 0; second < sample.size(); ++second) {
    for (const std::int64_t x : xs) {
      try {
        values[second].push_back(Function_calls<Traits>::value(sample[second], x));
      } catch (const Dynamic_envelope_error& error) {
        return Envelope_fault{"", error.cause(), second, second,
                              "curve " + std::to_string(second) + ": " + error.what() +
                                  " at x = " + std::to_string(x)};
      }
    }
    for (std::size_t first = 0; first < second; ++first) {
      const auto order = [&](std::size_t k) {
        return three_way<typename Traits::Value>(values[first][k], values[second][k]);
      };
      const auto report = [&](std::size_t k) {
        return (order(k) == EQUAL     ? "equal"
                : order(k) == SMALLER ? "lower"
                                      : "higher") +
               (" at x = " + std::to_string(xs[k]));
      };
      std::size_t turn = 0; // where the order last changed
      Comparison_result trend = EQUAL;
      for (std::size_t k = 1; k < xs.size(); ++k) {
        const Comparison_result change = three_way(order(k), order(k - 1));
        if (change == EQUAL)
          continue;
        if (change == -trend)
          return Envelope_fault{
              "", Cause::REPEATED_CROSSING, first, second,
              "curves " + std::to_string(first) + " and " + std::to_string(second) +
                  ": the functions cross twice, or touch and part again: the first is " +
                  report(turn - 1) + ", " + report(turn) + " and " + report(k)};
        trend = change;
        turn = k;
      }
    }
  }
  return std::nullopt;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CHECKER_CHECK_FUNCTIONS_H
