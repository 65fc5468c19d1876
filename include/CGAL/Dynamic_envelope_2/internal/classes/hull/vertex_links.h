// SPDX-License-Identifier: GPL-3.0-or-later

// Lists the vertices of a hull in constant time each, without a predicate.
//
// Each finite crossing of the tree is an edge of a chain of its subtree. The edges whose right end is
// a given point lie in that point's node and above it. If the point is a vertex of the whole chain, the
// highest of them is an edge of the whole chain, and its left end is the vertex before.
//
// A short climb finds that edge if it is in one of the lowest levels. If it is in a *high* node, the
// point has a *link* to the left end; otherwise its link is none. Most updates change only low nodes,
// and so no link. A hidden point keeps its link, which is right when the point is uncovered.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_VERTEX_LINKS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_VERTEX_LINKS_H

#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/primary_tree.h>

#include <algorithm>
#include <vector>

namespace CGAL::internal::envelope {

// Apart from rebalancing, an update changes the heights of the four lowest levels only.
inline constexpr int low_levels = 6;

// The left end of the highest edge that ends at a point, among the high nodes in O(log n), or among
// the low ones in O(1). It is none if they have no such edge.
template <bool among_high, class Chain>
Index left_end_before(const Chain& chain, Index point)
{
  Index found = none;
  for (Index w = point; w != none; w = chain.read(w).parent) {
    const bool is_high = Avl(chain).height(w) > low_levels;
    if (is_high && !among_high)
      break;
    const auto& edge = crossing_in(chain, chain.read(w));
    if (is_high == among_high && edge.curve[RIGHT] == point &&
        chain.order.infinity(edge.mark) == ZERO)
      found = edge.curve[LEFT];
  }
  return found;
}

// For a tree whose crossings are valid.
template <class Chain>
bool has_valid_links(const Chain& chain)
{
  bool valid = true;
  for_each_curve(chain, chain.root, [&](Index i) {
    valid = valid && chain.link(i) == left_end_before<true>(chain, i);
  });
  return valid;
}

// Appends the vertices that come before one of a chain's, from right to left.
template <class Chain>
void append_vertices_before(const Chain& chain, Index vertex, std::vector<Index>& vertices)
{
  const auto before = [&](Index i) {
    return chain.link(i) != none ? chain.link(i) : left_end_before<false>(chain, i);
  };
  for (Index i = before(vertex); i != none; i = before(i))
    vertices.push_back(i);
}

// The vertices of a chain, in lexicographic order.
template <class Chain>
std::vector<Index> chain_vertices(const Chain& chain)
{
  std::vector<Index> vertices;
  if (chain.root == none)
    return vertices;
  vertices.reserve(32);
  vertices.push_back(
      outermost_curve(chain.order, Primary_cursor<Chain>::vertex(chain, chain.root), RIGHT));
  append_vertices_before(chain, vertices.front(), vertices);
  std::reverse(vertices.begin(), vertices.end());
  return vertices;
}

// The vertices, counterclockwise from the lexicographically smallest.
template <class Hull>
std::vector<Index> hull_vertices(const Hull& hull)
{
  std::vector<Index> ring = chain_vertices(hull.chain(false));
  if (ring.size() > 1) {
    append_vertices_before(hull.chain(true), ring.back(), ring);
    ring.pop_back(); // both chains start at the smallest point
  }
  return ring;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_VERTEX_LINKS_H
