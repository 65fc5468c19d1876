// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_COSTS_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_COSTS_H

#include "Archetype.h"

namespace test {

// How far an action moves a counter of the archetypes' meter.
template <class Action>
long cost(const Action& action, const long& counter = meter.ticks)
{
  const long before = counter;
  action();
  return counter - before;
}

inline Bare_point on_axis(int x) { return Bare_point({x, 0}); }

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_COSTS_H
