// SPDX-License-Identifier: GPL-3.0-or-later

// Insertion and removal in the explicit layout, after Overmars and van Leeuwen, as in section 3 of
// "Dynamic Maintenance of the Lower Envelope of Pseudo-Lines". Between updates every node is *closed*: it
// keeps, in balanced lists, the vertices of its children's envelopes that its own crossing hides. The root
// also keeps the whole envelope, so each vertex is in exactly one list.
//
// On the way down an update *opens* each node: it splits the node's envelope at its crossing, and joins
// the halves with the hidden parts, which gives the children's envelopes. On the way up it closes each
// again. Most crossings on the path stay as they are, so the side off the path is opened only for a
// search. If the highest node that can change is hidden, the path starts there and not at the root.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_EXPLICIT_LAYOUT_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_EXPLICIT_LAYOUT_H

#include <CGAL/Dynamic_envelope_2/internal/tree/explicit/Envelope_loan.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/explicit/update_extent.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/search/tentative_search.h>

#include <array>

namespace CGAL::internal::envelope {

template <class Order, class Edit>
class Explicit_layout
{
  using Pool = typename Edit::Pool;
  using Vertex_cursor = Cursor<Pool, false>;
  // Whether the envelope of a subtree changes only where the new or removed curve wins. If the order
  // can contradict itself, any search may settle a near tie anew, so every ancestor is looked at.
  static constexpr bool is_local = !needs_brackets<Order>;

public:
  Explicit_layout(const Order& order, Edit& edit, Index& root)
      : m_order(order), m_edit(edit), m_root(edit.write_root(root)), m_vertices(order, edit)
  {
  }

  // Returns false if the envelope is known to be unchanged.
  bool insert(Index e) { return insert(e, find_place(m_order, pool(), m_root, pool().item(e))); }

  bool insert(Index e, const Place& place)
  {
    const Update_extent extent =
        is_local ? extent_of_insertion(m_order, pool(), e, place) : Update_extent();
    m_changed = e;
    m_is_added = true;
    change_below(extent.top, [&] {
      open_down_to(place.parent);
      Avl(*this).attach(e, place.parent, place.side, m_root);
      write(e).curve = {none, none};
      write(e).is_open = {true, true};
      Avl(*this).rebalance(place.parent, m_root);
    });
    return !extent.is_hidden;
  }

  void remove(Index e)
  {
    const Index lowest = read(e).child[RIGHT] == none ? e : Avl(*this).neighbour(e, RIGHT);
    m_changed = e;
    m_is_added = false;
    change_below(top_of_removal(pool(), e, lowest), [&] {
      open_down_to(lowest);
      open(e);
      Avl(*this).rebalance(Avl(*this).detach(e, m_root), m_root);
    });
  }

  // Makes a tree of the sorted curves in [first, last), whatever tree they were in.
  void build(const Index* first, const Index* last)
  {
    m_root = Avl(*this).build(first, last, [this](const Index* w) {
      write(*w).is_open = {true, true};
    });
    close(m_root);
  }

  // Avl reads and changes the primary tree through the next five.
  const auto& read(Index i) const { return m_edit.read(i); }
  auto& write(Index i) { return m_edit.write(i); }
  void linked(Index w, Direction d) { note_child(m_edit, w, d); }
  static void resized(Index /*w*/) {}

  template <class Relink>
  void rotate(Index top, Direction d, const Relink& relink)
  {
    open_parent(top);
    open(top);
    open(read(top).child[d]);
    relink();
  }

private:
  const Pool& pool() const { return m_edit.pool(); }

  // Calls change(), which opens nodes in the subtree of `top`, and closes them.
  template <class Relink>
  void change_below(Index top, const Relink& change)
  {
    Envelope_loan<Order, Edit> loan(m_order, m_edit);
    m_anchor = is_local && top != none && loan.find_lenders(top) ? read(top).parent : none;
    if (m_anchor == none) {
      change();
      return close(m_root);
    }
    const Direction d = right_if(read(m_anchor).child[RIGHT] == top);
    write(top).envelope = loan.take();
    change();
    top = read(m_anchor).child[d];
    close(top);
    loan.give_back(top == none ? none : read(top).envelope);
  }

  bool is_closed(Index w) const { return !read(w).is_open[LEFT] && !read(w).is_open[RIGHT]; }

  void open_down_to(Index w)
  {
    if (w != none) {
      open_above(w);
      open(w);
    }
  }

  void open_above(Index w)
  {
    if (read(w).parent != m_anchor)
      open_above(read(w).parent);
    open_parent(w);
  }

  void open_parent(Index w)
  {
    if (const Index parent = read(w).parent; parent != m_anchor)
      open(parent, right_if(read(parent).child[RIGHT] == w));
  }

  void open(Index w)
  {
    open(w, LEFT);
    open(w, RIGHT);
  }

  void open(Index w, Direction d)
  {
    if (read(w).is_open[d])
      return;
    Avl vertices(m_vertices);
    auto& node = write(w);
    Index shown = node.envelope;
    if (!node.is_open[other(d)]) {
      std::array<Index, 2> parts{none, none};
      if (const Sign infinity = m_order.infinity(node.mark); infinity == ZERO)
        parts = vertices.split(w);
      else
        parts[right_if(infinity == NEGATIVE)] = node.envelope;
      shown = parts[d];
      node.envelope = parts[other(d)];
    }
    shown = m_vertices.unhide(w, d, shown);
    if (node.child[d] != none)
      write(node.child[d]).envelope = shown;
    node.is_open[d] = true;
  }

  void close(Index w)
  {
    if (w == none || is_closed(w))
      return;
    for (const Direction d : {LEFT, RIGHT})
      if (read(w).is_open[d])
        close(read(w).child[d]);
    if (read(w).is_open[LEFT] == read(w).is_open[RIGHT] || !close_unchanged(w)) {
      open(w);
      close_by_search(w);
    }
    write(w).is_open = {};
  }

  // For a node that is open on one side. Returns false, and does nothing, if its crossing may move.
  bool close_unchanged(Index w)
  {
    CGAL_assertion(read(w).is_open[LEFT] != read(w).is_open[RIGHT]);
    const Direction d = right_if(read(w).is_open[RIGHT]);
    const auto crossing = Primary_cursor<Pool>::vertex(pool(), w);
    if (m_order.infinity(crossing.mark()) != ZERO || crossing.curve(d) == m_changed)
      return false;
    std::array<Index, 2> shown{};
    shown[other(d)] = read(w).envelope;
    shown[d] = read(w).child[d] == none ? none : read(read(w).child[d]).envelope;
    if (!is_local || read(w).hidden[d].nearest != none ||
        (m_is_added && !is_added_outside(crossing, d))) {
      const auto found = m_vertices.find(child_envelope(w, d), w, d);
      if (found.is_on_vertex || found.curve != crossing.curve(d)) // at a vertex, the child may jump
        return false;
      shown[d] = m_vertices.hide(w, d, shown[d], found.last_shown);
    }
    write(w).envelope = Avl(m_vertices).join(shown[LEFT], w, shown[RIGHT]);
    return true;
  }

  // Whether the new curve wins only on side `d` of a crossing, and not next to it.
  bool is_added_outside(const Primary_cursor<Pool>& crossing, Direction d) const
  {
    const auto& added = pool().item(m_changed);
    const auto& named = crossing.item(d);
    if (d == LEFT)
      return m_order.is_before(added, named) &&
             !m_order.meeting(added, named).is_at_least(crossing);
    return m_order.is_before(named, added) && !m_order.meeting(named, added).is_at_most(crossing);
  }

  void close_by_search(Index w)
  {
    CGAL_assertion(read(w).is_open[LEFT] && read(w).is_open[RIGHT]);
    const std::array<Index, 2> last_shown = merge(w);
    const Sign infinity = m_order.infinity(read(w).mark);
    std::array<Index, 2> shown{};
    for (const Direction d : {LEFT, RIGHT}) {
      const Index child = read(w).child[d];
      shown[d] = child == none ? none : read(child).envelope;
      if (infinity == towards(other(d)))
        write(w).hidden[d] = {};
      else
        shown[d] = m_vertices.hide(w, d, shown[d], infinity == ZERO ? last_shown[d] : none);
    }
    write(w).envelope = infinity == ZERO ? Avl(m_vertices).join(shown[LEFT], w, shown[RIGHT])
                                         : shown[right_if(infinity == NEGATIVE)];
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
    if (curves != read(w).curve || !search.bracket.contains(read(w).mark))
      set_crossing(m_order, m_edit, w, curves, search.bracket);
    const auto name = [](const Vertex_cursor* top) { return top == nullptr ? none : top->index(); };
    return {name(search.left.top()), name(search.right.top())};
  }

  Vertex_cursor child_envelope(Index w, Direction d) const
  {
    const Index child = read(w).child[d];
    return child == none ? Vertex_cursor::leaf(pool(), leaf_of(pool(), w, d))
                         : whole_envelope(m_order, pool(), child);
  }

  const Order& m_order;
  Edit& m_edit;
  Index& m_root;
  Vertex_trees<Order, Edit> m_vertices;
  Index m_anchor = none;  // the parent of the subtree that is being changed
  Index m_changed = none; // the curve that comes or goes
  bool m_is_added = false;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_EXPLICIT_LAYOUT_H
