// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_ORACLE_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_ORACLE_H

#include "Shape.h"

#include <map>
#include <vector>

namespace test {

using Id = int;
using Ids = std::vector<Id>; // sorted, where the order means nothing
constexpr Id nobody = -1;

// An x with the curves that attain the envelope there.
struct Probe
{
  Q x;
  Ids best;
};

// Exact brute force.
struct Oracle
{
  Ids attaining(const Q& x) const;

  // The curves that pass through (x, y) or on the envelope's side of it.
  Ids beyond(const Q& x, const Q& y) const;

  bool is_unbeaten(const Shape& shape, const Q& x) const;

  // In order: every end and bend, every crossing on the envelope, the given abscissae, and one x in
  // each interval between those. Where crossings are irrational, a grid stands in for them.
  std::vector<Probe> probes(std::vector<Q> xs = {}) const;

  Side side;
  std::map<Id, Shape> curves;
};

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_ORACLE_H
