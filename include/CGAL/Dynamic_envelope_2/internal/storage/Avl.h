// SPDX-License-Identifier: GPL-3.0-or-later

// AVL trees whose nodes are named by indices: linking, unlinking, rebalancing, joining and walking.
//
// The heights of a node's two subtrees differ by at most one, and the node stores both. The
// algorithms know nothing of what else a node holds; they tell an accessor of each change, so that
// it can keep that up to date.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_AVL_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_AVL_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdlib>

namespace CGAL::internal::envelope {

// An AVL tree of 2^32 nodes has at most 46 levels; an update adds one until it rebalances.
inline constexpr std::size_t max_height = 48;

// A node keeps the heights of its subtrees, so that rebalancing never has to load a sibling.
struct Avl_links
{
  std::array<Index, 2> child{none, none};
  Index parent = none;
  std::array<std::uint8_t, 2> height{};
};

// The part of an accessor (see Avl) for nodes that keep nothing about their subtrees.
struct Plain_links
{
  static void linked(Index /*i*/, Direction /*d*/) {}
  static void resized(Index /*i*/) {}

  template <class Relink>
  static void rotate(Index /*top*/, Direction /*d*/, const Relink& relink)
  {
    relink();
  }
};

// AVL algorithms over an accessor, knowing nothing of what the nodes hold. `Nodes` provides
//   read(i), write(i)      the members of Avl_links for node i
//   linked(i, d)           is told that node i has a new child on side d
//   resized(i)             is told that rebalancing has given a subtree of node i a new height
//   rotate(top, d, relink) calls relink(), which lifts the child of `top` on side d above it
// The const members need read() only.
template <class Nodes>
class Avl
{
public:
  explicit Avl(Nodes& nodes) : m_nodes(nodes) {}

  int height(Index i) const
  {
    return i == none ? 0 : 1 + (std::max)(read(i).height[LEFT], read(i).height[RIGHT]);
  }

  // The first or last node under `i`.
  Index extreme(Index i, Direction d) const
  {
    while (i != none && read(i).child[d] != none)
      i = read(i).child[d];
    return i;
  }

  // The node before or after `i`.
  Index neighbour(Index i, Direction d) const
  {
    if (read(i).child[d] != none)
      return extreme(read(i).child[d], other(d));
    Index parent = read(i).parent;
    while (parent != none && read(parent).child[d] == i) {
      i = parent;
      parent = read(i).parent;
    }
    return parent;
  }

  // Whether `i` is in the subtree of `top`, in O(height of top).
  bool is_under(Index i, Index top) const
  {
    const int limit = height(top);
    while (i != none && height(i) < limit)
      i = read(i).parent;
    return top != none && i == top;
  }

  // Whether the links, heights and balance of the subtree are right.
  bool is_valid(Index i, Index parent = none) const
  {
    if (i == none)
      return true;
    const auto& node = read(i);
    const auto holds = [&](Direction d) {
      return node.height[d] == height(node.child[d]) && is_valid(node.child[d], i);
    };
    return node.parent == parent && std::abs(lean(i)) <= 1 && holds(LEFT) && holds(RIGHT);
  }

  // Hangs `i` in an empty place. rebalance(parent) must follow.
  void attach(Index i, Index parent, Direction d, Index& root)
  {
    CGAL_assertion((parent == none ? root : read(parent).child[d]) == none);
    make_top(i, none, none);
    if (parent == none)
      root = i;
    else
      set_child(parent, d, i, 1);
  }

  // Takes `i` out; if it has a right subtree, its successor takes its place. Returns the lowest
  // node that lost a descendant, for which rebalance() must follow.
  Index detach(Index i, Index& root)
  {
    if (read(i).child[RIGHT] == none)
      return bypass(i, LEFT, root);
    const Index heir = neighbour(i, RIGHT);
    const Index lowest = bypass(heir, RIGHT, root);
    replace(i, heir, root);
    for (const Direction d : {LEFT, RIGHT})
      set_child(heir, d, read(i).child[d], read(i).height[d]);
    return lowest == i ? heir : lowest;
  }

  // Restores the balance from `i`, whose own heights are right, upwards.
  void rebalance(Index i, Index& root)
  {
    while (i != none) {
      if (std::abs(lean(i)) > 1)
        i = repair(i, root);
      const Index parent = read(i).parent;
      if (parent == none)
        return;
      const Direction d = side_of(i, parent);
      if (read(parent).height[d] == height(i))
        return;
      m_nodes.write(parent).height[d] = static_cast<std::uint8_t>(height(i));
      m_nodes.resized(parent);
      i = parent;
    }
  }

  // A perfectly balanced tree of the nodes in [first, last), in which no right subtree is the
  // larger. It calls done(a node's position) as soon as the subtree of that node is complete.
  template <class Done>
  Index build(const Index* first, const Index* last, const Done& done)
  {
    if (first == last)
      return none;
    const Index* middle = first + (last - first) / 2;
    const Index left = build(first, middle, done);
    make_top(*middle, left, build(middle + 1, last, done));
    done(middle);
    return *middle;
  }

  // One tree of `left`, `middle` and `right`, in O(1 + the difference of their heights).
  Index join(Index left, Index middle, Index right)
  {
    if (std::abs(height(left) - height(right)) <= 1)
      return make_top(middle, left, right);
    const Direction d = right_if(height(left) > height(right));
    std::array<Index, 2> trees{left, right};
    Index root = trees[other(d)];
    Index parent = root;
    while (read(parent).height[d] > height(trees[d]) + 1)
      parent = read(parent).child[d];
    trees[other(d)] = read(parent).child[d];
    make_top(middle, trees[LEFT], trees[RIGHT]);
    set_child(parent, d, middle, height(middle));
    rebalance(parent, root);
    return root;
  }

  // Cuts the tree that holds `i` into the nodes before it and those after it, in O(log n).
  std::array<Index, 2> split(Index i)
  {
    std::array<Index, 2> parts{uproot(read(i).child[LEFT]), uproot(read(i).child[RIGHT])};
    for (Index parent = read(i).parent; parent != none;) {
      const Index next = read(parent).parent;
      const Direction d = other(side_of(i, parent));
      const Index beyond = uproot(read(parent).child[d]);
      parts[d] = d == LEFT ? join(beyond, parent, parts[d]) : join(parts[d], parent, beyond);
      i = parent;
      parent = next;
    }
    return parts;
  }

private:
  const auto& read(Index i) const { return m_nodes.read(i); }
  int lean(Index i) const { return read(i).height[RIGHT] - read(i).height[LEFT]; }
  Direction side_of(Index i, Index parent) const
  {
    return right_if(read(parent).child[RIGHT] == i);
  }

  Index uproot(Index i)
  {
    if (i != none)
      m_nodes.write(i).parent = none;
    return i;
  }

  void set_child(Index parent, Direction d, Index child, int child_height)
  {
    auto& node = m_nodes.write(parent);
    node.child[d] = child;
    node.height[d] = static_cast<std::uint8_t>(child_height);
    if (child != none)
      m_nodes.write(child).parent = parent;
    m_nodes.linked(parent, d);
  }

  Index make_top(Index i, Index left, Index right)
  {
    uproot(i);
    set_child(i, LEFT, left, height(left));
    set_child(i, RIGHT, right, height(right));
    return i;
  }

  // Puts `heir` where `i` hangs, and leaves the parent's record of the height as it is.
  void replace(Index i, Index heir, Index& root)
  {
    const Index parent = read(i).parent;
    if (parent == none) {
      root = uproot(heir);
      return;
    }
    const Direction d = side_of(i, parent);
    set_child(parent, d, heir, read(parent).height[d]);
  }

  // Puts the only subtree of `i`, on side `d`, where `i` hangs. Returns the parent.
  Index bypass(Index i, Direction d, Index& root)
  {
    CGAL_assertion(read(i).child[other(d)] == none);
    const Index parent = read(i).parent;
    if (parent == none)
      root = uproot(read(i).child[d]);
    else
      set_child(parent, side_of(i, parent), read(i).child[d], read(i).height[d]);
    return parent;
  }

  Index lift(Index top, Direction d, Index& root)
  {
    const Index child = read(top).child[d];
    m_nodes.rotate(top, d, [&] {
      replace(top, child, root);
      set_child(top, d, read(child).child[other(d)], read(child).height[other(d)]);
      set_child(child, other(d), top, height(top));
    });
    return child;
  }

  Index repair(Index top, Index& root)
  {
    CGAL_assertion(std::abs(lean(top)) > 1);
    const Direction heavy = right_if(lean(top) > 0);
    const Index child = read(top).child[heavy];
    if (read(child).height[other(heavy)] > read(child).height[heavy])
      lift(child, other(heavy), root);
    return lift(top, heavy, root);
  }

  Nodes& m_nodes;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_AVL_H
