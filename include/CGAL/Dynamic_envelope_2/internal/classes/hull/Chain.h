// SPDX-License-Identifier: GPL-3.0-or-later

// Lets the code for one envelope work on either chain of a hull.
//
// A hull is one search tree of its points, in lexicographic order. Each node has two crossings: the
// edge that joins the lower hulls of its two subtrees, and the edge that joins their upper hulls. A
// view here shows the tree with only one of the two, and an update repairs both.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_CHAIN_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_CHAIN_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/vertex_links.h>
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
  std::array<Index, 2> link{none, none}; // in the lower chain and the upper; see vertex_links.h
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

// An update, as one chain sees it. It collects the points whose links it may have made wrong.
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

  friend BOOST_FORCEINLINE void note_names(Chain_edit& edit, Index w,
                                           const std::array<Index, 2>& fresh)
  {
    if (BOOST_UNLIKELY(Avl(edit.m_chain).height(w) > low_levels)) {
      edit.doubt_link_of(w);
      edit.doubt(fresh[RIGHT]);
    }
  }

  // For a node whose crossing may stop or start being that of a link.
  void doubt_link_of(Index w) { doubt(crossing_in(m_chain, m_chain.read(w)).curve[RIGHT]); }

  // To be called once the tree and its crossings are right again.
  void relink()
  {
    for (const Index point : m_doubted) {
      const bool is_named = crossing_in(m_chain, m_chain.read(point)).uses != 0; // or else removed
      const Index link = is_named ? left_end_before<true>(m_chain, point) : none;
      if (link != m_chain.link(point))
        m_edit.write(point).link[is_upper ? 1 : 0] = link;
    }
    m_doubted.clear();
  }

private:
  BOOST_NOINLINE void doubt(Index point)
  {
    if (point != none && (m_doubted.empty() || m_doubted.back() != point))
      m_doubted.push_back(point);
  }

  Edit& m_edit;
  Pool m_chain;
  boost::container::small_vector<Index, 64> m_doubted;
};

// A Crossing_repair for each chain.
template <class Order, class Edit>
class Both_repairs
{
public:
  Both_repairs(const Order& order, Edit& edit) : m_lower(order, edit), m_upper(order, edit) {}

  // These two build a tree, in which a node may be at any other height than it was.
  void start(Index e, Index before)
  {
    forget_links(e);
    each([&](auto repair) { repair.start(e, before); });
  }
  void merge(Index w)
  {
    forget_links(w);
    each([&](auto repair) { repair.merge(w); });
    resized(w);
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
    // The crossings of these two may have come down from high nodes, or be about to go up.
    const Index lifted = m_lower.pool().read(top).parent;
    if (Avl(m_lower.pool()).height(lifted) >= low_levels)
      for (const Index w : {top, lifted})
        doubt_links_of(w);
    each([&](auto repair) { repair.rotated(top, d); });
  }
  // It may have become high, or low by losing one level.
  BOOST_FORCEINLINE void resized(Index w)
  {
    if (BOOST_UNLIKELY(Avl(m_lower.pool()).height(w) >= low_levels))
      doubt_links_of(w);
  }
  void finish()
  {
    m_lower.relink();
    m_upper.relink();
  }

private:
  void forget_links(Index w) { m_lower.write(w).link = {none, none}; }

  void doubt_links_of(Index w)
  {
    m_lower.doubt_link_of(w);
    m_upper.doubt_link_of(w);
  }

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
