// SPDX-License-Identifier: GPL-3.0-or-later

// Turns the edges of an envelope of linear curves into lists of points, one for each stretch
// between gaps.
//
// Whether the graph runs straight on through a point is decided exactly, from the lines on its two
// sides. Points are constructed afterwards, so the rounding of an inexact kernel never adds a
// corner.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_POLYLINES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_POLYLINES_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>

#include <algorithm>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits, class Side, class Edges>
auto polylines_of(const Curve_adaptor<Traits, Side>& curves, const Edges& edges)
{
  static_assert(
      is_linear<Traits> || Family<Traits>::is_filtered,
      "polylines() needs lines, rays, segments or polylines; for other curves, use edges()");
  using End = Dynamic_envelope_end_2<Traits>;
  using Piece = typename Piece_traits<Traits>::X_monotone_curve_2;
  if (!edges.empty() &&
      (edges.front().left().is_unbounded() || edges.back().right().is_unbounded()))
    throw Dynamic_envelope_error(
        Cause::NO_POINT, "the envelope is unbounded; ask for polylines(from, to) with finite ends");
  // Two pieces that have a common point, and are not vertical.
  const auto are_collinear = [&](const Piece& a, const Piece& b) {
    if constexpr (is_detected<If_polycurve, Traits>)
      return curves.calls().pieces().calls().compare_far(a, b, LEFT) == EQUAL;
    else
      return curves.calls().compare_far(a, b, LEFT) == EQUAL;
  };
  std::vector<std::vector<typename End::Point_2>> lists;
  const Piece* last = nullptr;
  for (const auto& edge : edges) {
    auto& points = lists.empty() || edge.left().kind() == Envelope_end_kind::GAP
                       ? lists.emplace_back()
                       : lists.back();
    for_each_piece(curves, edge, [&](const Piece& piece, const End& left, const End& right) {
      if (last != nullptr && left.kind() == Envelope_end_kind::VERTEX &&
          are_collinear(*last, piece))
        points.pop_back();
      else if (&left == &edge.left())
        points.push_back(edge.source());
      points.push_back(&right == &edge.right() ? edge.target() : right.point());
      last = &piece;
    });
  }
  // Both edges at a vertex have given its point, and rounding may have made others equal.
  for (auto& points : lists)
    points.erase(std::unique(points.begin(), points.end()), points.end());
  return lists;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_POLYLINES_H
