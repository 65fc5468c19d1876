// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_DELAUNAY_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_DELAUNAY_H

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_hierarchy_2.h>

namespace bench {

using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;

// What CGAL offers for a hull with removal. The points must be distinct.
struct Delaunay
    : CGAL::Triangulation_hierarchy_2<CGAL::Delaunay_triangulation_2<
          Epick, CGAL::Triangulation_data_structure_2<CGAL::Triangulation_hierarchy_vertex_base_2<
                     CGAL::Triangulation_vertex_base_2<Epick>>>>>
{
  std::size_t size() const { return number_of_vertices(); }
};

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_DELAUNAY_H
