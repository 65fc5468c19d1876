// SPDX-License-Identifier: GPL-3.0-or-later

// The Shape (see Linked_table.h) of lines whose slope and intercept are of type T.

#ifndef DYNAMIC_ENVELOPE_PYTHON_LINES_H
#define DYNAMIC_ENVELOPE_PYTHON_LINES_H

#include "Envelope_store.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

namespace dynamic_envelope {

template <class T, class Side>
struct Lines : Numeric_elements<2, T>,
               Envelope_tree<CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<T>, Side>>
{
  using X = T;

  template <class Pieces>
  static void split(const Row<2, T>& line, Pieces& pieces)
  {
    pieces.emplace_back(line[0], line[1]);
  }
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_LINES_H
