// SPDX-License-Identifier: GPL-3.0-or-later

// Finds single edges of a Dynamic_envelope_2 that is not empty, each by a descent to one piece.
//
// Every piece of whole pseudo-lines or of functions is an edge. The piece of a bounded curve has none if
// it only reaches the start of its curve, and then the next piece has an edge that starts there.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_EDGE_FINDER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_EDGE_FINDER_H

#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/edge_queries.h>

#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Tree, class Order>
struct Edge_finder
{
  using Edge = typename Edges_of<Tree>::value_type;
  using Found = std::optional<Edge>;

  Found of(const typename Tree::Curve_handle& h) const
  {
    return with_piece_of(tree.store().slot(h), [&](const auto& piece) { return edge_of(piece); });
  }

  Found outermost(Direction d) const { return chosen(Always{towards(d)}, other(d)); }

  Found beside(const Edge& edge, Direction d) const
  {
    return with_piece_of(tree.store().slot(edge.handle()),
                         [&](const auto& piece) { return beyond(piece.end[d], d); });
  }

  template <class Point>
  Found at(const Point& p) const
  {
    const auto query = order.query(p);
    Found found =
        chosen([&](const auto& vertex) { return towards(right_if(order.is_after(query, vertex))); },
               RIGHT);
    if constexpr (!Tree::template is_lines<Order>)
      if (found && !tree.adaptor().is_defined_at(found->curve(), p))
        return std::nullopt;
    return found;
  }

  // Each vertex on the way down tries the edge before it. That leaves only the last edge untried.
  template <class Predicate>
  Found find(const Predicate& pred) const
  {
    Found found;
    const auto accepts = [&](const auto& piece) {
      Found edge = at_or_beyond(piece, RIGHT);
      if (edge && !pred(*edge))
        return false;
      found = std::move(edge);
      return true;
    };
    using Cursor = decltype(tree.top(order));
    const Cursor* passed = nullptr; // the walk keeps each vertex until it returns
    const auto choose = [&](const Cursor& vertex) {
      const auto try_piece = [&](const Piece<Cursor>& piece) {
        passed = accepts(piece) ? passed : &vertex;
      };
      walk<Touching::SKIP>(order, vertex.child(LEFT), Always{LARGER}, try_piece, {passed, &vertex});
      return passed == &vertex ? LARGER : SMALLER;
    };
    walk<Touching::SKIP>(order, tree.top(order), choose, [&](const Piece<Cursor>& piece) {
      if (piece.end[RIGHT] == nullptr)
        accepts(piece);
    });
    return found;
  }

  const Tree& tree;
  const Order& order;

private:
  template <class Use>
  Found with_piece_of(Index curve, const Use& use) const
  {
    Found found;
    if (curve != none)
      visit_piece_of(order, tree.pool(), curve, [&](const auto& piece) { found = use(piece); });
    return found;
  }

  // The kinds of an arc's ends depend on its neighbours, which a listing over its interval looks at.
  template <class Cursor>
  Found edge_of(const Piece<Cursor>& piece) const
  {
    if constexpr (std::is_same_v<Order, typename Tree::Curves::Arcs>) {
      if (const auto stretch = stretch_of(tree, piece))
        for (Edge& edge : edges_within(tree, order, stretch->end))
          if (edge.handle() == stretch->curve)
            return std::move(edge);
      return std::nullopt;
    } else {
      const auto& curve = piece.leaf.item(LEFT).curve();
      return Edge(tree.adaptor().calls(), tree.handle(piece.leaf.index()),
                  end_of(tree, order, curve, piece.end[LEFT], LEFT),
                  end_of(tree, order, curve, piece.end[RIGHT], RIGHT));
    }
  }

  template <class Cursor>
  Found at_or_beyond(const Piece<Cursor>& piece, Direction d) const
  {
    Found found = edge_of(piece);
    return found ? std::move(found) : beyond(piece.end[d], d);
  }

  // The edge of the piece that the choices lead to, or else the next one towards `d`.
  template <class Choose>
  Found chosen(const Choose& choose, Direction d) const
  {
    Found found;
    walk<Touching::SKIP>(order, tree.top(order), choose,
                         [&](const auto& piece) { found = this->at_or_beyond(piece, d); });
    return found;
  }

  // The first edge on side `d` of the end of a piece, which is null at infinity.
  template <class Cursor>
  Found beyond(const Cursor* end, Direction d) const
  {
    if (end == nullptr)
      return std::nullopt;
    return chosen(
        [&](const auto& vertex) {
          const bool is_ahead =
              vertex.index() != end->index() && order.compare(vertex, *end) == towards(d);
          return towards(is_ahead ? other(d) : d);
        },
        d);
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_EDGE_FINDER_H
