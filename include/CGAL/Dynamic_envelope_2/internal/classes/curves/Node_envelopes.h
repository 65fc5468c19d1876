// SPDX-License-Identifier: GPL-3.0-or-later

// The nodes of the merge tree with their envelopes, and all that reads them. Nothing here writes, so
// any number of threads may call it at once.
//
// A leaf holds one curve, and every other node holds the envelope of its children as a list of pieces.
// So a curve is on the envelope of a node only where it is on that of the child that it comes from.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_NODE_ENVELOPES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_NODE_ENVELOPES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Winner_diagram.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/General_leaves.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Slice_merger.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Straight_leaves.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits, class Side>
struct Node_envelopes
{
  using Leaves = std::conditional_t<is_linear<Traits>, Straight_leaves<Traits, Side>,
                                    General_leaves<Traits, Side>>;
  using Piece = typename Leaves::Piece;
  using Point = typename Leaves::Point;
  using Record = typename Leaves::Record;
  using Merger = Slice_merger<Leaves>;
  using Slice = typename Merger::Slice;
  using Cursor = typename Piece_lists<Piece>::Cursor;

  // Disjoint closed intervals from left to right, each as the two vertices at its ends.
  using Stretches = std::vector<Piece>;

  // The part of a list that a slice has been read from: the piece before the window, if there is one,
  // and all that start in it.
  struct Span
  {
    Cursor first;
    std::size_t count;
    Index after; // the curve right of the window
  };

  explicit Node_envelopes(const Traits& traits) noexcept : leaves(traits) {}

  Merger merger() const { return Merger(leaves); }
  const Record* record(Index leaf) const
  {
    return leaf == none ? nullptr : leaves.table[leaf].record;
  }
  Index root_list() const { return shape.list(Tree_node::root()); }
  Cursor root_start() const { return last_before<false>(root_list(), Piece::at_infinity(LEFT)); }
  Bounds heights(Index leaf, const Bounds& x) const
  {
    return leaves.heights(leaves.table[leaf], x);
  }
  Query_place<Point> place(const Point& p) const { return {p, leaves.estimate(p)}; }

  // Appends the slice of a list.
  Span read(Index list, const Piece& from, const Piece& to, Slice& slice) const
  {
    return read(last_before<false>(list, from), from, to, slice,
                [this](Cursor& cursor, Slice& /*slice*/) { lists.advance(cursor); });
  }

  // The same, given the last piece that starts before the window. It moves on with advance(cursor,
  // slice), when the piece at the cursor is the last of the slice.
  template <class Advance>
  Span read(const Cursor& first, const Piece& from, const Piece& to, Slice& slice,
            const Advance& advance) const
  {
    Span span{first, 1, none};
    Merger::put(slice, from, span.first.at->curve);
    Cursor next = span.first;
    Comparison_result position = SMALLER;
    for (advance(next, slice); next.at != nullptr && position != EQUAL; advance(next, slice)) {
      position = merger().compare_x(*next.at, to);
      if (position == LARGER)
        break;
      if (span.count++ == 1 && merger().compare_x(*next.at, from) == EQUAL)
        slice.pop_back();
      slice.push_back(*next.at);
    }
    span.after = slice.back().curve;
    if (position != EQUAL && !from.has_name_of(to))
      Merger::put(slice, to, none);
    return span;
  }

  // Appends where in a window a curve that a list does not have would be on it. Returns the number of
  // pieces that it has looked at.
  std::size_t find_wins(Index list, Index curve, const Piece& from, const Piece& to,
                        Stretches& found) const
  {
    if (leaves.is_vertical(curve)) {
      Slice there;
      const Span span = read(list, from, to, there);
      Piece tip = from;
      tip.show_tip();
      if (merger().with_better_tip(there.front(), tip).tip() == curve &&
          merger().shows(curve, span.first.at->curve, span.after))
        found.insert(found.end(), 2, from);
      return 1;
    }
    return walk(
        list, curve, from, to,
        [&](const Piece& piece, const Piece& /*next*/, const Piece& left, const Piece& right) {
          bool wins = false;
          merger().contest(piece.curve, curve, left, right, [&](const Piece& at, Index best) {
            if (std::exchange(wins, best == curve) != (best == curve))
              mark(found, at, wins);
          });
          if (wins)
            mark(found, right, false);
        });
  }

  // The same for where a list has a curve. Only if traits round can one of its pieces reach out of the
  // window; it is then taken whole, and once.
  std::size_t find_pieces(Index list, Index curve, const Piece& from, const Piece& to,
                          Stretches& found) const
  {
    if (leaves.is_vertical(curve)) {
      if (last_before<true>(list, from).at->tip() == curve)
        found.insert(found.end(), 2, from);
      return 1;
    }
    return walk(
        list, curve, from, to,
        [&](const Piece& piece, const Piece& next, const Piece& /*left*/, const Piece& /*right*/) {
          if (piece.curve == curve && (Leaves::is_exact || found.empty() ||
                                       merger().compare_x(piece, found.back()) != SMALLER)) {
            mark(found, piece, true);
            mark(found, next, false);
          }
        });
  }

  // Starts to load the leaves that a removal will read first.
  BOOST_FORCEINLINE void prefetch_siblings(Index leaf) const
  {
    const Tree_node node = shape.node_of(leaf);
    const Index first = node.place - node.place % Leaves::arity;
    const Index last = (std::min)(first + Leaves::arity, node.grove->width(0));
    if (node.grove->top() != 0)
      lists.prefetch_list(shape.list(shape.parent(node)));
    for (Index place = first; place < last; ++place)
      if (const Index sibling = node.grove->leaves[place]; sibling < Grove::vacant)
        prefetch(&leaves.table[sibling]);
  }

  // Where the root has curves of this age or younger.
  Stretches stretches_since(std::uint64_t age) const
  {
    const auto is_new = [&](Index curve) { return curve != none && record(curve)->age >= age; };
    Stretches found;
    bool is_open = false;
    for (Cursor cursor = root_start(); cursor.at != nullptr; lists.advance(cursor)) {
      const Piece& piece = *cursor.at;
      if (std::exchange(is_open, is_new(piece.curve)) != is_new(piece.curve))
        found.push_back(piece);
      else if (!is_open && is_new(piece.tip()))
        found.insert(found.end(), 2, piece);
    }
    if (is_open)
      found.push_back(Piece::at_infinity(RIGHT));
    return found;
  }

  // Calls step(node, from, to, next) for the ancestors of a curve's leaf from the bottom up, and for
  // each of the stretches that the step below has put in `next`. Leaves those of the root in `current`.
  template <class Step>
  void climb(Index curve, Stretches& current, Stretches& next, const Step& step) const
  {
    current.clear();
    current.push_back(leaves.end(curve, LEFT));
    current.push_back(leaves.is_vertical(curve) ? current.front() : leaves.end(curve, RIGHT));

    for (Tree_node node = shape.node_of(curve); !node.is_root() && !current.empty();) {
      node = shape.parent(node);

      next.clear();
      for (std::size_t k = 0; k < current.size(); k += 2)
        step(node, current[k], current[k + 1], next);
      current.swap(next);
    }
  }

  // A curve that attains a node's envelope at an x, or none.
  Index winner(const Tree_node& node, const Query_place<Point>& p) const
  {
    if (node.is_leaf()) {
      const Index leaf = node.leaf();
      return record(leaf) != nullptr && merger().compare_x(p, leaves.end(leaf, LEFT)) != SMALLER &&
                     merger().compare_x(p, leaves.end(leaf, RIGHT)) != LARGER
                 ? leaf
                 : none;
    }
    Cursor last{};
    return winner(shape.list(node), p, last);
  }

  // The same for a list. It keeps its place in `last`, for the next x.
  Index winner(Index list, const Query_place<Point>& p, Cursor& last) const
  {
    Cursor cursor = last = last_before<false>(list, p, lists.guess(list, p.x().value, last));
    const Index before = cursor.at->curve;
    lists.advance(cursor);
    return cursor.at == nullptr || merger().compare_x(p, *cursor.at) != EQUAL
               ? before
               : merger().attaining(*cursor.at, before);
  }

  // The vertices of the root's envelope in a closed interval, with the edges around them.
  Winner_diagram<Record> diagram(const Walls<Point>& wall) const
  {
    const Index list = root_list();
    Cursor cursor =
        wall[LEFT] == nullptr ? root_start() : last_before<false>(list, place(*wall[LEFT]));
    const Packed_estimate limit =
        wall[RIGHT] == nullptr ? Packed_estimate() : leaves.estimate(*wall[RIGHT]);
    Index before = cursor.at->curve;
    Winner_diagram<Record> result{{record(before)}, {}};
    for (lists.advance(cursor); cursor.at != nullptr; lists.advance(cursor)) {
      const Piece& piece = *cursor.at;
      if (wall[RIGHT] != nullptr &&
          merger().compare_x(Query_place<Point>{*wall[RIGHT], limit}, piece) == SMALLER)
        break;
      auto vertex = merger().vertex(piece, before);
      result.vertices.push_back({std::move(vertex.point), record(vertex.best)});
      result.edges.push_back(record(before = piece.curve));
    }
    return result;
  }

  // Whether a node holds this envelope, in the stored form.
  bool holds(const Tree_node& node, const Slice& fresh) const
  {
    Cursor held = last_before<false>(shape.list(node), fresh.front());
    Index before = none;
    for (const Piece& piece : fresh) {
      if (held.at == nullptr || held.at->curve != piece.curve || held.at->tip() != piece.tip() ||
          !(piece.is_infinite() || piece.tip() != none || Merger::is_named_by(*held.at, before)) ||
          merger().compare_x(piece, *held.at) != EQUAL)
        return false;
      before = piece.curve;
      lists.advance(held);
    }
    return held.at == nullptr && lists.is_valid(shape.list(node));
  }

  // The last piece that starts left of an x, or `or_at` it; failing that, the first.
  template <bool or_at, class Place>
  BOOST_FORCEINLINE Cursor last_before(Index list, const Place& p, const Cursor& guess) const
  {
    return lists.find(list, guess, [&](const Piece& piece) {
      const Comparison_result position = merger().compare_x(p, piece);
      return or_at ? position != SMALLER : position == LARGER;
    });
  }

  template <bool or_at, class Place>
  Cursor last_before(Index list, const Place& p) const
  {
    return last_before<or_at>(list, p, lists.guess(list, p.x().value, {}));
  }

  // The first run from `run` on that starts at or after `to`, or that may not hide a curve. It counts
  // the boxes that it looks at in `steps`.
  Index first_open(Index run, const typename Leaves::Leaf& leaf, double to,
                   std::size_t& steps) const
  {
    return lists.skip(run, [&](const Envelope_box& box) {
      ++steps;
      return box.x.low < to &&
             box.y.high < leaves.heights(leaf, common(box.x, {box.x.low, to})).low;
    });
  }

  Leaves leaves;
  Tree_shape<Leaves::arity> shape;
  Piece_lists<Piece> lists;

private:
  // Opens or closes a stretch. One that opens where the last has closed goes on with that.
  static void mark(Stretches& found, const Piece& vertex, bool opens)
  {
    found.push_back(vertex);
    found.back().hide_tip();
    if (opens && found.size() > 1 && found.back().has_name_of(found.end()[-2]))
      found.erase(found.end() - 2, found.end());
  }

  // Calls visit(piece, next piece, left, right) for the pieces that have some width in a window, with
  // the ends of that part. It may leave out pieces that are strictly better than `curve`.
  template <class Visit>
  std::size_t walk(Index list, Index curve, const Piece& from, const Piece& to,
                   const Visit& visit) const
  {
    std::size_t steps = 1;
    const Piece infinity = Piece::at_infinity(RIGHT);
    Cursor cursor = last_before<true>(list, from);
    for (const Piece* left = &from;; left = cursor.at, ++steps) {
      const Cursor own = cursor;
      lists.advance(cursor);
      const Piece& next = cursor.at == nullptr ? infinity : *cursor.at;
      const bool is_last = merger().compare_x(next, to) != SMALLER;
      visit(*own.at, next, *left, is_last ? to : next);
      if (is_last)
        return steps;
      if (Leaves::has_heights && cursor.run != own.run) {
        cursor = lists.start_of(first_open(cursor.run, leaves.table[curve], to.x().high(), steps));
        if (cursor.at == nullptr || merger().compare_x(*cursor.at, to) != SMALLER)
          return steps;
      }
    }
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_NODE_ENVELOPES_H
