// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_FAILURES_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_FAILURES_H

#include "catch.h"
#include "heap.h"

#include <functional>
#include <new>
#include <vector>

namespace test {

using Snapshot = std::function<std::vector<const void*>()>;

// Runs an action with its k-th step throwing a Fault, for every k until it goes through. Each failure
// must leave state() as it was. Returns the number of failures.
template <class Fault>
long fail_at_every(const long& steps, long& fails_at, const std::function<void()>& action,
                   const Snapshot& state)
{
  const auto before = state();
  for (long k = 1;; ++k) {
    fails_at = steps + k;
    try {
      action();
      fails_at = 0;
      return k - 1;
    } catch (const Fault&) {
      fails_at = 0;
    }
    CAPTURE(k);
    REQUIRE(state() == before);
  }
}

inline long fail_at_every_allocation(const std::function<void()>& action, const Snapshot& state)
{
  return fail_at_every<std::bad_alloc>(heap.allocations, heap.fails_at, action, state);
}

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_FAILURES_H
