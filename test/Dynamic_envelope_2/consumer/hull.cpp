// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>
#include <CGAL/Env_line_traits_2.h>
#include <CGAL/Simple_cartesian.h>

bool hull_works()
{
  CGAL::Dynamic_convex_hull_2<CGAL::Simple_cartesian<CGAL::Exact_rational>> hull;
  hull.insert({0, 0});
  hull.insert({2, 2});
  return hull.bounded_side({1, 1}) == CGAL::ON_BOUNDARY;
}
