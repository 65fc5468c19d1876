// SPDX-License-Identifier: GPL-3.0-or-later

// The element in which the merge tree stores an envelope: a vertex, and the curve that is best from
// there to the next vertex. Curves are named by the numbers of their leaves.
//
// A vertex is not constructed, but named by what makes it: an end of one curve, a common point of
// two, or the tip of a vertical curve, which is its best point. An estimate of its x decides nearly
// all comparisons, and the named curves decide the rest exactly.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ENVELOPE_PIECE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ENVELOPE_PIECE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record.h>

#include <cmath>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Traits>
struct Curve_record : Record<Curve_record<Traits>, Traits>
{
  using Curve_record::Record::Record;

  Index leaf = none;
  mutable std::uint32_t hub = 0; // see Hub; only updates write it
};

// The point at which three lines were last found to meet. Hubs are numbered from 1, and the record of a
// segment has the number of one that its line passes through, or 0. Crossings of lines with one number
// are equal, so many segments through one point cost one exact test each.
template <class Point>
struct Hub
{
  std::shared_ptr<const Point> point;
  std::uint32_t number = 0;
  bool may_learn = false; // during an update, which no reader runs beside
};

// `Detail` is what else a kind of curves needs to find the vertex. It has is_same_detail(detail).
template <class Detail>
struct Envelope_piece : Detail
{
  static Envelope_piece end_of(Index owner, Direction d, const Packed_estimate& x,
                               Detail detail = {})
  {
    return {std::move(detail), x.value, x.packed_error, none, owner, left_end + d};
  }

  static Envelope_piece common_point(Index a, Index b, const Packed_estimate& x, Detail detail = {})
  {
    return {std::move(detail), x.value, x.packed_error, none, a, b};
  }

  static Envelope_piece at_infinity(Direction d)
  {
    return end_of(none, d, Packed_estimate::at_infinity(d));
  }

  Packed_estimate x() const { return {rough_x, packed_error}; }
  bool is_infinite() const { return first == none; }
  bool is_common_point() const { return second < left_end; }
  Direction side() const { return right_if(second == left_end + RIGHT); } // of an end

  // The vertical curve that is on the envelope here, if any.
  Index tip() const { return second == shown_tip ? first : none; }
  void show_tip() { second = shown_tip; }
  void hide_tip() { second = second == shown_tip ? left_end : second; }

  // If true, the two have the same x.
  bool has_name_of(const Envelope_piece& piece) const
  {
    return first == piece.first && second == piece.second && this->is_same_detail(piece);
  }

  // Values of `second` that are no curves.
  static constexpr Index left_end = none - 2;
  static constexpr Index shown_tip = none;

  double rough_x;
  std::uint32_t packed_error;
  Index curve; // none in a gap
  Index first;
  Index second;
};

// A point that a user asks about.
template <class Point>
struct Query_place
{
  Packed_estimate x() const { return rough_x; }

  const Point& point;
  Packed_estimate rough_x;
};

template <class Leaves, class Place>
BOOST_NOINLINE Comparison_result compare_close_places(const Leaves& leaves, const Place& p,
                                                      const typename Leaves::Piece& q)
{
  if (p.x().is_certainly(q.x()))
    return EQUAL;
  if constexpr (std::is_same_v<Place, typename Leaves::Piece>) {
    if (p.has_name_of(q))
      return EQUAL;
    if (p.is_infinite())
      return towards(p.side());
  }
  return q.is_infinite() ? towards(other(q.side())) : leaves.compare_exactly(p, q);
}

// Compares the x of a piece or a query with that of a piece.
template <class Leaves, class Place>
BOOST_FORCEINLINE Comparison_result compare_places(const Leaves& leaves, const Place& p,
                                                   const typename Leaves::Piece& q)
{
  const double distance = p.x().value - q.rough_x;
  if (BOOST_LIKELY(std::abs(distance) > p.x().slack_to(q.x())))
    return distance > 0 ? LARGER : SMALLER;
  return compare_close_places(leaves, p, q);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ENVELOPE_PIECE_H
