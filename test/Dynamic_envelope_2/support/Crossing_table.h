// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CROSSING_TABLE_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CROSSING_TABLE_H

// Pseudo-lines with no geometry but the abscissae of their crossings, and envelope trees over them
// that brute force fills in: all that the tentative search needs.

#include <CGAL/Dynamic_envelope_2/internal/tree/search/tentative_search.h>

#include <algorithm>
#include <limits>
#include <vector>

namespace test {

namespace engine = CGAL::internal::envelope;
using engine::Index;

constexpr int never = std::numeric_limits<int>::max();

struct Vertex
{
  int x;
  std::array<Index, 2> curve;
};

// Also the search's order.
class Crossing_table
{
public:
  explicit Crossing_table(Index size) : m_size(size), m_x(std::size_t{size} * size, never) {}

  Index size() const { return m_size; }
  // Curve `a` wins up to this x, and the later curve `b` after it.
  int& x(Index a, Index b) { return m_x[a * m_size + b]; }
  int x(Index a, Index b) const { return m_x[a * m_size + b]; }

  // The best of the curves in [first, last) at `at`, or just after it.
  Index winner(Index first, Index last, int at, bool is_after) const
  {
    Index best = first;
    for (Index b = first + 1; b < last; ++b)
      if (x(best, b) != never && (x(best, b) < at || (is_after && x(best, b) == at)))
        best = b;
    return best;
  }

  // Where the envelope of [first, middle) hands over to that of [middle, last).
  Vertex handover(Index first, Index middle, Index last) const
  {
    int at = std::numeric_limits<int>::min();
    for (Index a = first; a < middle; ++a) {
      int beaten = never;
      for (Index b = middle; b < last; ++b)
        beaten = std::min(beaten, x(a, b));
      at = std::max(at, beaten);
    }
    return {at, {winner(first, middle, at, false), winner(middle, last, at, true)}};
  }

  struct Meeting
  {
    template <class Cut>
    bool is_at_most(const Cut& cut) const
    {
      return x <= cut.mark();
    }

    template <class Cut>
    bool is_at_least(const Cut& cut) const
    {
      return x >= cut.mark();
    }

    int x;
  };

  Meeting meeting(Index a, Index b) const { return {x(a, b)}; }
  static CGAL::Sign infinity(int mark) { return mark == never ? CGAL::POSITIVE : CGAL::ZERO; }

  template <class Cut>
  static CGAL::Comparison_result compare(const Cut& first, const Cut& second)
  {
    return static_cast<CGAL::Comparison_result>(int{first.mark() > second.mark()} -
                                                int{first.mark() < second.mark()});
  }

private:
  Index m_size;
  std::vector<int> m_x;
};

// A tree with the given curves at its leaves. Vertex k lies between leaves k - 1 and k.
template <bool may_hide_>
class Table_tree
{
  struct Node : Vertex
  {
    std::array<Index, 2> child;
  };

public:
  class Cursor
  {
  public:
    static constexpr bool may_hide = may_hide_;

    Cursor(const Table_tree* tree, Index vertex, Index leaf)
        : m_tree(tree), m_vertex(vertex), m_leaf(leaf)
    {
    }

    Index vertex() const { return m_vertex; }
    bool is_leaf() const { return m_vertex == 0; }
    int mark() const { return node().x; }
    Index curve(engine::Direction d) const { return is_leaf() ? m_leaf : node().curve[d]; }
    Index item(engine::Direction d) const { return curve(d); }
    Cursor child(engine::Direction d) const { return {m_tree, node().child[d], node().curve[d]}; }

    Cursor leaf_on(engine::Direction d) const { return {m_tree, 0, node().curve[d]}; }

  private:
    const Node& node() const { return m_tree->m_nodes[m_vertex]; }

    const Table_tree* m_tree;
    Index m_vertex;
    Index m_leaf;
  };

  // The tree over the curves in [first, last): all of them if it may hide, and else those on their
  // envelope. split(i, j) chooses the vertex at the top of leaves i to j - 1.
  template <class Split>
  Table_tree(const Crossing_table& table, Index first, Index last, const Split& split)
  {
    for (Index e = first; e < last; ++e)
      if (may_hide_ || has_edge(table, first, e, last))
        m_leaves.push_back(e);
    m_nodes.resize(m_leaves.size());
    m_root = build(table, 0, static_cast<Index>(m_leaves.size()), split, 0);
  }

  Cursor root() const { return {this, m_root, m_leaves.front()}; }
  int height() const { return m_height; }

private:
  static bool has_edge(const Crossing_table& table, Index first, Index e, Index last)
  {
    int from = std::numeric_limits<int>::min();
    int to = never;
    for (Index a = first; a < e; ++a)
      from = std::max(from, table.x(a, e));
    for (Index b = e + 1; b < last; ++b)
      to = std::min(to, table.x(e, b));
    return from < to;
  }

  template <class Split>
  Index build(const Crossing_table& table, Index i, Index j, const Split& split, int depth)
  {
    m_height = std::max(m_height, depth);
    if (j - i == 1)
      return 0;
    const Index k = split(i, j);
    m_nodes[k] = {table.handover(m_leaves[i], m_leaves[k], m_leaves[j - 1] + 1),
                  {build(table, i, k, split, depth + 1), build(table, k, j, split, depth + 1)}};
    return k;
  }

  std::vector<Index> m_leaves;
  std::vector<Node> m_nodes;
  Index m_root = 0;
  int m_height = 0;
};

inline Index in_the_middle(Index i, Index j) { return (i + j) / 2; }

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_CROSSING_TABLE_H
