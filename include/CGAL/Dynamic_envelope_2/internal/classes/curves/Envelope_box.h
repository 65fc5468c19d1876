// SPDX-License-Identifier: GPL-3.0-or-later

// Boxes around parts of an envelope, in the nodes of a balanced tree. A search passes over a subtree
// whose box shows that it cannot matter. Heights are negated for an upper envelope, so that lower is
// always better.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ENVELOPE_BOX_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ENVELOPE_BOX_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/estimates.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Avl.h>

#include <cstdint>

namespace CGAL::internal::envelope {

inline constexpr Bounds no_numbers{Bounds().high, Bounds().low};

template <class Side>
Bounds oriented(const Bounds& heights)
{
  return oriented<Side>(SMALLER) == SMALLER ? heights : Bounds{-heights.high, -heights.low};
}

// A gap counts as infinitely high.
struct Envelope_box
{
  bool operator==(const Envelope_box& box) const
  {
    return x.low == box.x.low && x.high == box.x.high && y.low == box.y.low && y.high == box.y.high;
  }

  Bounds x;
  Bounds y;
};

inline Envelope_box joined(const Envelope_box& a, const Envelope_box& b)
{
  return {joined(a.x, b.x), joined(a.y, b.y)};
}

struct Box_node : Avl_links
{
  std::uint16_t stamp = 0; // the pool's
  Envelope_box own;
  Envelope_box all; // of the subtree
};

template <class Nodes>
Envelope_box enclosing_box(const Nodes& nodes, Index i)
{
  Envelope_box box = nodes.read(i).own;
  for (const Index child : nodes.read(i).child)
    if (child != none)
      box = joined(box, nodes.read(child).all);
  return box;
}

// An accessor of Avl that keeps the boxes of subtrees. `Nodes` has read(i) and write(i).
template <class Nodes>
class Box_tree : public Plain_links
{
public:
  explicit Box_tree(Nodes& nodes) : m_nodes(nodes) {}

  void attach(Index i, Index parent, Direction d, Index& root)
  {
    Avl(*this).attach(i, parent, d, root);
    write(i).all = read(i).own;
    enclose_upwards(parent);
    Avl(*this).rebalance(parent, root);
  }

  void detach(Index i, Index& root)
  {
    const Index heir = Avl(*this).extreme(read(i).child[RIGHT], LEFT); // it takes the place of `i`
    if (heir != none)
      write(heir).all = read(i).all;
    const Index lowest = Avl(*this).detach(i, root);
    enclose_upwards(lowest);
    enclose_upwards(heir);
    Avl(*this).rebalance(lowest, root);
  }

  void set_box(Index i, const Envelope_box& box)
  {
    if (box == read(i).own)
      return;
    write(i).own = box;
    enclose_upwards(i);
  }

  const Box_node& read(Index i) const { return m_nodes.read(i); }
  Box_node& write(Index i) { return m_nodes.write(i); }

  template <class Relink>
  void rotate(Index top, Direction /*d*/, const Relink& relink)
  {
    relink();
    enclose(top);
    enclose(read(top).parent);
  }

private:
  // Returns whether the box of the subtree has changed.
  bool enclose(Index i)
  {
    const Envelope_box box = enclosing_box(m_nodes, i);
    if (box == read(i).all)
      return false;
    write(i).all = box;
    return true;
  }

  void enclose_upwards(Index i)
  {
    while (i != none && enclose(i))
      i = read(i).parent;
  }

  Nodes& m_nodes;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ENVELOPE_BOX_H
