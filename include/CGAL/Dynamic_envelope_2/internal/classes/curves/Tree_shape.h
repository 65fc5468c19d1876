// SPDX-License-Identifier: GPL-3.0-or-later

// Which nodes the merge tree has, and which of its leaves are free. It knows no geometry.
//
// Curves of about the same width form a tier. The leaves of a tier fill from left to right, with a
// node over every `arity` of them, and so on upwards until at most `arity` nodes are left. Those of
// all tiers are the children of the root. So a long curve meets short ones only in the root, and
// never has to fill the many gaps that a part of them leaves.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_TREE_SHAPE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_TREE_SHAPE_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdlib>
#include <stdexcept>
#include <vector>

namespace CGAL::internal::envelope {

// The number of a leaf is its tier, and then its place in the tier.
inline constexpr unsigned max_tiers = 8;
inline constexpr unsigned place_bits = 29;
inline constexpr Index place_mask = (Index{1} << place_bits) - 1;

// A value for each leaf.
template <class Leaf>
class Leaf_table
{
public:
  const Leaf& operator[](Index leaf) const
  {
    return m_tiers[leaf >> place_bits][leaf & place_mask];
  }
  Leaf& operator[](Index leaf) { return m_tiers[leaf >> place_bits][leaf & place_mask]; }

  void resize(unsigned tier, std::size_t size) { m_tiers[tier].resize(size); }

private:
  std::array<std::vector<Leaf>, max_tiers> m_tiers;
};

struct Tree_node
{
  static Tree_node root() { return {0, ~0U, 0}; }
  static Tree_node of_leaf(Index leaf) { return {leaf >> place_bits, 0, leaf & place_mask}; }

  bool is_root() const { return level == ~0U; }
  bool is_leaf() const { return level == 0; }
  Index leaf() const { return tier << place_bits | place; }

  bool operator==(const Tree_node& node) const
  {
    return tier == node.tier && level == node.level && place == node.place;
  }

  unsigned tier;
  unsigned level;
  Index place;
};

template <Index arity>
class Tree_shape
{
public:
  // The list that an inner node holds, or none.
  Index list(const Tree_node& node) const
  {
    return node.is_root() ? m_root : m_tiers[node.tier].lists[node.level - 1][node.place];
  }
  Index& list(const Tree_node& node)
  {
    return node.is_root() ? m_root : m_tiers[node.tier].lists[node.level - 1][node.place];
  }

  Tree_node parent(const Tree_node& node) const
  {
    return node.level == m_tiers[node.tier].top()
               ? Tree_node::root()
               : Tree_node{node.tier, node.level + 1, node.place / arity};
  }

  template <class Visit>
  void for_each_child(const Tree_node& node, const Visit& visit) const
  {
    const bool is_root = node.is_root();
    const std::size_t last_tier = is_root ? m_tiers.size() : node.tier + 1;
    for (unsigned tier = node.tier; tier < last_tier; ++tier) {
      const unsigned level = is_root ? m_tiers[tier].top() : node.level - 1;
      const Index last = std::min(arity * (node.place + 1), m_tiers[tier].width(level));
      for (Index place = arity * node.place; place < last; ++place)
        visit(Tree_node{tier, level, place});
    }
  }

  // Children come before their parents.
  template <class Visit>
  void for_each_inner_node(const Visit& visit) const
  {
    for (unsigned tier = 0; tier < m_tiers.size(); ++tier)
      for (unsigned level = 1; level <= m_tiers[tier].top(); ++level)
        for (Index place = 0; place < m_tiers[tier].width(level); ++place)
          visit(Tree_node{tier, level, place});
    visit(Tree_node::root());
  }

  std::size_t leaves() const { return m_leaves; }
  Index leaves(unsigned tier) const { return m_tiers[tier].leaves; }
  std::size_t leaves_in_use() const
  {
    std::size_t count = m_leaves;
    for (const Tier& tier : m_tiers)
      count -= tier.free.size();
    return count;
  }

  // The tier for a curve whose width has this binary exponent. It is the nearest in scale, unless that
  // is far and another tier can be had.
  unsigned tier_for(int scale)
  {
    constexpr int reach = 4;
    auto tier = std::min_element(m_tiers.begin(), m_tiers.end(), [&](const Tier& a, const Tier& b) {
      return std::abs(a.scale - scale) < std::abs(b.scale - scale);
    });
    if (tier == m_tiers.end() || std::abs(tier->scale - scale) > reach) {
      auto unused = std::find_if(m_tiers.begin(), m_tiers.end(),
                                 [](const Tier& t) { return t.free.size() == t.leaves; });
      if (unused == m_tiers.end() && m_tiers.size() < max_tiers)
        unused = m_tiers.emplace(m_tiers.end());
      if (unused != m_tiers.end()) {
        tier = unused;
        tier->scale = scale;
      }
    }
    return static_cast<unsigned>(tier - m_tiers.begin());
  }

  bool has_free_leaf(unsigned tier) const { return !m_tiers[tier].free.empty(); }

  Index take_leaf(unsigned tier) noexcept
  {
    CGAL_assertion(has_free_leaf(tier));
    const Index leaf = m_tiers[tier].free.back();
    m_tiers[tier].free.pop_back();
    return leaf;
  }

  // It allocates nothing: add_leaf() has made room.
  void free_leaf(Index leaf) noexcept { m_tiers[leaf >> place_bits].free.push_back(leaf); }

  // Adds a free leaf. If the tier is full, it first gets a node over all that it has, with the list
  // that make_list(node) returns. Other new nodes have no list.
  template <class Make_list>
  void add_leaf(unsigned number, const Make_list& make_list)
  {
    Tier& tier = m_tiers[number];
    if (tier.leaves + 3 > place_mask)
      throw std::length_error("a Dynamic_curve_envelope_2 holds at most 2^29 curves");
    if (tier.leaves == capacity(tier.top() + 1)) {
      tier.lists.reserve(tier.top() + 1);
      std::vector<Index> level{none};
      level.front() = make_list(Tree_node{number, tier.top() + 1, 0});
      tier.lists.push_back(std::move(level));
    }
    Index place = tier.leaves;
    for (std::vector<Index>& level : tier.lists)
      if ((place /= arity) == level.size())
        level.push_back(none);
    if (tier.free.capacity() == tier.leaves)
      tier.free.reserve(tier.leaves + tier.leaves / 2 + 4);
    tier.free.push_back(Tree_node{number, 0, tier.leaves++}.leaf());
    ++m_leaves;
  }

private:
  struct Tier
  {
    unsigned top() const { return static_cast<unsigned>(lists.size()); }
    Index width(unsigned level) const
    {
      return level == 0 ? leaves : static_cast<Index>(lists[level - 1].size());
    }

    int scale = 0;
    Index leaves = 0;
    std::vector<Index> free;
    std::vector<std::vector<Index>> lists; // by level from 1
  };

  static std::size_t capacity(unsigned level)
  {
    return level == 0 ? 1 : arity * capacity(level - 1);
  }

  std::vector<Tier> m_tiers;
  std::size_t m_leaves = 0;
  Index m_root = none;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_TREE_SHAPE_H
