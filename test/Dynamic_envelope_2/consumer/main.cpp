// SPDX-License-Identifier: GPL-3.0-or-later

// This file and hull.cpp include the same headers, which must not define anything twice.

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>
#include <CGAL/Env_line_traits_2.h>

static_assert(CGAL_DYNAMIC_ENVELOPE_2_VERSION_NR > 0);

bool hull_works();

int main()
{
  CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<double>> envelope;
  envelope.insert({0.5, 1});
  return envelope.value_at(4) == 3 && hull_works() ? 0 : 1;
}
