// SPDX-License-Identifier: GPL-3.0-or-later

// Lets the code for one envelope work on either chain of a hull.
//
// A hull is one search tree of its points, in lexicographic order. Each node has two crossings: the
// edge that joins the lower hulls of its two subtrees, and the edge that joins their upper hulls. A
// view here shows the tree with only one of the two, and an update repairs both.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_CHAIN_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_CHAIN_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/vertex_links.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/nodes.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/Crossing_repair.h>

#include <boost/container/small_vector.hpp>

#include <array>
#include <type_traits>

namespace CGAL::internal::envelope {

// With a point of two doubles, a slot never touches three cache lines.
template <class Mark>
struct Hull_node : Implicit_node<Mark>
{
  Crossing<Mark> upper;
  std::array<Index, 2> link{none, none}; // to the next vertex of the lower chain, and of the upper
};

// The pool, as one chain sees it. `Flag` is bool, or a std::bool_constant where speed counts.
template <class Nodes, class Order, class Flag = bool>
struct Chain
{
  using Item = typename Nodes::Item;
  using Node = typename Nodes::Node;

  template <class Both>
  friend auto& crossing_in(const Chain& chain, Both& node)
  {
    return chain.is_upper ? node.upper : node;
  }

  const Node& read(Index i) const { return nodes->read(i); }
  const Item& item(Index i) const { return nodes->item(i); }
  BOOST_FORCEINLINE void prefetch(Index i) const { nodes->prefetch(i); }
  const auto& point(Index i) const { return item(i).curve(); }
  Index link(Index i) const { return read(i).link[is_upper ? 1 : 0]; }

  const Nodes* nodes;
  Flag is_upper;
  Order order;
  Index root; // for queries only
};

// An update, as one chain sees it.
template <class Order, class Edit, bool is_upper>
class Chain_edit
{
public:
  using Pool = Chain<typename Edit::Pool, Order, std::bool_constant<is_upper>>;

  Chain_edit(const Order& order, Edit& edit)
      : m_edit(edit), m_chain{&edit.pool(), {}, Order(order.traits(), is_upper), none}
  {
  }

  const Pool& pool() const { return m_chain; }
  auto& write(Index i) { return m_edit.write(i); }
  Crossing_repair<Order, Chain_edit> repair() { return {m_chain.order, *this}; }

  friend void note_names(Chain_edit& edit, const std::array<Index, 2>& old,
                         const std::array<Index, 2>& fresh)
  {
    constexpr Direction source = is_upper ? RIGHT : LEFT;
    if (old[source] != none && old[source] != fresh[source] &&
        edit.m_chain.link(old[source]) == old[other(source)])
      edit.m_stale.push_back(old[source]);
    if (fresh[source] != none)
      edit.m_stale.push_back(fresh[source]);
  }

  // To be called once the tree and its crossings are right again.
  void relink()
  {
    for (const Index point : m_stale)
      if (const Index link = find_link(m_chain, point); link != m_chain.link(point))
        m_edit.write(point).link[is_upper ? 1 : 0] = link;
    m_stale.clear();
  }

private:
  Edit& m_edit;
  Pool m_chain;
  boost::container::small_vector<Index, 64> m_stale; // the points whose links may have to change
};

// A Crossing_repair for each chain.
template <class Order, class Edit>
class Both_repairs
{
public:
  Both_repairs(const Order& order, Edit& edit) : m_lower(order, edit), m_upper(order, edit) {}

  void start(Index e, Index before)
  {
    each([&](auto repair) { repair.start(e, before); });
  }
  void merge(Index w)
  {
    each([&](auto repair) { repair.merge(w); });
  }
  bool attached(Index e, Index before)
  {
    each([&](auto repair) { repair.attached(e, before); });
    return true;
  }
  void detaching(Index e, Index heir)
  {
    each([&](auto repair) { repair.detaching(e, heir); });
  }
  void detached(Index e, Index lowest)
  {
    each([&](auto repair) { repair.detached(e, lowest); });
  }
  void rotated(Index top, Direction d)
  {
    each([&](auto repair) { repair.rotated(top, d); });
  }
  void finish()
  {
    m_lower.relink();
    m_upper.relink();
  }

private:
  template <class Step>
  void each(const Step& step)
  {
    step(m_lower.repair());
    step(m_upper.repair());
  }

  Chain_edit<Order, Edit, false> m_lower;
  Chain_edit<Order, Edit, true> m_upper;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_CHAIN_H
