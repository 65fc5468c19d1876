// SPDX-License-Identifier: GPL-3.0-or-later

// CTest compiles this with MISUSE, and looks for a message for each mistake.

#include "support/Archetype.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>
#include <CGAL/Env_line_traits_2.h>

#ifdef MISUSE
using Functions = CGAL::Env_function_traits_2<long (*)(std::int64_t)>;
using Lines = CGAL::Env_line_traits_2<int>;

static_assert(sizeof(CGAL::Dynamic_curve_envelope_2<Functions>) > 0);

void misuse(const CGAL::Dynamic_envelope_2<Functions>& functions,
            const CGAL::Dynamic_envelope_2<Lines>& lines)
{
  int diagram = 0;
  functions.export_diagram(diagram);
  lines.locate(0.5);
  lines.curves_above({0, 0}, static_cast<CGAL::Dynamic_envelope_2<Lines>::Curve_handle*>(nullptr));
  const CGAL::Dynamic_envelope_2<Functions> without_range;
}

void misuse(const CGAL::Dynamic_envelope_2<test::Bounded_archetype>& without_coordinate)
{
  without_coordinate.value_as<double>(3.5);
}
#endif
