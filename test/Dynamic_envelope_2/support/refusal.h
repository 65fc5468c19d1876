// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_REFUSAL_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_REFUSAL_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>

#include <optional>

namespace test {

using Cause = CGAL::Dynamic_envelope_error::Cause;

// The cause for which an action is refused, if it is.
template <class Action>
std::optional<Cause> refusal(const Action& action)
{
  try {
    action();
  } catch (const CGAL::Dynamic_envelope_error& error) {
    return error.cause();
  }
  return std::nullopt;
}

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_REFUSAL_H
