// SPDX-License-Identifier: GPL-3.0-or-later

// Which nodes the merge tree has, and where each leaf hangs. It knows the curves only by rough bounds
// on their x-ranges.
//
// Curves of like width and place form a grove. A grove has a node over every `arity` of its leaves,
// and so on upwards until at most `arity` nodes are left. Those of all groves are the children of the
// root.
//
// So a short curve has few ancestors, and only its neighbours can fill the hole that it leaves. A long
// curve meets short ones only in the root, and never fills the many gaps that a part of them leaves.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_TREE_SHAPE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_TREE_SHAPE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Groves.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Side_table.h>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// A value for each leaf.
template <class Value>
using Leaf_table = Side_table<Value, 10>;

struct Tree_node
{
  static Tree_node root() { return {nullptr, 1, 0}; }

  bool is_root() const { return grove == nullptr; }
  bool is_leaf() const { return level == 0; }

  // None in a vacant place.
  Index leaf() const { return grove->leaves[place] < Grove::vacant ? grove->leaves[place] : none; }

  bool operator==(const Tree_node& node) const
  {
    return grove == node.grove && level == node.level && place == node.place;
  }

  const Grove* grove;
  unsigned level;
  Index place;
};

template <Index arity>
class Tree_shape
{
public:
  Tree_node node_of(Index leaf) const { return m_seats[leaf]; }

  // The list that an inner node holds, or none.
  Index list(const Tree_node& node) const
  {
    return node.is_root() ? m_root : node.grove->lists[node.level - 1][node.place];
  }
  Index& list(const Tree_node& node)
  {
    return node.is_root() ? m_root : own(*node.grove).lists[node.level - 1][node.place];
  }

  static Tree_node parent(const Tree_node& node)
  {
    return node.level == node.grove->top()
               ? Tree_node::root()
               : Tree_node{node.grove, node.level + 1, node.place / arity};
  }

  // Calls visit(first, count) for rows of at most `arity` children, with all that can have a curve
  // over a window. Further arguments are those of Groves::for_each().
  template <class Visit, class... Skipping>
  void for_each_row(const Tree_node& node, const Bounds& window, const Visit& visit,
                    const Skipping&... skipping) const
  {
    if (!node.is_root()) {
      const Tree_node first{node.grove, node.level - 1, arity * node.place};
      return visit(first, (std::min)(arity, node.grove->width(first.level) - first.place));
    }
    const auto visit_top = [&](const Grove& grove) {
      visit(Tree_node{&grove, grove.top(), 0}, grove.width(grove.top()));
    };
    groves.for_each(window, visit_top, skipping...);
  }

  template <class Visit>
  void for_each_child(const Tree_node& node, const Bounds& window, const Visit& visit) const
  {
    for_each_row(node, window, [&](Tree_node child, Index count) {
      for (; count > 0; --count, ++child.place)
        visit(child);
    });
  }

  // Children come before their parents.
  template <class Visit>
  void for_each_inner_node(const Visit& visit) const
  {
    groves.for_each({}, [&](const Grove& grove) { for_each_inner_node(grove, visit); });
    visit(Tree_node::root());
  }

  // The number of leaves in use, and of those that it keeps room for.
  std::size_t size() const { return m_size; }
  std::size_t room() const { return std::max<std::size_t>(m_places, m_numbers); }

  // The number that the next leaf gets.
  Index next_leaf() const { return m_free == none ? m_numbers : m_free; }

  // Hangs a leaf for a curve, and returns it. If its grove is full, that first gets a node over all
  // that it has, with the list that make_list(node) returns. Other new nodes have no list.
  template <class Make_list>
  Index add_leaf(const Bounds& curve, const Make_list& make_list)
  {
    const Index leaf = next_leaf();
    if (leaf + 1 >= Grove::vacant)
      throw std::length_error("a Dynamic_curve_envelope_2 holds fewer than 2^31 curves");
    m_seats.make(leaf);
    Grove& grove = groves.find_or_make(curve);
    Index place = grove.first_vacant;
    if (place == none) {
      place = grove.width(0);
      add_place(grove, make_list);
    }
    const Index next = std::exchange(grove.leaves[place], leaf);
    grove.first_vacant = next == none ? none : next - Grove::vacant;
    if (m_free == none)
      ++m_numbers;
    else
      m_free = m_seats[leaf].place;
    m_seats[leaf] = {&grove, 0, place};
    ++grove.size;
    ++m_size;
    return leaf;
  }

  // A grove goes with its last leaf, and then calls drop(list) for each of its nodes.
  template <class Drop>
  void remove_leaf(Index leaf, const Drop& drop) noexcept
  {
    Tree_node& seat = m_seats[leaf];
    CGAL_assertion(seat.leaf() == leaf);
    Grove& grove = own(*seat.grove);
    grove.leaves[seat.place] = std::exchange(grove.first_vacant, seat.place) | Grove::vacant;
    seat = {nullptr, 0, std::exchange(m_free, leaf)};
    --m_size;
    grove.has_shrunk = true;
    if (--grove.size != 0)
      return;
    for_each_inner_node(grove, [&](const Tree_node& node) { drop(list(node)); });
    m_places -= grove.leaves.size();
    groves.erase(grove);
  }

  Groves groves;

private:
  // All groves are this object's.
  static Grove& own(const Grove& grove) { return const_cast<Grove&>(grove); }

  static std::size_t capacity(unsigned level)
  {
    return level == 0 ? 1 : arity * capacity(level - 1);
  }

  template <class Visit>
  static void for_each_inner_node(const Grove& grove, const Visit& visit)
  {
    for (unsigned level = 1; level <= grove.top(); ++level)
      for (Index place = 0; place < grove.width(level); ++place)
        visit(Tree_node{&grove, level, place});
  }

  template <class Make_list>
  void add_place(Grove& grove, const Make_list& make_list)
  {
    if (grove.leaves.size() == capacity(grove.top() + 1)) {
      grove.lists.reserve(grove.top() + 1);
      std::vector<Index> level{none};
      level.front() = make_list(Tree_node{&grove, grove.top() + 1, 0});
      grove.lists.push_back(std::move(level));
    }
    Index place = grove.width(0);
    for (std::vector<Index>& level : grove.lists)
      if ((place /= arity) == level.size())
        level.push_back(none);
    grove.leaves.push_back(none);
    ++m_places;
  }

  Leaf_table<Tree_node> m_seats; // that of a free number has the next one as its place
  Index m_numbers = 0;           // ever given to leaves
  Index m_free = none;
  std::size_t m_size = 0;
  std::size_t m_places = 0;
  Index m_root = none;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_TREE_SHAPE_H
