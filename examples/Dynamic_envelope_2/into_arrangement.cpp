// SPDX-License-Identifier: GPL-3.0-or-later

// Puts the edges of two envelopes into one arrangement, whose faces are the regions between them.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Dynamic_envelope_2.h>

#include <iostream>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = CGAL::Arr_linear_traits_2<Kernel>;

template <class Envelope>
void add_edges(const Envelope& envelope, CGAL::Arrangement_2<Traits>& arrangement)
{
  //! [trim]
  auto trim = envelope.traits()->trim_2_object();
  for (const auto& edge : envelope.edges(-10, 10)) {
    if (edge.source() == edge.target())
      CGAL::insert_point(arrangement, edge.source());
    else
      CGAL::insert(arrangement, trim(edge.curve(), edge.source(), edge.target()));
  }
  //! [trim]
}

int main()
{
  using Line = Kernel::Line_2;
  const CGAL::Dynamic_envelope_2<Traits> roof{Line(1, -1, 4), Line(0, -1, 3), Line(-1, -1, 4)};
  const CGAL::Dynamic_envelope_2<Traits, CGAL::Upper_envelope_tag> ground{Line(1, -1, 0),
                                                                          Line(-1, -1, 0)};
  CGAL::Arrangement_2<Traits> arrangement;
  add_edges(roof, arrangement);
  add_edges(ground, arrangement);
  std::cout << arrangement.number_of_vertices() << " vertices, " << arrangement.number_of_edges()
            << " edges, " << arrangement.number_of_faces() << " faces\n";
}
