// SPDX-License-Identifier: GPL-3.0-or-later

// Code written for CGAL's static envelope reads a dynamic one.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Envelope_diagram_1.h>

#include <iostream>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = CGAL::Arr_linear_traits_2<Kernel>;
using Diagram = CGAL::Envelope_diagram_1<Traits>;

void print(const Diagram& diagram)
{
  for (const auto* edge = diagram.leftmost(); edge != diagram.rightmost();
       edge = edge->right()->right())
    std::cout << edge->right()->number_of_curves() << " lines meet at " << edge->right()->point()
              << '\n';
}

int main()
{
  CGAL::Dynamic_envelope_2<Traits> envelope;
  for (const int slope : {2, 1, 0})
    envelope.insert(Kernel::Line_2(slope, -1, 1 - slope)); // through (1, 1)
  envelope.insert(Kernel::Line_2(-1, -1, 4));

  //! [export]
  Diagram diagram;
  envelope.export_diagram(diagram);
  print(diagram);
  //! [export]
}
