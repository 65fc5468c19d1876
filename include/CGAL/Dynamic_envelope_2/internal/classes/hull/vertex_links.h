// SPDX-License-Identifier: GPL-3.0-or-later

// Links each vertex of a hull to the next one, so that all h are listed in O(h) without a predicate.
//
// Each finite crossing of the tree is an edge of the hull of its subtree, directed counterclockwise.
// In each chain, a point is linked to the target of the highest such edge that starts at it, or to
// none. If the point is a vertex of the whole chain, no higher edge hides that one, so it is an edge
// of the whole chain too. A point that is hidden keeps its link, which is right once it shows again.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_VERTEX_LINKS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_VERTEX_LINKS_H

#include <CGAL/Dynamic_envelope_2/internal/tree/updates/primary_tree.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::internal::envelope {

// The upper chain runs from right to left in the tree.
template <class Chain>
Direction in_tree(const Chain& chain, Direction d)
{
  return chain.is_upper ? other(d) : d;
}

// What the link of a point has to be. All crossings that name the point are above its leaf, and it
// counts them, so the climb ends at the last of them.
template <class Chain>
Index find_link(const Chain& chain, Index point)
{
  Index link = none;
  unsigned missing = crossing_in(chain, chain.read(point)).uses;
  if (missing == 0)
    return link;
  const Index below = Avl(chain).extreme(chain.read(point).child[RIGHT], LEFT);
  for (Index w = below == none ? point : below; missing != 0; w = chain.read(w).parent) {
    CGAL_assertion(w != none);
    const auto& edge = crossing_in(chain, chain.read(w));
    const bool is_source = edge.curve[in_tree(chain, LEFT)] == point;
    const Index target = edge.curve[in_tree(chain, RIGHT)];
    missing -= unsigned{is_source} + unsigned{target == point};
    if (is_source && chain.order.infinity(edge.mark) == ZERO)
      link = target;
  }
  return link;
}

// For a tree whose crossings are valid.
template <class Chain>
bool has_valid_links(const Chain& chain)
{
  bool valid = true;
  for_each_curve(chain, chain.root,
                 [&](Index i) { valid = valid && chain.link(i) == find_link(chain, i); });
  return valid;
}

// The vertices, counterclockwise from the lexicographically smallest.
template <class Hull>
std::vector<Index> hull_vertices(const Hull& hull)
{
  std::vector<Index> ring;
  if (hull.size() == 0)
    return ring;
  ring.reserve(32);
  const auto lower = hull.chain(false);
  const auto upper = hull.chain(true);
  // The root's crossing names a vertex of the lower chain on its left, even if it is infinite.
  const Index start = lower.read(lower.root).curve[LEFT];
  Index i = start;
  for (; lower.link(i) != none; i = lower.link(i))
    ring.push_back(i);
  for (; upper.link(i) != none; i = upper.link(i))
    ring.push_back(i);
  const auto smallest = static_cast<std::ptrdiff_t>(ring.size());
  for (; i != start; i = lower.link(i))
    ring.push_back(i);
  if (ring.empty())
    ring.push_back(start);
  else
    std::rotate(ring.begin(), ring.begin() + smallest, ring.end());
  return ring;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_VERTEX_LINKS_H
