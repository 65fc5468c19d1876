// SPDX-License-Identifier: GPL-3.0-or-later

// Ways to draw the points of a hull that make it degenerate.

#ifndef DYNAMIC_ENVELOPE_2_TEST_HULL_SPOTS_H
#define DYNAMIC_ENVELOPE_2_TEST_HULL_SPOTS_H

#include "support/Random.h"

#include <array>
#include <cmath>

namespace test::spots {

using Spot = std::array<double, 2>;
using Draw = Spot (*)(Random&);

inline double whole(Random& random, int limit) { return random.between(-limit, limit); }

inline Spot on_grid(Random& random) { return {whole(random, 3), whole(random, 3)}; }
inline Spot on_vertical_line(Random& random)
{
  return {random.one_in(12) ? 1.0 : 0.0, whole(random, 3)};
}

inline Spot on_slanted_line(Random& random)
{
  const double t = whole(random, 4);
  return {t, random.one_in(12) ? 1 : -2 * t};
}

inline Spot on_circle(Random& random)
{
  const double angle = random.between(0, 47) * std::acos(-1.0) / 24;
  return {std::cos(angle), std::sin(angle)};
}

inline Spot nearly_collinear(Random& random)
{
  const double t = random.between(1, 9) / 10.0;
  return {t, t / 3 + whole(random, 2) * 0x1p-55};
}

inline Spot huge_or_tiny(Random& random)
{
  const auto draw = [&] {
    return std::ldexp(whole(random, 3), random.pick(std::vector{-1074, -600, 0, 600, 1022}));
  };
  return {draw(), draw()};
}

} // namespace test::spots

#endif // DYNAMIC_ENVELOPE_2_TEST_HULL_SPOTS_H
