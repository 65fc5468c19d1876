// SPDX-License-Identifier: GPL-3.0-or-later

// Lists the curves of one or more envelope trees at one x, from the best to the worst.
//
// A descent finds the best curve of a subtree, and passes O(log n) other subtrees that hold all the
// rest. A heap keeps such subtrees, each under its best curve. Every curve that has not been listed
// is in exactly one of them, so the top of the heap is the next to list. Each curve costs O(log^2
// n).

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_BEST_FIRST_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_BEST_FIRST_H

#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <algorithm>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// Calls take(leaf) for the curves of the trees until that returns false. The first of a tree is its winner
// at the x, and the order only compares the query with stored crossings. For leaves,
//   is_present(leaf)   says whether the curve is defined at the x; if the best of a subtree is not, none is
//   is_better(a, b)    is a strict weak order of the curves that are present
template <class Order, class Roots, class Query, class Is_present, class Is_better, class Take>
void visit_best_first(const Order& order, const Roots& roots, const Query& query,
                      const Is_present& is_present, const Is_better& is_better, const Take& take)
{
  using Place = typename Roots::value_type;
  using Entry = std::pair<Place, Place>; // the best curve of a subtree, and that subtree
  const auto is_worse = [&](const Entry& a, const Entry& b) { return is_better(b.first, a.first); };
  std::priority_queue<Entry, std::vector<Entry>, decltype(is_worse)> heap(is_worse);
  const auto add = [&](const Place& subtree) {
    const Place best = winner_past_losers(order, subtree, query, [](const Place& /*loser*/) {});
    if (is_present(best))
      heap.emplace(best, subtree);
  };
  std::for_each(roots.begin(), roots.end(), add);
  while (!heap.empty() && take(heap.top().first)) {
    const Place subtree = heap.top().second;
    heap.pop();
    winner_past_losers(order, subtree, query, add);
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_BEST_FIRST_H
