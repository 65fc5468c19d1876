// SPDX-License-Identifier: GPL-3.0-or-later

// The geometry of envelopes that are held as pieces: merging them, and bringing them into the form in
// which they are stored.
//
// A slice is an envelope over a closed interval, its window. Its first and last pieces are at the ends
// of the window, and are one piece if that is a single x; the curve of the last means nothing. Of
// curves that overlap, the oldest has the piece.
//
// In the stored form, a vertex either shows the tip of a vertical curve that is strictly better than
// the curves on its two sides, or lies between different curves and is named by those alone. So a
// list never names a curve that is not on its envelope.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_SLICE_MERGER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_SLICE_MERGER_H

#include <CGAL/Dynamic_envelope_2/Envelope_end_kind.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Envelope_piece.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Piece_lists.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Leaves>
class Slice_merger
{
public:
  using Piece = typename Leaves::Piece;
  using Point = typename Leaves::Point;
  using Slice = std::vector<Piece>;

  // Slices on one window that wait to be merged. Each is at most half as long as the one before it.
  struct Stack
  {
    void tidy() noexcept
    {
      for (Slice& slice : slices)
        tidy_buffer(slice);
      tidy_buffer(spare);
    }

    std::vector<Slice> slices;
    Slice spare;
    std::size_t size = 0;
  };

  explicit Slice_merger(const Leaves& leaves) : m_leaves(leaves) {}

  template <class Place>
  BOOST_FORCEINLINE Comparison_result compare_x(const Place& p, const Piece& q) const
  {
    return compare_places(m_leaves, p, q);
  }

  // Calls report(vertex, the better curve right of it), for `from` and then for the vertices before
  // `to` at which that may change. A curve may be none.
  template <class Report>
  BOOST_FORCEINLINE void contest(Index one, Index another, const Piece& from, const Piece& to,
                                 const Report& report) const
  {
    const Index a = (std::min)(one, another);
    const Index b = (std::max)(one, another);
    if (b == none)
      return report(from, a);
    m_leaves.compare(a, b, from, to, [&](const Piece& vertex, Comparison_result order) {
      report(vertex, order == EQUAL ? older(a, b) : (order == SMALLER ? a : b));
    });
  }

  // Appends a piece.
  static BOOST_FORCEINLINE void put(Slice& slice, const Piece& vertex, Index curve)
  {
    slice.push_back(vertex);
    slice.back().curve = curve;
  }

  // Appends the slice of one curve, or nothing if it is not in the window.
  void read_leaf(Index leaf, const Piece& from, const Piece& to, Slice& slice) const
  {
    Piece start = m_leaves.end(leaf, LEFT);
    const Piece stop = m_leaves.end(leaf, RIGHT);
    const Comparison_result before_to = compare_x(start, to);
    const Comparison_result after_from = before_to == LARGER ? SMALLER : compare_x(stop, from);
    if (after_from == SMALLER)
      return;
    if (m_leaves.is_vertical(leaf)) {
      start.show_tip();
      if (after_from != EQUAL)
        put(slice, from, none);
      put(slice, start, none);
      if (before_to != EQUAL)
        put(slice, to, none);
    } else if (before_to != EQUAL && after_from != EQUAL && !from.has_name_of(to)) {
      const bool starts_inside = compare_x(start, from) == LARGER;
      put(slice, from, starts_inside ? none : leaf);
      if (starts_inside)
        put(slice, start, leaf);
      if (compare_x(stop, to) == SMALLER)
        put(slice, stop, none);
      put(slice, to, none);
    }
  }

  // Puts on the stack what read(slice) appends to an empty slice.
  template <class Read>
  void push(Stack& stack, const Read& read) const
  {
    if (stack.slices.size() == stack.size)
      stack.slices.emplace_back();
    Slice& slice = stack.slices[stack.size];
    slice.clear();
    read(slice);
    if (slice.size() <= 2 && std::all_of(slice.begin(), slice.end(), [&](const Piece& piece) {
          return piece.tip() == none && slice.front().curve == none;
        }))
      return;
    ++stack.size;
    while (stack.size > 1 &&
           2 * stack.slices[stack.size - 1].size() > stack.slices[stack.size - 2].size())
      merge_top(stack);
  }

  void merge_into_one(Stack& stack) const
  {
    while (stack.size > 1)
      merge_top(stack);
  }

  // Empties the stack, and returns the envelope of its slices.
  Slice& merge_all(Stack& stack, const Piece& from, const Piece& to) const
  {
    merge_into_one(stack);
    if (std::exchange(stack.size, 0) == 1)
      return stack.slices.front();
    stack.spare.clear();
    put(stack.spare, from, none);
    if (!from.has_name_of(to))
      put(stack.spare, to, none);
    return stack.spare;
  }

  // Of two vertices at one x, that with the better tip, or the first if neither has one.
  const Piece& with_better_tip(const Piece& p, const Piece& q) const
  {
    if (BOOST_LIKELY(q.tip() == none))
      return p;
    return p.tip() == none || better_tip(p.tip(), q.tip()) == q.tip() ? q : p;
  }

  // Whether a vertical curve is strictly better than the curves on its two sides.
  bool shows(Index tip, Index before, Index after) const
  {
    const auto beats = [&](Index curve) {
      return curve == none ||
             m_leaves.curves().compare_y(*record(tip).tip, record(curve).curve) == SMALLER;
    };
    return beats(before) && (after == before || beats(after));
  }

  // Appends a slice, in the stored form, to the piece before its window if it has one. The curve of
  // its last piece has to be the one right of the window.
  void append_stored(Slice& slice, Slice& stored) const
  {
    for (Piece& piece : slice) {
      const Index before = stored.empty() ? none : stored.back().curve;
      if (piece.is_infinite()) {
        if (piece.side() == LEFT)
          stored.push_back(std::move(piece));
        continue;
      }
      if (piece.tip() != none && !shows(piece.tip(), before, piece.curve))
        piece.hide_tip();
      if (piece.tip() != none || (piece.curve != before && is_named_by(piece, before)))
        stored.push_back(std::move(piece));
      else if (piece.curve != before)
        put(stored, renamed(piece, before), piece.curve);
    }
  }

  static bool is_named_by(const Piece& piece, Index before)
  {
    const auto is_beside = [&](Index curve) { return curve == before || curve == piece.curve; };
    return is_beside(piece.first) && (!piece.is_common_point() || is_beside(piece.second));
  }

  // What the envelope is like at a stored vertex.
  struct Vertex
  {
    // As the end of an edge of `own`. `beyond` is the curve of the next edge if that starts here.
    template <class End>
    End end(Index own, Index beyond) const
    {
      const auto kind = is_shared ? Envelope_end_kind::VERTEX : Envelope_end_kind::JUMP;
      return {beyond == none ? Envelope_end_kind::GAP : kind, is_shared || best == own, point};
    }

    Index best;     // a curve that attains the envelope there; of two that do, the older
    bool is_shared; // whether the curves on both sides do
    std::shared_ptr<const Point> point;
  };

  // If the best curve does not name the vertex, it ends there or passes through the same point.
  Vertex vertex(const Piece& piece, Index before) const
  {
    Vertex found{piece.first, false, m_leaves.point(piece)};
    const Index rival = piece.first == before ? piece.curve : before;
    if (piece.tip() != none || rival == none)
      return found;
    const Comparison_result order =
        piece.is_common_point() ? EQUAL
                                : m_leaves.curves().compare_y(*found.point, record(rival).curve);
    found.is_shared = order == EQUAL;
    if (order == LARGER || (order == EQUAL && older(piece.first, rival) == rival))
      found.best = rival;
    if (order == LARGER)
      if (const Piece end = m_leaves.end(rival, right_if(rival == before));
          compare_x(end, piece) == EQUAL)
        found.point = m_leaves.point(end);
    return found;
  }

  // The same curve, with no point made where that can be helped.
  Index attaining(const Piece& piece, Index before) const
  {
    if (piece.tip() != none || before == none || piece.curve == none)
      return piece.first;
    return piece.is_common_point() ? older(before, piece.curve) : vertex(piece, before).best;
  }

private:
  const auto& record(Index leaf) const { return *m_leaves.table[leaf].record; }
  Index older(Index a, Index b) const { return record(a).age < record(b).age ? a : b; }

  BOOST_NOINLINE Index better_tip(Index a, Index b) const
  {
    const Comparison_result order =
        m_leaves.curves().compare_heights(*record(a).tip, *record(b).tip);
    return order == EQUAL ? older(a, b) : (order == SMALLER ? a : b);
  }

  // The envelope turns from one curve to another where one ends, the other starts, or they meet.
  BOOST_NOINLINE Piece renamed(const Piece& piece, Index before) const
  {
    for (const Direction d : {RIGHT, LEFT})
      if (const Index curve = d == RIGHT ? before : piece.curve; curve != none)
        if (Piece end = m_leaves.end(curve, d); compare_x(end, piece) == EQUAL)
          return end;
    return m_leaves.meeting(before, piece.curve, piece);
  }

  void merge_top(Stack& stack) const
  {
    --stack.size;
    merge(stack.slices[stack.size - 1], stack.slices[stack.size], stack.spare);
    stack.slices[stack.size - 1].swap(stack.spare);
  }

  // A sweep over two slices on one window. It keeps the better tip at each x, hidden or not.
  void merge(const Slice& first, const Slice& second, Slice& result) const
  {
    result.clear();
    const auto extend = [&](const Piece& vertex, Index curve) {
      if (result.empty() || result.back().curve != curve || vertex.tip() != none)
        put(result, vertex, curve);
    };
    const Piece* p = first.data();
    const Piece* q = second.data();
    const Piece* const last_p = &first.back();
    const Piece* const last_q = &second.back();
    const Piece* from = &with_better_tip(*p, *q);
    while (p != last_p && q != last_q) {
      const Comparison_result nearer = p + 1 == last_p || q + 1 == last_q
                                           ? three_way(p + 1 == last_p, q + 1 == last_q)
                                           : compare_x(p[1], q[1]);
      const Piece* to = nearer == LARGER ? q + 1 : p + 1;
      if (nearer == EQUAL)
        to = &with_better_tip(p[1], q[1]);
      contest(p->curve, q->curve, *from, *to, extend);
      p += nearer == LARGER ? 0 : 1;
      q += nearer == SMALLER ? 0 : 1;
      from = to;
    }
    put(result, *from, none);
  }

  const Leaves& m_leaves;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_SLICE_MERGER_H
