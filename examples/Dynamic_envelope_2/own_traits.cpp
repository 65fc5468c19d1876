// SPDX-License-Identifier: GPL-3.0-or-later

// Whose signal reaches a car first, as masts come and go?

#include "Signal_traits.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/check_dynamic_envelope_traits_2.h>

#include <iostream>
#include <vector>

using Envelope = CGAL::Dynamic_envelope_2<Signal_traits>;

void print(const Envelope& envelope)
{
  for (const auto& edge : envelope.edges()) {
    std::cout << "mast at " << CGAL::to_double(edge.curve().place);
    if (!edge.right().is_unbounded())
      std::cout << " until " << CGAL::to_double(edge.right().point().x) << ", ";
  }
  std::cout << '\n';
}

int main()
{
  const Signal_traits traits(3);
  const std::vector<Signal_traits::Mast> masts{{0, 0}, {4, 4}, {8, 2}, {8, 2}, {12, 9}, {20, 0}};
  if (const auto fault =
          CGAL::check_dynamic_envelope_traits_2<Envelope>(masts.begin(), masts.end(), traits)) {
    std::cerr << fault->message << '\n';
    return 1;
  }

  Envelope envelope(masts.begin(), masts.end(), &traits);
  print(envelope);
  envelope.remove(envelope.locate({30, 0}));
  print(envelope);
}
