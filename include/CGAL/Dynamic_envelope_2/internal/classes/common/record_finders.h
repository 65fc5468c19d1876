// SPDX-License-Identifier: GPL-3.0-or-later

// Finds single edges in the two classes for any x-ranges: in the stored list of the merge tree's root, or
// among all edges where none are stored. Walked_envelope says what a finder provides.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_FINDERS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_FINDERS_H

#include <CGAL/Dynamic_envelope_2/internal/diagram/stretches.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::internal::envelope {

// A piece of the list is a vertex with the curve after it. Its vertex is an edge if it shows the tip of a
// vertical curve, and what follows is one unless it is a gap. Two gaps have a tip between them.
template <class Nodes>
class Stored_edge_finder
{
  using Piece = typename Nodes::Piece;
  using Cursor = typename Nodes::Cursor;
  using Traits = typename Nodes::Leaves::Adaptor::Traits;
  using Edge = Dynamic_envelope_edge_2<Traits, decltype(Nodes::Record::handle)>;
  using End = typename Edge::End;
  using Found = std::optional<Edge>;

public:
  explicit Stored_edge_finder(const Nodes& nodes) : m_nodes(nodes) {}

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
    const Cursor last = m_nodes.lists.find(
        m_nodes.root_list(), Cursor{none, nullptr, nullptr}, [&](const Piece& piece) {
          return piece.is_infinite() || fails(from_vertex(next(before(piece)), RIGHT));
        });
    Found edge = from_curve(last, RIGHT);
    while (fails(edge))
      edge = beside(*edge, RIGHT);
    return edge;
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

  Cursor previous(Cursor cursor) const
  {
    if (cursor.at == m_nodes.lists.start_of(cursor.run).at)
      return before(*cursor.at);
    --cursor.at;
    return cursor;
  }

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

template <class Adaptor, class Handle>
struct Listed_edge_finder
{
  using Edge = Dynamic_envelope_edge_2<typename Adaptor::Traits, Handle>;
  using Found = std::optional<Edge>;
  using Point = typename Adaptor::Point;

  Found outermost(Direction d) const { return numbered(d == LEFT ? 0 : edges.size() - 1); }

  Found beside(const Edge& edge, Direction d) const
  {
    std::size_t k = reaching(End_access::point(edge.right()));
    while (k < edges.size() && edges[k].handle() != edge.handle())
      ++k;
    return numbered(d == LEFT ? k - 1 : k + 1);
  }

  // Up to three edges have an end at one x.
  Found at(const Point& p) const
  {
    for (std::size_t k = reaching(&p); k < edges.size(); ++k) {
      const Comparison_result start = position(edges[k].left(), LEFT, &p);
      if (start == LARGER)
        break;
      if ((start == SMALLER || edges[k].left().is_closed()) &&
          (position(edges[k].right(), RIGHT, &p) == LARGER || edges[k].right().is_closed()))
        return edges[k];
    }
    return std::nullopt;
  }

  template <class Predicate>
  Found find(const Predicate& pred) const
  {
    return numbered(first_with(pred));
  }

  Adaptor curves;
  std::vector<Edge> edges;

private:
  // One before the first is past the size too.
  Found numbered(std::size_t k) const { return k < edges.size() ? Found(edges[k]) : std::nullopt; }

  template <class Predicate>
  std::size_t first_with(const Predicate& pred) const
  {
    const auto fails = [&](const Edge& edge) { return !pred(edge); };
    return static_cast<std::size_t>(std::partition_point(edges.begin(), edges.end(), fails) -
                                    edges.begin());
  }

  // Compares end `d` of an edge with a point, which is null at plus infinity.
  Comparison_result position(const typename Edge::End& end, Direction d, const Point* p) const
  {
    if (end.is_unbounded())
      return towards(d);
    return p == nullptr ? SMALLER : curves.compare_x(*End_access::point(end), *p);
  }

  // The first edge that does not end before a point.
  std::size_t reaching(const Point* p) const
  {
    return first_with(
        [&](const Edge& edge) { return position(edge.right(), RIGHT, p) != SMALLER; });
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_FINDERS_H
