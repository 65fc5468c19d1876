// SPDX-License-Identifier: GPL-3.0-or-later

// Closes in on the crossing of two functions of a real x, where bisection would take some 55 steps.
//
// Floating point only chooses where to ask. The range narrows by the answers alone, so a poor guess
// costs a step and nothing else. Doubles are given by their places; see Function_calls.h.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_INTERPOLATION_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_INTERPOLATION_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/rounding.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/functions/bisection.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>

namespace CGAL::internal::envelope {

// The double that lies a `share`, from 0 to 1, of the way from one to another. Nothing overflows.
inline std::int64_t place_between(std::int64_t from, std::int64_t to, double share)
{
  using Ranks = Floating_ranks<double>;
  const double half = share * (Ranks::value(to) / 2 - Ranks::value(from) / 2);
  const double x = share <= 0.5 ? Ranks::value(from) + 2 * half : Ranks::value(from) + half + half;
  return std::clamp(Ranks::rank(x), (std::min)(from, to), (std::max)(from, to));
}

// The difference of the two functions at a place: negative before they cross, and NaN if unknown.
struct Reading
{
  double x() const { return Floating_ranks<double>::value(place); }

  std::int64_t place;
  double gap;
};

// Where the difference is zero, as a share of the way from `latest` to `opposite`. `latest` has taken
// over from `dropped`. The guess takes x as a quadratic function of the difference, if that function
// is monotone (Chandrupatla's rule). Failing that, three evenly spaced readings are taken for a line
// times an exponential (Ridders' method). It may be NaN.
inline double guess_share(const Reading& latest, const Reading& opposite, const Reading& dropped,
                          bool is_midway)
{
  const double run = (latest.x() - opposite.x()) / (dropped.x() - opposite.x());
  const double rise = (latest.gap - opposite.gap) / (dropped.gap - opposite.gap);
  if (rise * rise < run && (1 - rise) * (1 - rise) < 1 - run)
    return latest.gap / (opposite.gap - latest.gap) * (dropped.gap / (opposite.gap - dropped.gap)) +
           (dropped.x() - latest.x()) / (opposite.x() - latest.x()) *
               (latest.gap / (dropped.gap - latest.gap)) *
               (opposite.gap / (dropped.gap - opposite.gap));
  return is_midway ? 1 / std::sqrt(1 - dropped.gap / latest.gap * (opposite.gap / latest.gap))
                   : 0.5;
}

// Narrows the closed range that holds the last place at which a test is false. ask(place) gives the
// test, and how far apart the functions are. `known` may have that distance for the first place of
// the range and for the one after its last. It asks at most as often as bisection would, and twice more.
template <class Ask>
std::array<std::int64_t, 2> interpolate(const std::array<std::int64_t, 2>& range,
                                        const std::array<std::optional<double>, 2>& known,
                                        const Ask& ask)
{
  constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
  std::array<Reading, 2> end{Reading{range[LEFT], -known[LEFT].value_or(unknown)},
                             Reading{range[RIGHT] + 1, known[RIGHT].value_or(unknown)}};
  Direction latest = LEFT;
  Reading dropped{0, unknown};
  const auto is_open = [&] { return end[LEFT].place + 1 < end[RIGHT].place; };
  const auto read = [&](std::int64_t guess) {
    const std::int64_t place = std::clamp(guess, end[LEFT].place + 1, end[RIGHT].place - 1);
    const auto [is_true, distance] = ask(place);
    latest = right_if(is_true);
    dropped = std::exchange(end[latest], Reading{place, is_true ? distance : -distance});
  };
  for (const Direction d : {LEFT, RIGHT})
    if (!known[d] && is_open())
      read(end[d].place);
  double share = 0.5;
  for (std::uint64_t budget = Offsets{range[LEFT]}.of(range[RIGHT]); budget != 0 && is_open();
       budget /= 2) {
    read(place_between(end[latest].place, end[other(latest)].place, share));
    const double guess = guess_share(end[latest], end[other(latest)], dropped, share == 0.5);
    share = guess > 0 && guess < 1 ? guess : 0.5;
  }
  return {end[LEFT].place, end[RIGHT].place - 1};
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_INTERPOLATION_H
