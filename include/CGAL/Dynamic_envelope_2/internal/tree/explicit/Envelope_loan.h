// SPDX-License-Identifier: GPL-3.0-or-later

// Lets an update of the explicit layout start at a hidden subtree instead of the root. The vertices of
// that subtree's envelope lie in the lists of what its ancestors hide. A loan takes them out, and puts
// them back after a change that leaves the crossings of those ancestors as they are.
//
// Seen from each ancestor, the subtree shows between two vertices. An ancestor that crosses between those
// hides a consecutive run of the subtree's vertices at one end. What remains is one run too, and lies with
// the first ancestor that hides it all. These ancestors are the *lenders*; the last is seldom far up.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_ENVELOPE_LOAN_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_ENVELOPE_LOAN_H

#include <CGAL/Dynamic_envelope_2/internal/tree/explicit/Vertex_trees.h>

#include <boost/container/static_vector.hpp>

#include <array>

namespace CGAL::internal::envelope {

template <class Order, class Edit>
class Envelope_loan
{
  using Pool = typename Edit::Pool;

public:
  Envelope_loan(const Order& order, Edit& edit) : m_order(order), m_edit(edit), m_trees(order, edit)
  {
  }

  // Returns false if the subtree of `child` shows at the root. Cutting a run out of the whole envelope
  // would cost more than opening the path, whose vertices are near the top of that tree.
  //
  // It goes by the links and not by x, so that curves that cross twice cannot mix up the lists.
  bool find_lenders(Index child)
  {
    const Pool& pool = m_edit.pool();
    std::array<Index, 2> end{none, none};
    std::array<Index, 2> list{none, none}; // that holds each end
    for (Index w = pool.read(child).parent; w != none; child = w, w = pool.read(w).parent) {
      const auto& node = pool.read(w);
      const Direction side = right_if(node.child[RIGHT] == child);
      const Direction inwards = other(side);
      const auto hides = [&](Direction d) {
        return end[d] != none &&
               (list[d] == node.hidden[side].nearest || list[d] == node.hidden[side].rest);
      };
      const Sign infinity = m_order.infinity(node.mark);
      if (infinity == towards(side) || hides(side)) {
        m_lenders.push_back({w, side, end});
        return true;
      }
      if (infinity == ZERO && (end[inwards] == none || hides(inwards))) {
        m_lenders.push_back({w, side, end});
        m_lenders.back().end[side] = none;
        end[inwards] = w;
        list[inwards] = m_trees.top_of(w);
      }
    }
    return false;
  }

  // Returns the envelope of the subtree.
  Index take()
  {
    CGAL_assertion(!m_lenders.empty());
    Index envelope = none;
    for (auto lender = m_lenders.rbegin(); lender != m_lenders.rend(); ++lender) {
      Index run = m_trees.unhide(lender->node, lender->side, none);
      for (const Direction d : {LEFT, RIGHT}) {
        if (lender->end[d] != none) {
          const std::array<Index, 2> parts = Avl(m_trees).split(lender->end[d]);
          lender->beyond[d] = parts[d];
          run = parts[other(d)];
        }
      }
      envelope = m_trees.extend(envelope, other(lender->side), run);
    }
    return envelope;
  }

  void give_back(Index envelope)
  {
    for (const Lender& lender : m_lenders) {
      Index last_shown = none;
      if (envelope != none && &lender != &m_lenders.back()) {
        const auto root = Cursor<Pool, false>::vertex(m_edit.pool(), envelope);
        last_shown = m_trees.find(root, lender.node, lender.side).last_shown;
      }
      for (const Direction d : {LEFT, RIGHT})
        envelope = m_trees.extend(envelope, d, lender.end[d], lender.beyond[d]);
      envelope = m_trees.hide(lender.node, lender.side, envelope, last_shown);
    }
  }

private:
  // The run lies between two vertices of the list that `node` hides on that side; none is its end.
  struct Lender
  {
    Index node;
    Direction side;
    std::array<Index, 2> end;
    std::array<Index, 2> beyond{none, none};
  };

  const Order& m_order;
  Edit& m_edit;
  Vertex_trees<Order, Edit> m_trees;
  boost::container::static_vector<Lender, max_height> m_lenders;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_ENVELOPE_LOAN_H
