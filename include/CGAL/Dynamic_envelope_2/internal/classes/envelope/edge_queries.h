// SPDX-License-Identifier: GPL-3.0-or-later

// The queries of Dynamic_envelope_2 that read pieces of the envelope: its edges, whether a curve
// has one, and the diagram with all ties. Every edge has a positive width, and a curve has at most
// one.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_EDGE_QUERIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_EDGE_QUERIES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/Envelope_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/function_edges.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Tie_diagram.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/stretches.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <array>
#include <optional>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

template <class Tree>
using Edges_of =
    std::vector<Dynamic_envelope_edge_2<typename Tree::Traits, typename Tree::Curve_handle>>;

// Where end `d` of a window lies, seen from a finite cut.
template <class Order, class Point, class Cut>
Comparison_result wall_against(const Order& order, const Window<Point>& window, Direction d,
                               const Cut& cut)
{
  return window[d] == nullptr ? towards(d) : order.compare_x(order.query(*window[d]), cut);
}

// The part of a piece where its curve is defined, if it has any width. A piece of zero width is
// never needed: it lies where its curve starts, and the next curve is just as good there.
template <class Tree, class Cursor>
std::optional<Stretch<typename Tree::Point, typename Tree::Curve_handle>>
stretch_of(const Tree& tree, const Piece<Cursor>& piece)
{
  const auto curves = tree.adaptor();
  const auto& curve = piece.leaf.item(LEFT).curve();
  Window<typename Tree::Point> end;
  for (const Direction d : {LEFT, RIGHT}) {
    if (piece.end[d] != nullptr)
      end[d] = piece.end[d]->mark().point;
    if (end[d] == nullptr || curves.compare_with_end(*end[d], curve, d) == towards(d))
      end[d] = curves.endpoint(curve, d);
  }
  if (compare_ends(curves, end, LEFT, end, RIGHT) != SMALLER)
    return std::nullopt;
  return {{tree.handle(piece.leaf.index()), end}};
}

// Whole pseudo-lines have no gap and no jump, and their vertices are left unconstructed.
template <class Tree>
Edges_of<Tree> edges_within(const Tree& tree, const typename Tree::Lines& order,
                            const Window<typename Tree::Point>& window)
{
  using End = Dynamic_envelope_end_2<typename Tree::Traits>;
  const auto choose = [&](const auto& vertex) {
    if (wall_against(order, window, RIGHT, vertex) != LARGER)
      return SMALLER;
    return wall_against(order, window, LEFT, vertex) == SMALLER ? EQUAL : LARGER;
  };
  const auto end = [&](const auto* vertex, Direction d) {
    if (window[d] != nullptr &&
        (vertex == nullptr || wall_against(order, window, d, *vertex) == towards(other(d))))
      return End(Envelope_end_kind::CLIPPED, true, window[d]);
    return vertex == nullptr ? End()
                             : End(tree.traits(), *tree.handle(vertex->curve(LEFT)),
                                   *tree.handle(vertex->curve(RIGHT)));
  };
  Edges_of<Tree> edges;
  walk<Touching::SKIP>(order, tree.top(order), choose, [&](const auto& piece) {
    edges.emplace_back(tree.adaptor().calls(), tree.handle(piece.leaf.index()),
                       end(piece.end[LEFT], LEFT), end(piece.end[RIGHT], RIGHT));
  });
  return edges;
}

template <class Tree>
Edges_of<Tree> edges_within(const Tree& tree, const typename Tree::Curves::Arcs& order,
                            const Window<typename Tree::Point>& window)
{
  const auto choose = [&](const auto& vertex) {
    if (wall_against(order, window, RIGHT, vertex) == SMALLER)
      return SMALLER;
    return wall_against(order, window, LEFT, vertex) == LARGER ? LARGER : EQUAL;
  };
  std::vector<Stretch<typename Tree::Point, typename Tree::Curve_handle>> stretches;
  walk<Touching::SKIP>(order, tree.top(order), choose, [&](const auto& piece) {
    if (auto stretch = stretch_of(tree, piece))
      stretches.push_back(std::move(*stretch));
  });
  return edges_of_stretches(tree.adaptor(), stretches, window);
}

template <class Tree>
Edges_of<Tree> edges_within(const Tree& tree, const Window<typename Tree::Point>& window)
{
  if (tree.root() == none)
    return {};
  return tree.with_order([&](const auto& order) { return edges_within(tree, order, window); });
}

template <class Tree>
bool has_edge(const Tree& tree, const typename Tree::Curve_handle& h)
{
  const Index curve = tree.store().slot(h);
  bool result = false;
  if (curve == none)
    return false;
  tree.with_order([&](const auto& order) {
    visit_piece_of(order, tree.pool(), curve, [&]([[maybe_unused]] const auto& piece) {
      if constexpr (std::is_same_v<std::decay_t<decltype(order)>, typename Tree::Curves::Arcs>)
        result = stretch_of(tree, piece).has_value();
      else
        result = true;
    });
  });
  return result;
}

// Whole pseudo-lines tie only at vertices and with their copies, so the tree knows all their ties.
template <class Tree>
auto tie_diagram(const Tree& tree, const typename Tree::Lines& order)
{
  using Traits = typename Tree::Traits;
  using Point = typename Exact_point<Traits>::type;
  Tie_diagram<Point, typename Tree::Curve_handle> diagram;
  walk_attaining(
      order, tree.pool(), tree.root(), Everywhere(), [&](const auto& piece, bool is_copy) {
        const auto [left, right] = piece.end;
        const auto curve = tree.handle(piece.leaf.index());
        if (left != nullptr && right != nullptr && order.compare(*left, *right) == EQUAL) {
          diagram.vertices.back().label.push_back(curve);
          return;
        }
        if (!is_copy) {
          diagram.edges.emplace_back();
          if (right != nullptr)
            diagram.vertices.push_back(
                {std::make_shared<const Point>(Family<Traits>::crossing_point(
                     tree.traits(), right->item(LEFT).curve(), right->item(RIGHT).curve())),
                 {}});
        }
        diagram.edges.back().push_back(curve);
        if (left != nullptr)
          diagram.vertices[diagram.edges.size() - 2].label.push_back(curve);
        if (right != nullptr)
          diagram.vertices.back().label.push_back(curve);
      });
  return diagram;
}

template <class Tree, class Target>
void export_diagram(const Tree& tree, const typename Tree::Lines& order, Target& target)
{
  export_ties(tie_diagram(tree, order), target, [](const auto& p) { return p; });
}

template <class Tree, class Target>
void export_diagram(const Tree& tree, const typename Tree::Curves::Arcs& /*order*/, Target& target)
{
  std::vector<typename Tree::Curve_handle> handles;
  for (auto at = tree.first(); !(at == typename Tree::Position()); at.advance())
    handles.push_back(at.handle());
  export_envelope_of(tree.adaptor(), handles, target);
}

template <class Tree, class Target>
void export_diagram([[maybe_unused]] const Tree& tree, [[maybe_unused]] Target& target)
{
  static_assert(!is_of_functions<typename Tree::Traits>,
                "functions have no crossing points to put in a diagram; use edges()");
  if constexpr (!is_of_functions<typename Tree::Traits>) {
    if (tree.root() == none)
      target.clear();
    else
      tree.with_order([&](const auto& order) { export_diagram(tree, order, target); });
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_EDGE_QUERIES_H
