// SPDX-License-Identifier: GPL-3.0-or-later

// Answers many queries on one envelope tree at once. Each gets the answer that it would get alone;
// only the order of the memory accesses differs.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_BATCH_DESCENT_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_BATCH_DESCENT_H

#include <CGAL/Dynamic_envelope_2/internal/storage/nodes.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

namespace CGAL::internal::envelope {

inline constexpr std::size_t batch_size = 64;

// Finds the winners at up to batch_size queries. The descents take turns, one level each, so that
// their cache misses overlap. Sorted queries go down as one group, which splits where they differ.
template <class Order, class Cursor, class Queries>
void find_winners(const Order& order, const Cursor& top, const Queries& queries, bool is_sorted,
                  std::array<Index, batch_size>& winners)
{
  CGAL_assertion(!queries.empty() && queries.size() <= batch_size);
  struct Group
  {
    Cursor cursor;
    std::size_t first;
    std::size_t last;
  };
  std::array<std::array<Group, batch_size>, 2> levels;
  Group* end = levels[0].data();
  const auto enter = [&](const Cursor& cursor, std::size_t first, std::size_t last) {
    if (cursor.is_leaf()) {
      std::fill(winners.begin() + first, winners.begin() + last, cursor.index());
    } else {
      prefetch(cursor.node());
      *end++ = {cursor, first, last};
    }
  };
  const std::size_t width = is_sorted ? queries.size() : 1;
  for (std::size_t k = 0; k < queries.size(); k += width)
    enter(top, k, k + width);

  for (std::size_t level = 0; end != levels[level].data(); level ^= 1U) {
    const Group* const stop = std::exchange(end, levels[level ^ 1U].data());
    for (const Group* group = levels[level].data(); group != stop; ++group) {
      const auto& [cursor, first, last] = *group;
      const auto side = [&order, &vertex = cursor](const auto& query) {
        return right_if(order.is_after(query, vertex));
      };
      const Direction d = side(queries[first]);
      std::size_t split = last;
      if (last - first > 1 && side(queries[last - 1]) != d) {
        const auto* start = queries.data();
        split = static_cast<std::size_t>(
            std::partition_point(start + first + 1, start + last - 1,
                                 [&](const auto& query) { return side(query) == d; }) -
            start);
        enter(cursor.bare_child(other(d)), split, last);
      }
      enter(cursor.bare_child(d), first, split);
    }
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_BATCH_DESCENT_H
