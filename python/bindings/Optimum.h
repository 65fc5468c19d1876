// SPDX-License-Identifier: GPL-3.0-or-later

// The answer of minimize() and maximize(). Unlike the other public classes it is compiled, and makes
// its arrays on demand: a Python object with two arrays would cost more than finding the optimum.

#ifndef DYNAMIC_ENVELOPE_PYTHON_OPTIMUM_H
#define DYNAMIC_ENVELOPE_PYTHON_OPTIMUM_H

#include "Collection.h"

#include <array>

namespace dynamic_envelope {

struct Optimum
{
  enum Status { OPTIMAL, UNBOUNDED, INFEASIBLE }; // pickles store these numbers

  Status status = INFEASIBLE;
  std::array<double, 2> x{};
  double value = 0;
  std::array<Id, 2> basis{no_id, no_id};
};

void def_optimum(nb::module_& module);

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_OPTIMUM_H
