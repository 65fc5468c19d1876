// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUT_BATCH_DESCENT_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUT_BATCH_DESCENT_H

#include <CGAL/Dynamic_envelope_2/internal/layout/nodes.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/memory.h>

#include <array>
#include <cstddef>

namespace CGAL::internal::envelope {

inline constexpr std::size_t batch_size = 64;

// Finds the winners at up to batch_size queries. The descents take turns, one level each, so that
// their cache misses overlap. Sorted queries first go down together as far as they agree.
template <class Order, class Cursor, class Queries>
void find_winners(const Order& order, Cursor top, const Queries& queries, bool is_sorted,
                  std::array<Index, batch_size>& winners)
{
  while (is_sorted && !top.is_leaf()) {
    const bool is_after = order.is_after(queries.front(), top);
    if (is_after != order.is_after(queries.back(), top))
      break;
    top = top.child(right_if(is_after));
  }
  if (top.is_leaf()) {
    winners.fill(top.index());
    return;
  }
  std::array<Cursor, batch_size> cursors;
  std::array<std::size_t, batch_size> asked{};
  std::size_t active = queries.size();
  for (std::size_t k = 0; k < active; ++k) {
    cursors[k] = top;
    asked[k] = k;
  }
  while (active != 0) {
    std::size_t kept = 0;
    for (std::size_t k = 0; k < active; ++k) {
      const std::size_t query = asked[k];
      const Cursor next = cursors[k].child(right_if(order.is_after(queries[query], cursors[k])));
      if (next.is_leaf()) {
        winners[query] = next.index();
        continue;
      }
      prefetch(next.node());
      cursors[kept] = next;
      asked[kept++] = query;
    }
    active = kept;
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUT_BATCH_DESCENT_H
