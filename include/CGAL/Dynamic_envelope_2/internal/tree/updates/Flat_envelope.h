// SPDX-License-Identifier: GPL-3.0-or-later

// A copy of an envelope of lines in two short arrays: where each piece starts, as an estimate with an
// error bound, and its curve. A query searches them without waiting for memory. The copy exists only
// while the envelope has at most 64 pieces, as it has for most random input, and then lists exactly the
// pieces of the tree. Only updates write it, and its bounded size keeps their worst case.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_FLAT_ENVELOPE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_FLAT_ENVELOPE_H

#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>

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

  // There is no copy until the next update().
  void drop() noexcept
  {
    m_size = 0;
    m_wait = 0;
  }

  // To be called after each update of the tree, with the curve that may have come to show and the one
  // that went, or none. A large envelope is looked at again only now and then, since finding it too
  // large costs as much as copying a small one.
  template <class Order, class Pool>
  void update(const Order& order, const Pool& pool, Index root, Index added, Index removed)
  {
    if (!is_kept()) {
      if (m_wait-- == 0)
        copy(order, pool, root, {none, none});
      return;
    }
    const std::size_t place = removed == none ? m_size : place_of(removed);
    if (place != m_size && added != none)
      copy(order, pool, root, {none, none});
    else if (place != m_size)
      copy(order, pool, root,
           {place == 0 ? none : m_curve[place - 1],
            place + 1 == m_size ? none : m_curve[place + 1]});
    else if (added != none)
      add(order, pool, added);
  }

private:
  std::size_t place_of(Index curve) const
  {
    return static_cast<std::size_t>(std::find(m_curve.begin(), m_curve.begin() + m_size, curve) -
                                    m_curve.begin());
  }

  template <class Cursor>
  static Estimate bound(const Piece<Cursor>& piece, Direction d)
  {
    return piece.end[d] == nullptr ? Estimate::at_infinity(d) : Estimate(piece.end[d]->mark());
  }

  template <class Order, class Pool>
  void add(const Order& order, const Pool& pool, Index e)
  {
    visit_piece_of(order, pool, e, [&](const auto& piece) {
      const auto beside = [&](Direction d) {
        return piece.end[d] == nullptr ? none : piece.end[d]->curve(d);
      };
      const Estimate start = bound(piece, LEFT);
      splice({beside(LEFT), beside(RIGHT)}, &e, &start, 1, bound(piece, RIGHT));
    });
  }

  // Copies the pieces between two curves that are both on the envelope and in the copy. With none
  // for a curve, it copies up to that end of the envelope.
  template <class Order, class Pool>
  void copy(const Order& order, const Pool& pool, Index root, const std::array<Index, 2>& kept)
  {
    using Cursor = Primary_cursor<Pool>;
    std::array<Estimate, capacity> starts;
    std::array<Index, capacity> curves{};
    std::size_t count = 0;
    Estimate end = Estimate::at_infinity(RIGHT);
    const auto choose = [&](const Cursor& vertex) {
      if (count > capacity ||
          (kept[RIGHT] != none && !order.is_before(vertex.item(LEFT), pool.item(kept[RIGHT]))))
        return SMALLER;
      return kept[LEFT] != none && order.is_before(vertex.item(LEFT), pool.item(kept[LEFT]))
                 ? LARGER
                 : EQUAL;
    };
    walk<Touching::SKIP>(order, Cursor::vertex(pool, root), choose,
                         [&](const Piece<Cursor>& piece) {
                           const Index curve = piece.leaf.index();
                           if (curve == kept[RIGHT]) {
                             end = bound(piece, LEFT);
                           } else if (curve != kept[LEFT] && count++ < capacity) {
                             curves[count - 1] = curve;
                             starts[count - 1] = bound(piece, LEFT);
                           }
                         });
    splice(kept, curves.data(), starts.data(), count, end);
  }

  // Puts pieces between two that stay. `end` is where the second of those now starts.
  void splice(const std::array<Index, 2>& kept, const Index* curves, const Estimate* starts,
              std::size_t count, const Estimate& end)
  {
    const std::size_t from = kept[LEFT] == none ? 0 : place_of(kept[LEFT]) + 1;
    const std::size_t to = kept[RIGHT] == none ? m_size : place_of(kept[RIGHT]);
    const std::size_t rest = m_size - to;
    const std::size_t size = from + count + rest;
    if (size > capacity) {
      m_size = 0;
      m_wait = patience;
      return;
    }
    std::memmove(m_curve.data() + from + count, m_curve.data() + to, rest * sizeof(Index));
    std::memmove(m_start.data() + from + count, m_start.data() + to, rest * sizeof(Estimate));
    std::copy_n(curves, count, m_curve.data() + from);
    std::copy_n(starts, count, m_start.data() + from);
    m_start[from + count] = end;
    m_start[0] = Estimate::at_infinity(LEFT);
    std::fill(m_start.begin() + size, m_start.end(), Estimate::at_infinity(RIGHT));
    for (m_first_step = 1; 2 * m_first_step < size;)
      m_first_step *= 2;
    m_size = size;
  }

  static constexpr std::size_t capacity = 64;
  static constexpr unsigned patience = 2048; // updates until a large envelope is looked at again

  std::size_t m_size = 0;
  std::size_t m_first_step = 0;
  unsigned m_wait = 0;
  std::array<Estimate, capacity + 1> m_start{};
  std::array<Index, capacity> m_curve{};
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_FLAT_ENVELOPE_H
