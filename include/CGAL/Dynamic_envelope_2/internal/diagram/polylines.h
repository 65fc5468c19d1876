// SPDX-License-Identifier: GPL-3.0-or-later

// Turns the edges of an envelope of linear curves into lists of points, one for each stretch
// between gaps.
//
// Whether the graph runs straight on through a point is decided exactly, from the lines on its two
// sides. Points are constructed afterwards, so the rounding of an inexact kernel never adds a
// corner.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_POLYLINES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_POLYLINES_H

#include <CGAL/Dynamic_envelope_2/internal/traits/curve_values.h>

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits, class Side>
class Polyline_builder
{
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Piece = typename Piece_traits<Traits>::X_monotone_curve_2;
  using End = Dynamic_envelope_end_2<Traits>;

public:
  using Point = typename End::Point_2;
  using Polylines = std::vector<std::vector<Point>>;

  static_assert(
      is_linear<Traits> || Family<Traits>::is_filtered,
      "polylines() needs lines, rays, segments or polylines; for other curves, use edges()");

  template <class Edges>
  static Polylines of_edges(const Adaptor& curves, const Edges& edges)
  {
    if (!edges.empty() &&
        (edges.front().left().is_unbounded() || edges.back().right().is_unbounded()))
      throw Dynamic_envelope_error(
          Cause::NO_POINT,
          "the envelope is unbounded; ask for polylines(from, to) with finite ends");
    Polyline_builder builder(curves);
    for (const auto& edge : edges)
      builder.add(edge);
    // Both edges at a vertex have given its point, and rounding may have made others equal.
    for (std::vector<Point>& points : builder.m_lists)
      points.erase(std::unique(points.begin(), points.end()), points.end());
    return std::move(builder.m_lists);
  }

private:
  explicit Polyline_builder(const Adaptor& curves) : m_curves(curves) {}

  template <class Edge>
  void add(const Edge& edge)
  {
    if (m_lists.empty() || edge.left().kind() == Envelope_end_kind::GAP)
      m_lists.emplace_back();
    if (edge.left().kind() != Envelope_end_kind::VERTEX)
      m_last = nullptr;
    if constexpr (is_detected<If_polycurve, Traits>)
      add_corners(edge);
    else
      start(m_curves, edge.curve(), edge);
    m_lists.back().push_back(edge.target());
  }

  // The edge starts with this piece. If that continues the last one, their common point goes.
  template <class Curves, class Edge>
  void start(const Curves& curves, const Piece& piece, const Edge& edge)
  {
    if (m_last != nullptr && are_collinear(curves, *m_last, piece))
      m_lists.back().pop_back();
    else
      m_lists.back().push_back(edge.source());
    m_last = &piece;
  }

  template <class Edge>
  void add_corners(const Edge& edge)
  {
    const Walls<typename Adaptor::Point> wall{End_access::point(edge.left()),
                                              End_access::point(edge.right())};
    if (m_curves.compare_x(*wall[LEFT], *wall[RIGHT]) == EQUAL) // the edge is a single point
      return;
    const auto& pieces = m_curves.calls().pieces();
    bool is_first = true;
    m_curves.calls().for_each_piece(edge.curve(), wall, [&](const Piece& piece) {
      if (std::exchange(is_first, false))
        return start(pieces, piece, edge);
      if (!are_collinear(pieces, *std::exchange(m_last, &piece), piece))
        m_lists.back().push_back(Adaptor::Calls::outward(*pieces.endpoint(piece, LEFT)));
    });
  }

  // Two curves that have a common point, and are not vertical.
  template <class Curves, class Curve>
  static bool are_collinear(const Curves& curves, const Curve& a, const Curve& b)
  {
    return curves.calls().compare_far(a, b, LEFT) == EQUAL;
  }

  Adaptor m_curves;
  Polylines m_lists;
  const Piece* m_last = nullptr; // it ends at the last point, and the graph goes on from there
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_POLYLINES_H
