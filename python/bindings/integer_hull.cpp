// SPDX-License-Identifier: GPL-3.0-or-later

// ConvexHull with dtype=int.

#include "Hull_store.h"

#include <CGAL/Simple_cartesian.h>

namespace dynamic_envelope {

std::unique_ptr<Hull> make_integer_hull()
{
  return std::make_unique<Hull_store<CGAL::Simple_cartesian<std::int64_t>>>();
}

} // namespace dynamic_envelope
