// SPDX-License-Identifier: GPL-3.0-or-later

// Reads the envelope in the root of the merge tree in the terms of the queries: as all edges, and as single
// ones, for which it is the finder that Queried_envelope describes.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ROOT_READER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ROOT_READER_H

#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Node_envelopes.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// A piece of the list is a vertex with the curve after it. Its vertex is an edge if it shows the tip of a
// vertical curve, and what follows is one unless it is a gap. Two gaps have a tip between them.
template <class Nodes>
class Root_reader
{
  using Piece = typename Nodes::Piece;
  using Cursor = typename Nodes::Cursor;
  using Traits = typename Nodes::Leaves::Adaptor::Traits;
  using Edge = Dynamic_envelope_edge_2<Traits, decltype(Nodes::Record::handle)>;
  using End = typename Edge::End;
  using Found = std::optional<Edge>;

public:
  explicit Root_reader(const Nodes& nodes) : m_nodes(nodes) {}

  Found outermost(Direction d) const { return from_curve(before(Piece::at_infinity(d)), other(d)); }

  Found beside(const Edge& edge, Direction d) const
  {
    const auto* stop = End_access::point(edge.right());
    Cursor own = stop == nullptr ? before(Piece::at_infinity(RIGHT)) : before(m_nodes.place(*stop));
    if (!is_curve_of(own.at->curve, edge)) { // the edge is a single point, at the next vertex
      own = next(own);
      if (own.at != nullptr && is_curve_of(own.at->tip(), edge))
        return from_curve(d == RIGHT ? own : previous(own), d);
    }
    return from_vertex(d == RIGHT && own.at != nullptr ? next(own) : own, d);
  }

  Found at(const typename Nodes::Point& p) const
  {
    const auto place = m_nodes.place(p);
    const Cursor own = before(place);
    const Cursor vertex = next(own);
    if (vertex.at != nullptr && m_nodes.merger().compare_x(place, *vertex.at) == EQUAL &&
        m_nodes.merger().attaining(*vertex.at, own.at->curve) != own.at->curve)
      return from_vertex(vertex, RIGHT);
    return own.at->curve == none ? std::nullopt : from_curve(own, RIGHT);
  }

  // The bisection ends at a piece whose first edge fails, and a piece has at most two.
  template <class Predicate>
  Found find(const Predicate& pred) const
  {
    const auto fails = [&](const Found& edge) { return edge && !pred(*edge); };
    const Cursor last = m_nodes.lists.search(m_nodes.root_list(), [&](const Cursor& piece) {
      return piece.at->is_infinite() || fails(from_vertex(piece, RIGHT));
    });
    Found edge = from_curve(last, RIGHT);
    while (fails(edge))
      edge = beside(*edge, RIGHT);
    return edge;
  }

  // All edges. A stored vertex tells what kind of end it is, with at most one comparison.
  std::vector<Edge> edges() const
  {
    std::vector<Edge> edges;
    edges.reserve(m_nodes.lists.size(m_nodes.root_list()));
    const auto add = [&](Index curve, End&& left, End&& right) {
      if (curve != none)
        edges.emplace_back(m_nodes.leaves.curves().calls(), m_nodes.record(curve)->handle,
                           std::move(left), std::move(right));
    };
    auto cursor = m_nodes.root_start();
    Index before = cursor.at->curve;
    End left;
    for (cursor = next(cursor); cursor.at != nullptr; cursor = next(cursor)) {
      const auto& piece = *cursor.at;
      const auto end = [vertex = m_nodes.merger().vertex(piece, before)](Index own, Index beyond) {
        return vertex.template end<End>(own, beyond);
      };
      const Index tip = piece.tip();
      add(before, std::move(left), end(before, tip != none ? tip : piece.curve));
      if (tip != none)
        add(tip, end(tip, before), end(tip, piece.curve));
      left = end(piece.curve, tip != none ? tip : before);
      before = piece.curve;
    }
    add(before, std::move(left), End());
    return edges;
  }

  // Where a curve that is not in the tree may be on the envelope: disjoint closed intervals of its
  // x-range, from left to right. It is strictly hidden outside them, and at each of their ends that is
  // not an end of the curve.
  auto contested(const typename Nodes::Record& record) const
  {
    const auto range = m_nodes.leaves.curves().ends(record.curve);
    const auto leaf = m_nodes.leaves.make_leaf(record);
    const auto is_inside = [&](Index run) {
      return run != none && (range[RIGHT] == nullptr ||
                             m_nodes.merger().compare_x(m_nodes.place(*range[RIGHT]),
                                                        *m_nodes.lists.start_of(run).at) == LARGER);
    };
    const auto start_of = [&](Index run) {
      return m_nodes.leaves.point(*m_nodes.lists.start_of(run).at);
    };
    std::size_t steps = 0;
    std::vector windows(1, range);
    const auto first =
        range[LEFT] == nullptr
            ? m_nodes.root_start()
            : m_nodes.template last_before<true>(m_nodes.root_list(), m_nodes.place(*range[LEFT]));
    for (Index run = m_nodes.lists.after(first.run); is_inside(run);
         run = m_nodes.lists.after(run)) {
      const Index shown = m_nodes.first_open(run, leaf, m_nodes.leaves.extent(leaf).high, steps);
      if (shown == run)
        continue;
      windows.back()[RIGHT] = start_of(run);
      if (!is_inside(run = shown))
        break;
      windows.push_back({start_of(run), range[RIGHT]});
    }
    return windows;
  }

private:
  template <class Place>
  Cursor before(const Place& place) const
  {
    return m_nodes.template last_before<false>(m_nodes.root_list(), place);
  }

  Cursor next(Cursor cursor) const
  {
    m_nodes.lists.advance(cursor);
    return cursor;
  }

  Cursor previous(const Cursor& cursor) const { return m_nodes.lists.previous(cursor); }

  bool is_curve_of(Index curve, const Edge& edge) const
  {
    return curve != none && m_nodes.record(curve)->handle == edge.handle();
  }

  // The first edge towards `d`, from the curve of a piece on.
  Found from_curve(const Cursor& piece, Direction d) const
  {
    const Index own = piece.at->curve;
    const Cursor stop = next(piece);
    if (own == none)
      return from_vertex(d == RIGHT ? stop : piece, d);
    const auto end = [&](const Cursor& cursor, Direction side) {
      if (cursor.at == nullptr || cursor.at->is_infinite())
        return End();
      const Index left = side == RIGHT ? own : previous(cursor).at->curve;
      const Index beside = side == RIGHT ? cursor.at->curve : left;
      const auto vertex = m_nodes.merger().vertex(*cursor.at, left);
      return vertex.template end<End>(own, cursor.at->tip() != none ? cursor.at->tip() : beside);
    };
    return make(own, end(piece, LEFT), end(stop, RIGHT));
  }

  // The same from the vertex of a piece on.
  Found from_vertex(const Cursor& vertex, Direction d) const
  {
    if (vertex.at == nullptr || vertex.at->is_infinite())
      return std::nullopt;
    const Index tip = vertex.at->tip();
    if (tip == none)
      return from_curve(d == RIGHT ? vertex : previous(vertex), d);
    const Index left = previous(vertex).at->curve;
    const auto shown = m_nodes.merger().vertex(*vertex.at, left);
    return make(tip, shown.template end<End>(tip, left),
                shown.template end<End>(tip, vertex.at->curve));
  }

  Edge make(Index curve, End left, End right) const
  {
    return {m_nodes.leaves.curves().calls(), m_nodes.record(curve)->handle, std::move(left),
            std::move(right)};
  }

  const Nodes& m_nodes;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ROOT_READER_H
