// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUTS_EXPLICIT_LAYOUT_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUTS_EXPLICIT_LAYOUT_H

#include <CGAL/Dynamic_envelope_2/internal/layouts/primary_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/search/tentative_search.h>

#include <array>

namespace CGAL::internal::envelope {

// The envelope of `w`, which is the root or the child of an open node.
template <class Order, class Pool>
Cursor<Pool, false> whole_envelope(const Order& order, const Pool& pool, Index w)
{
  const auto& node = pool.read(w);
  if (node.envelope != none)
    return Cursor<Pool, false>::vertex(pool, node.envelope);
  return Cursor<Pool, false>::leaf(pool,
                                   node.curve[right_if(order.infinity(node.mark) == NEGATIVE)]);
}

// Updates of one tree in the manner of Overmars and van Leeuwen, as in section 3 of the paper. On
// the way down each node is opened: its envelope is split at its crossing, and the halves are
// joined with the hidden parts to give the children's envelopes. On the way up each is closed.
template <class Order, class Edit>
class Explicit_layout
{
  using Pool = typename Edit::Pool;
  using Vertex_cursor = Cursor<Pool, false>;

public:
  Explicit_layout(const Order& order, Edit& edit, Index& root)
      : m_order(order), m_edit(edit), m_root(edit.write_root(root)), m_vertices{{}, edit}
  {
  }

  // Returns false if the envelope is known to be unchanged, which this layout does not find out.
  bool insert(Index e)
  {
    const Place place = find_place(m_order, pool(), m_root, pool().item(e));
    open_down_to(place.parent);
    Avl(*this).attach(e, place.parent, place.side, m_root);
    write(e).curve = {none, none};
    write(e).is_open = true;
    Avl(*this).rebalance(place.parent, m_root);
    close(m_root);
    return true;
  }

  void remove(Index e)
  {
    open_down_to(read(e).child[RIGHT] == none ? e : Avl(*this).neighbour(e, RIGHT));
    Avl(*this).rebalance(Avl(*this).detach(e, m_root), m_root);
    close(m_root);
  }

  // Makes a tree of the sorted curves in [first, last), whatever tree they were in.
  void build(const Index* first, const Index* last)
  {
    m_root = Avl(*this).build(first, last, [this](const Index* w) { write(*w).is_open = true; });
    close(m_root);
  }

  // The accessor of Avl for the primary tree.
  const auto& read(Index i) const { return m_edit.read(i); }
  auto& write(Index i) { return m_edit.write(i); }
  void linked(Index w, Direction d) { note_child(m_edit, w, d); }

  template <class Relink>
  void rotate(Index top, Direction d, const Relink& relink)
  {
    open(top);
    open(read(top).child[d]);
    relink();
  }

private:
  // The accessor of Avl for the trees Lambda.
  struct Vertices : Plain_links
  {
    const Avl_links& read(Index i) const { return edit.read(i).vertex_links; }
    Avl_links& write(Index i) { return edit.write(i).vertex_links; }

    Edit& edit;
  };

  const Pool& pool() const { return m_edit.pool(); }

  void open_down_to(Index w)
  {
    if (w != none) {
      open_down_to(read(w).parent);
      open(w);
    }
  }

  void open(Index w)
  {
    if (read(w).is_open)
      return;
    Avl vertices(m_vertices);
    std::array<Index, 2> shown{none, none};
    const Sign infinity = m_order.infinity(read(w).mark);
    if (infinity == ZERO)
      shown = vertices.split(w);
    else
      shown[right_if(infinity == NEGATIVE)] = read(w).envelope;
    for (const Direction d : {LEFT, RIGHT}) {
      const auto [nearest, rest] = read(w).hidden[d];
      if (nearest != none)
        shown[d] = d == LEFT ? vertices.join(shown[d], nearest, rest)
                             : vertices.join(rest, nearest, shown[d]);
      if (read(w).child[d] != none)
        write(read(w).child[d]).envelope = shown[d];
    }
    write(w).is_open = true;
  }

  void close(Index w)
  {
    if (w == none || !read(w).is_open)
      return;
    close(read(w).child[LEFT]);
    close(read(w).child[RIGHT]);
    const std::array<Index, 2> last_shown = merge(w);
    const Sign infinity = m_order.infinity(read(w).mark);
    std::array<Index, 2> shown{};
    for (const Direction d : {LEFT, RIGHT}) {
      const Index child = read(w).child[d];
      shown[d] = child == none ? none : read(child).envelope;
      write(w).hidden[d] = {};
      if (infinity != towards(other(d)))
        shown[d] = hide(w, d, shown[d], infinity == ZERO ? last_shown[d] : none);
    }
    write(w).envelope = infinity == ZERO ? Avl(m_vertices).join(shown[LEFT], w, shown[RIGHT])
                                         : shown[right_if(infinity == NEGATIVE)];
    write(w).is_open = false;
  }

  // Finds the crossing of `w`, and returns the vertex of each child's envelope that is next to it
  // on the side that shows.
  std::array<Index, 2> merge(Index w)
  {
    const Vertex_cursor left = child_envelope(w, LEFT);
    const Vertex_cursor right = child_envelope(w, RIGHT);
    if (left.index() == none) {
      set_crossing(m_order, m_edit, w, {right.curve(LEFT), right.curve(LEFT)});
      return {none, none};
    }
    Tentative_search<Order, Vertex_cursor> search(m_order, left, right);
    const std::array<Index, 2> curves = search.run();
    if (curves != read(w).curve)
      set_crossing(m_order, m_edit, w, curves);
    const auto name = [](const Vertex_cursor* top) { return top == nullptr ? none : top->index(); };
    return {name(search.left.top()), name(search.right.top())};
  }

  Vertex_cursor child_envelope(Index w, Direction d) const
  {
    const Index child = read(w).child[d];
    return child == none ? Vertex_cursor::leaf(pool(), leaf_of(pool(), w, d))
                         : whole_envelope(m_order, pool(), child);
  }

  // Stores in `w` the vertices of `tree`, its child's envelope on side `d`, that come after
  // `last_shown` on the way inwards. Returns the others.
  Index hide(Index w, Direction d, Index tree, Index last_shown)
  {
    Avl vertices(m_vertices);
    const Index nearest =
        last_shown == none ? vertices.extreme(tree, d) : vertices.neighbour(last_shown, other(d));
    if (nearest == none)
      return tree;
    const std::array<Index, 2> parts = vertices.split(nearest);
    write(w).hidden[d] = {nearest, parts[other(d)]};
    return parts[d];
  }

  const Order& m_order;
  Edit& m_edit;
  Index& m_root;
  Vertices m_vertices;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUTS_EXPLICIT_LAYOUT_H
