// SPDX-License-Identifier: GPL-3.0-or-later

// A copy of an envelope of lines in two short arrays: where each piece starts, as an estimate with an
// error bound, and its curve. A query searches them without waiting for memory. The copy exists only
// while the envelope has at most 64 pieces, as it has for most random input, and then lists exactly the
// pieces of the tree. Only updates write it, and its bounded size keeps their worst case. It is given up
// for a while if most removals take a piece from it: its upkeep would then make a small envelope slower
// than a large one.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_FLAT_ENVELOPE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_FLAT_ENVELOPE_H

#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <utility>

namespace CGAL::internal::envelope {

template <class Estimate>
class Flat_envelope
{
public:
  // The curve that wins at `x`, or none if there is no copy or the estimates cannot tell.
  Index find(const Estimate& x) const
  {
    if (m_size == 0)
      return none;
    std::size_t k = 0;
    for (std::size_t step = m_first_step; step != 0; step /= 2)
      k += m_start[k + step].value < x.value ? step : 0;
    const bool is_certain =
        x.is_certainly_above(m_start[k]) && x.is_certainly_below(m_start[k + 1]);
    return is_certain ? m_curve[k] : none;
  }

  bool is_kept() const { return m_size != 0; }

  // There is no copy until the next update(), or for `wait` more.
  void drop(unsigned wait = 0) noexcept
  {
    m_size = 0;
    m_wait = wait;
    m_churn = 0;
  }

  // To be called after each update of the tree, with the curve that may have come to show and the one
  // that went, or none. A large envelope is looked at again only now and then, since finding it too
  // large costs as much as copying a small one.
  template <class Order, class Pool>
  void update(const Order& order, const Pool& pool, Index root, Index added, Index removed)
  {
    if (!is_kept()) {
      if (m_wait-- == 0)
        refill(order, pool, root, 0, 0);
      return;
    }
    const std::size_t size = m_size;
    const std::size_t hole = removed == none ? size : place_of(removed);
    m_churn = hole < size && size > cheap_size ? m_churn + 2 : (std::max)(m_churn, 1U) - 1;
    if (m_churn > patience / 4)
      return drop(8 * patience);
    std::size_t from = size; // the new curve takes the place of the pieces in [from, to)
    std::size_t to = size;
    if (added != none) {
      visit_piece_of(order, pool, added, [&](const auto& piece) {
        const auto [left, right] = piece.end;
        Pieces pieces;
        pieces.push_back(
            {left == nullptr ? Estimate::at_infinity(LEFT) : Estimate(left->mark()), added});
        if (right != nullptr)
          pieces.push_back({right->mark(), right->curve(RIGHT)});
        from = left == nullptr ? 0 : place_of(left->curve(LEFT)) + 1;
        to = right == nullptr ? size : place_of(right->curve(RIGHT)) + 1;
        if (from <= size && to <= size)
          return splice(from, to, pieces);
        // A neighbour has only come to show in the place of the removed curve.
        from = 0;
        to = size;
        refill(order, pool, root, from, to);
      });
    }
    // Unless the new curve has covered it, the removed curve has left a hole.
    if (hole < size && is_kept() && (hole < from || hole >= to)) {
      const std::size_t place = hole < from ? hole : hole + m_size - size;
      refill(order, pool, root, place, place + 1);
    }
  }

private:
  static constexpr std::size_t capacity = 64;
  static constexpr std::size_t cheap_size = 16; // up to which the upkeep always pays
  static constexpr unsigned patience = 2048;    // updates until a large envelope is looked at again

  struct Entry
  {
    Estimate start;
    Index curve;
  };
  using Pieces = boost::container::static_vector<Entry, capacity + 1>;

  // m_size if it is not there.
  std::size_t place_of(Index curve) const
  {
    return static_cast<std::size_t>(std::find(m_curve.begin(), m_curve.begin() + m_size, curve) -
                                    m_curve.begin());
  }

  // The highest node that lies between the leaves of two curves, of which `first` ranks first.
  template <class Pool>
  static Index node_between(const Pool& pool, Index first, Index last)
  {
    Index top = last;
    for (Index a = first, b = last; a != b;) {
      if (Avl(pool).height(a) < Avl(pool).height(b)) {
        a = pool.read(a).parent;
      } else {
        const Index child = std::exchange(b, pool.read(b).parent);
        top = pool.read(b).child[RIGHT] == child && b != first ? b : top;
      }
    }
    return top;
  }

  // Appends the pieces after that of `first`, up to that of `last`, while there is room. Both curves
  // are on the envelope. So is the crossing of the highest node between them, and it names two more
  // such curves: no predicate is needed.
  template <class Pool>
  static void collect(const Pool& pool, Index first, Index last, Pieces& pieces)
  {
    while (first != last && pieces.size() <= capacity) {
      const auto vertex = Primary_cursor<Pool>::vertex(pool, node_between(pool, first, last));
      if (first != vertex.curve(LEFT))
        collect(pool, first, vertex.curve(LEFT), pieces);
      first = vertex.curve(RIGHT);
      if (pieces.size() <= capacity)
        pieces.push_back({vertex.mark(), first});
    }
  }

  // Puts the tree's pieces in the place of [from, to). The curves on both sides are on the envelope.
  template <class Order, class Pool>
  void refill(const Order& order, const Pool& pool, Index root, std::size_t from, std::size_t to)
  {
    const auto outermost = [&](Direction d) {
      return outermost_curve(order, Primary_cursor<Pool>::vertex(pool, root), d);
    };
    const Index first = from == 0 ? outermost(LEFT) : m_curve[from - 1];
    Pieces pieces;
    if (from == 0)
      pieces.push_back({Estimate::at_infinity(LEFT), first});
    collect(pool, first, to == m_size ? outermost(RIGHT) : m_curve[to], pieces);
    splice(from, (std::min)(to + 1, m_size), pieces);
  }

  // Puts pieces in the place of [from, to).
  void splice(std::size_t from, std::size_t to, const Pieces& pieces)
  {
    const std::size_t rest = m_size - to;
    const std::size_t size = from + pieces.size() + rest;
    if (size > capacity)
      return drop(patience);
    std::memmove(m_curve.data() + size - rest, m_curve.data() + to, rest * sizeof(Index));
    std::memmove(m_start.data() + size - rest, m_start.data() + to, rest * sizeof(Estimate));
    for (const Entry& piece : pieces) {
      m_start[from] = piece.start;
      m_curve[from++] = piece.curve;
    }
    for (std::size_t k = size; k < (is_kept() ? m_size : capacity + 1); ++k)
      m_start[k] = Estimate::at_infinity(RIGHT);
    for (m_first_step = 1; 2 * m_first_step < size;)
      m_first_step *= 2;
    m_size = size;
  }

  std::size_t m_size = 0;
  std::size_t m_first_step = 0;
  unsigned m_wait = 0;
  unsigned m_churn = 0; // grows while over a third of the updates remove a piece
  std::array<Estimate, capacity + 1> m_start{}; // infinite from m_size on
  std::array<Index, capacity> m_curve{};
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_FLAT_ENVELOPE_H
