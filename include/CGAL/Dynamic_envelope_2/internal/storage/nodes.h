// SPDX-License-Identifier: GPL-3.0-or-later

// The nodes of an envelope tree, and a cursor that descends through them.
//
// The curves are the leaves of a balanced tree, the primary tree. Each inner node stores the x at
// which the envelope of its left subtree hands over to that of its right subtree, and the two
// curves there.
//
// Leaves take no room of their own. Each curve shares a slot with the inner node that separates it
// from the curve before it, so the inner nodes form an ordinary search tree of the curves, and a
// missing child stands for a leaf: on the right the node's own curve, and on the left its
// predecessor. A descent thus touches one slot on each level. The first curve has no predecessor.
// Its node's crossing is at minus infinity, which hides the missing leaf from every search and
// query.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_NODES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_NODES_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Avl.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>

#include <array>

namespace CGAL::internal::envelope {

// What a node keeps for one envelope.
template <class Mark>
struct Crossing
{
  Crossing() : uses(0), stamp(0) {}

  // Where the envelopes of the two subtrees cross, the left one's curve there, and the right one's
  // just after. At an infinite crossing, the subtree that never wins names any curve of its own.
  Mark mark{};
  std::array<Index, 2> curve{none, none};
  std::uint16_t uses : 16 - stamp_bits; // how many crossings name this slot's curve
  std::uint16_t stamp : stamp_bits;     // the pool's; it is here because there is room
};

// Has the members of Avl_links, arranged so that a slot with a line of two 64-bit coefficients is
// one cache line.
template <class Mark, bool prefetches = true>
struct Implicit_node : Crossing<Mark>
{
  static constexpr bool names_grandchildren = false;

  std::array<std::uint8_t, 2> height{};
  Index parent = none;
  std::array<Index, 2> child{none, none};
};

template <class Mark>
struct Implicit_node<Mark, true> : Implicit_node<Mark, false>
{
  static constexpr bool names_grandchildren = true;

  // The children of each child, or any slot for a missing one. They are only prefetched, which lets
  // a descent wait for two levels at once.
  std::array<std::array<Index, 2>, 2> grandchild{};
};

// A hull keeps two envelopes in one tree, and overloads this for its two views of the pool.
template <class Pool, class Node>
Node& crossing_in(const Pool& /*pool*/, Node& node)
{
  return node;
}

// Every vertex of the envelope of a subtree is the crossing of one of its nodes, so the paper's
// trees Lambda are threaded through the same nodes by a second set of links.
template <class Mark>
struct Explicit_node : Implicit_node<Mark>
{
  // What a crossing hides of a child's envelope: the nearest vertex, and a tree of the others.
  struct Hidden
  {
    Index nearest = none;
    Index rest = none;
  };

  Avl_links vertex_links;
  std::array<Hidden, 2> hidden;
  // The vertices of the whole envelope, at the root or under an open node. In a node that is open on
  // one side only, those that show of the other side.
  Index envelope = none;
  std::array<bool, 2> is_open{}; // during an update: that child holds its whole envelope
};

template <class Pool, class Node>
BOOST_FORCEINLINE void prefetch_grandchildren([[maybe_unused]] const Pool& pool,
                                              [[maybe_unused]] const Node& node,
                                              [[maybe_unused]] Direction d)
{
  if constexpr (Node::names_grandchildren) {
    pool.prefetch(node.grandchild[d][LEFT]);
    pool.prefetch(node.grandchild[d][RIGHT]);
  }
}

template <class Pool>
BOOST_FORCEINLINE void prefetch_curves(const Pool& pool, Index w)
{
  pool.prefetch(crossing_in(pool, pool.read(w)).curve[LEFT]);
  pool.prefetch(crossing_in(pool, pool.read(w)).curve[RIGHT]);
}

// A position in an envelope tree: the primary tree, or else a tree Lambda.
template <class Pool, bool is_primary>
class Cursor
{
  using Node = typename Pool::Node;

public:
  static constexpr bool may_hide = is_primary;

  Cursor() = default;

  static Cursor vertex(const Pool& pool, Index i) { return Cursor(&pool, &pool.read(i), i); }
  static Cursor leaf(const Pool& pool, Index curve) { return Cursor(&pool, nullptr, curve); }

  bool is_leaf() const { return m_node == nullptr; }
  Index index() const { return m_index; }
  const Node* node() const { return m_node; }
  const auto& mark() const { return crossing_in(*m_pool, *m_node).mark; }
  BOOST_FORCEINLINE Index curve(Direction d) const
  {
    return is_leaf() ? m_index : crossing_in(*m_pool, *m_node).curve[d];
  }
  BOOST_FORCEINLINE const typename Pool::Item& item(Direction d) const
  {
    return m_pool->item(curve(d));
  }
  Cursor leaf_on(Direction d) const { return leaf(*m_pool, curve(d)); }

  BOOST_FORCEINLINE Cursor child(Direction d) const
  {
    if constexpr (is_primary)
      prefetch_grandchildren(*m_pool, *m_node, d);
    return bare_child(d);
  }

  // Without prefetching, for callers that keep the memory busy themselves.
  BOOST_FORCEINLINE Cursor bare_child(Direction d) const
  {
    Index next = none;
    if constexpr (is_primary)
      next = m_node->child[d];
    else
      next = m_node->vertex_links.child[d];
    return next == none ? leaf(*m_pool, crossing_in(*m_pool, *m_node).curve[d])
                        : vertex(*m_pool, next);
  }

private:
  Cursor(const Pool* pool, const Node* node, Index i) : m_pool(pool), m_node(node), m_index(i) {}

  const Pool* m_pool = nullptr;
  const Node* m_node = nullptr;
  Index m_index = none;
};

template <class Pool>
using Primary_cursor = Cursor<Pool, true>;

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_NODES_H
