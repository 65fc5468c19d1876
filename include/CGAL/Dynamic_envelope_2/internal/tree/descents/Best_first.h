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
#include <optional>
#include <vector>

namespace CGAL::internal::envelope {

// `Judge` provides, for leaves of the trees,
//   is_present(leaf)   whether the curve is defined at the x; if the best of a subtree is not, none is
//   is_better(a, b)    a strict weak order of the curves that are present
template <class Order, class Pool, class Judge, class Query = typename Order::Query>
class Best_first
{
public:
  using Leaf = Primary_cursor<Pool>;

  // The order only compares the query with stored crossings. All three must outlive this object.
  Best_first(const Order& order, const Query& query, const Judge& judge)
      : m_order(order), m_query(query), m_judge(judge)
  {
  }

  void add_tree(const Pool& pool, Index root)
  {
    if (root != none)
      add(Leaf::vertex(pool, root));
  }

  // The best curve that has not been listed, or nothing. The first of a tree is its winner at the x.
  std::optional<Leaf> next()
  {
    if (m_listed) {
      winner_past_losers(m_order, *m_listed, m_query, [this](const Leaf& loser) { add(loser); });
      m_listed.reset();
    }
    if (m_heap.empty())
      return std::nullopt;
    std::pop_heap(m_heap.begin(), m_heap.end(), is_worse());
    const Entry best = m_heap.back();
    m_heap.pop_back();
    m_listed = best.subtree;
    return best.winner;
  }

private:
  struct Entry
  {
    Leaf subtree;
    Leaf winner;
  };

  auto is_worse() const
  {
    return [this](const Entry& a, const Entry& b) { return m_judge.is_better(b.winner, a.winner); };
  }

  void add(const Leaf& subtree)
  {
    const Leaf best = winner_past_losers(m_order, subtree, m_query, [](const Leaf& /*loser*/) {});
    if (m_judge.is_present(best)) {
      m_heap.push_back({subtree, best});
      std::push_heap(m_heap.begin(), m_heap.end(), is_worse());
    }
  }

  const Order& m_order;
  const Query& m_query;
  const Judge& m_judge;
  std::vector<Entry> m_heap;
  std::optional<Leaf>
      m_listed; // the subtree of the last curve; it is split only if more are wanted
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_BEST_FIRST_H
