// SPDX-License-Identifier: GPL-3.0-or-later

// The lists of vertices in the explicit layout, which the paper calls Lambda. Each is an AVL tree sorted
// by x and named by its root. A vertex is the crossing of some node of the primary tree, so the lists
// need no memory of their own: they run through those nodes, by a second set of links.
//
// What a node hides of a child's envelope is stored in two parts, the vertex nearest to its crossing and
// a tree of the others, so that it can be put back with one join.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_VERTEX_TREES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_VERTEX_TREES_H

#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <array>

namespace CGAL::internal::envelope {

template <class Order, class Edit>
class Vertex_trees : public Plain_links
{
  using Pool = typename Edit::Pool;

public:
  // Where the crossing of a node falls in the envelope of a child.
  struct Found
  {
    Index last_shown = none; // the nearest vertex on the side that shows
    Index curve = none;
    bool is_on_vertex = false;
  };

  Vertex_trees(const Order& order, Edit& edit) : m_order(order), m_edit(edit) {}

  // Avl reads and changes the lists through these two.
  const Avl_links& read(Index i) const { return m_edit.read(i).vertex_links; }
  Avl_links& write(Index i) { return m_edit.write(i).vertex_links; }

  // `tree`, followed towards `d` by a vertex and `beyond`. If the vertex is none, so is `beyond`.
  Index extend(Index tree, Direction d, Index vertex, Index beyond)
  {
    CGAL_assertion(vertex != none || beyond == none);
    if (vertex == none)
      return tree;
    return d == RIGHT ? Avl(*this).join(tree, vertex, beyond)
                      : Avl(*this).join(beyond, vertex, tree);
  }

  // `tree`, followed towards `d` by `beyond`.
  Index extend(Index tree, Direction d, Index beyond)
  {
    if (tree == none || beyond == none)
      return tree == none ? beyond : tree;
    const Index nearest = Avl(*this).extreme(beyond, other(d));
    return extend(tree, d, nearest, Avl(*this).split(nearest)[d]);
  }

  // `root` is in the envelope of the child of `w` on side `d`.
  Found find(const Cursor<Pool, false>& root, Index w, Direction d) const
  {
    const auto crossing = Primary_cursor<Pool>::vertex(m_edit.pool(), w);
    Found found;
    const auto leaf = descend(root, [&](const Cursor<Pool, false>& vertex) {
      const Comparison_result position = m_order.compare(vertex, crossing);
      const bool shows = position == towards(d);
      found.is_on_vertex = found.is_on_vertex || position == EQUAL;
      found.last_shown = shows ? vertex.index() : found.last_shown;
      return shows == (d == LEFT);
    });
    found.curve = leaf.index();
    return found;
  }

  // Stores in `w` the vertices of `tree`, its child's envelope on side `d`, that come after
  // `last_shown` on the way inwards. Returns the others.
  Index hide(Index w, Direction d, Index tree, Index last_shown)
  {
    Avl vertices(*this);
    const Index nearest =
        last_shown == none ? vertices.extreme(tree, d) : vertices.neighbour(last_shown, other(d));
    if (nearest == none) {
      m_edit.write(w).hidden[d] = {};
      return tree;
    }
    const std::array<Index, 2> parts = vertices.split(nearest);
    write(nearest).parent = none;
    m_edit.write(w).hidden[d] = {nearest, parts[other(d)]};
    return parts[d];
  }

  // What names the list that holds a vertex: a root, or a `nearest` vertex, which stands alone.
  Index top_of(Index vertex) const
  {
    while (read(vertex).parent != none)
      vertex = read(vertex).parent;
    return vertex;
  }

  // `shown`, followed by what `w` hides on side `d`.
  Index unhide(Index w, Direction d, Index shown)
  {
    const auto [nearest, rest] = m_edit.read(w).hidden[d];
    return extend(shown, other(d), nearest, rest);
  }

private:
  const Order& m_order;
  Edit& m_edit;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_VERTEX_TREES_H
