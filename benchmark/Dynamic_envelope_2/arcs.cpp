// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "queries_and_updates.h"
#include "shapes.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

namespace bench {
namespace {

template <class Envelope, int least_radius = greatest_radius>
Counters arcs(std::size_t n)
{
  return queries_and_updates<Envelope>(semicircles(n, least_radius),
                                       query_points<Arc_traits::Point_2>(n, 10 * greatest_radius));
}

} // namespace

void add_arcs()
{
  for (const std::size_t n : {10000, 100000}) {
    add("semicircles/implicit", n, arcs<CGAL::Dynamic_envelope_2<Arc_traits>>);
    add("curves/mixed_semicircles", n,
        arcs<CGAL::Dynamic_curve_envelope_2<Arc_traits>, greatest_radius / 100>);
  }
  add("semicircles/explicit", 100000,
      arcs<CGAL::Dynamic_envelope_2<Arc_traits, CGAL::Lower_envelope_tag,
                                    CGAL::Explicit_layout_tag>>);
  add("semicircles/pseudo_segments", 10000,
      arcs<CGAL::Dynamic_pseudo_segment_envelope_2<Arc_traits>>);
}

} // namespace bench
