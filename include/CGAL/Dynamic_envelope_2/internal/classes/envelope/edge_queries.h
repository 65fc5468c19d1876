// SPDX-License-Identifier: GPL-3.0-or-later

// Reads the pieces of the envelope of a Dynamic_envelope_2: as edges, and as the diagram with all ties. Every
// edge has a positive width, and a curve has at most one.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_EDGE_QUERIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_EDGE_QUERIES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/Envelope_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Tie_diagram.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/stretches.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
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

// The part between two cuts where a curve is defined, if it has any width. A piece of zero width is
// never needed: it lies where its curve starts, and the next curve is just as good there.
template <class Adaptor, class Cut>
std::optional<Window<typename Adaptor::Point>> defined_part(const Adaptor& curves,
                                                            const typename Adaptor::Curve& curve,
                                                            const std::array<const Cut*, 2>& cut)
{
  Window<typename Adaptor::Point> end;
  for (const Direction d : {LEFT, RIGHT}) {
    if (cut[d] != nullptr)
      end[d] = cut[d]->mark().point;
    if (end[d] == nullptr || curves.compare_with_end(*end[d], curve, d) == towards(d))
      end[d] = curves.endpoint(curve, d);
  }
  if (compare_ends(curves, end, LEFT, end, RIGHT) != SMALLER)
    return std::nullopt;
  return end;
}

template <class Tree>
using Stretch_in = Stretch<typename Tree::Point, typename Tree::Curve_handle>;

template <class Tree, class Cursor>
std::optional<Stretch_in<Tree>> stretch_of(const Tree& tree, const Piece<Cursor>& piece)
{
  if (const auto end = defined_part(tree.adaptor(), piece.leaf.item(LEFT).curve(), piece.end))
    return {{tree.handle(piece.leaf.index()), *end}};
  return std::nullopt;
}

// The edge of a function runs from the first x that it wins to the last, so neighbouring edges share no x,
// and both ends lie on the edge's own function.
template <class Traits>
Dynamic_envelope_end_2<Traits> function_end(Envelope_end_kind kind,
                                            const typename Traits::X_monotone_curve_2& f,
                                            std::int64_t place)
{
  using Calls = Function_calls<Traits>;
  const auto x = Calls::x_at(place);
  return {kind, true, std::make_shared<const typename Traits::Point_2>(x, Calls::value(f, x))};
}

// The place of end `d` of an edge whose piece ends at `mark`, or with a null one at the end of the range.
template <class Order>
std::int64_t place_of_end(const Order& order, const Integer_mark* mark, Direction d)
{
  return mark == nullptr ? order.end(d) : mark->x() + (d == LEFT ? 1 : 0);
}

template <class Traits, class Side>
Dynamic_envelope_end_2<Traits> function_end(const Function_order<Traits, Side>& order,
                                            const typename Traits::X_monotone_curve_2& f,
                                            const Integer_mark* mark, Direction d)
{
  return function_end<Traits>(mark == nullptr ? Envelope_end_kind::GAP : Envelope_end_kind::STEP, f,
                              place_of_end(order, mark, d));
}

// For whole pseudo-lines and for functions: end `d` of a curve's edge, given the cut there or null.
// Whole pseudo-lines have no gap and no jump, and their vertices are left unconstructed.
template <class Tree, class Order, class Cut>
Dynamic_envelope_end_2<typename Tree::Traits>
end_of([[maybe_unused]] const Tree& tree, [[maybe_unused]] const Order& order,
       [[maybe_unused]] const typename Tree::Curve& curve, const Cut* cut,
       [[maybe_unused]] Direction d)
{
  if constexpr (is_of_functions<typename Tree::Traits>)
    return function_end(order, curve, cut == nullptr ? nullptr : &cut->mark(), d);
  else if (cut == nullptr)
    return {};
  else
    return {tree.traits(), cut->item(LEFT).curve(), cut->item(RIGHT).curve()};
}

// At the vertices inside the window, narrow(vertex) chooses as for walk().
template <class Tree, class Narrow = Everywhere>
Edges_of<Tree> edges_within(const Tree& tree, const typename Tree::Lines& order,
                            const Window<typename Tree::Point>& window, const Narrow& narrow = {})
{
  using End = Dynamic_envelope_end_2<typename Tree::Traits>;
  const auto choose = [&](const auto& vertex) {
    if (wall_against(order, window, RIGHT, vertex) != LARGER)
      return SMALLER;
    return wall_against(order, window, LEFT, vertex) == SMALLER ? narrow(vertex) : LARGER;
  };
  const auto end = [&](const auto& piece, Direction d) {
    if (window[d] != nullptr &&
        (piece.end[d] == nullptr ||
         wall_against(order, window, d, *piece.end[d]) == towards(other(d))))
      return End(Envelope_end_kind::CLIPPED, true, window[d]);
    return end_of(tree, order, piece.leaf.item(LEFT).curve(), piece.end[d], d);
  };
  // Edges are large, so they are made once their number is known.
  std::vector<Index> shown;
  std::array<End, 2> outer;
  walk<Touching::SKIP>(order, tree.top(order), choose, [&](const auto& piece) {
    if (shown.empty())
      outer[LEFT] = end(piece, LEFT);
    outer[RIGHT] = end(piece, RIGHT);
    shown.push_back(piece.leaf.index());
  });
  const auto vertex = [&](std::size_t k) {
    return End(tree.traits(), tree.pool().item(shown[k - 1]).curve(),
               tree.pool().item(shown[k]).curve());
  };
  Edges_of<Tree> edges;
  edges.reserve(shown.size());
  for (std::size_t k = 0; k < shown.size(); ++k)
    edges.emplace_back(tree.adaptor().calls(), tree.handle(shown[k]),
                       k == 0 ? outer[LEFT] : vertex(k),
                       k + 1 == shown.size() ? outer[RIGHT] : vertex(k + 1));
  return edges;
}

template <class Tree, class Traits, class Side>
Edges_of<Tree> edges_within(const Tree& tree, const Function_order<Traits, Side>& order,
                            const Window<typename Tree::Point>& window)
{
  Edges_of<Tree> edges;
  const std::array<std::int64_t, 2> wall{
      window[LEFT] == nullptr ? order.end(LEFT)
                              : (std::max)(order.query(*window[LEFT]), order.end(LEFT)),
      window[RIGHT] == nullptr ? order.end(RIGHT)
                               : (std::min)(order.query(*window[RIGHT]), order.end(RIGHT))};
  if (wall[LEFT] > wall[RIGHT])
    return edges;
  const auto choose = [&](const auto& vertex) {
    return order.is_after(wall[LEFT], vertex)
               ? LARGER
               : (order.is_after(wall[RIGHT], vertex) ? EQUAL : SMALLER);
  };
  walk<Touching::SKIP>(order, tree.top(order), choose, [&](const auto& piece) {
    const auto end = [&](Direction d) {
      const Integer_mark* mark = piece.end[d] == nullptr ? nullptr : &piece.end[d]->mark();
      const auto& f = piece.leaf.item(LEFT).curve();
      return three_way(place_of_end(order, mark, d), wall[d]) == towards(d)
                 ? function_end<Traits>(Envelope_end_kind::CLIPPED, f, wall[d])
                 : function_end(order, f, mark, d);
    };
    edges.emplace_back(tree.adaptor().calls(), tree.handle(piece.leaf.index()), end(LEFT),
                       end(RIGHT));
  });
  return edges;
}

// The stretches of all pieces that meet a window.
template <class Tree>
std::vector<Stretch_in<Tree>> stretches_within(const Tree& tree,
                                               const typename Tree::Curves::Arcs& order,
                                               const Window<typename Tree::Point>& window)
{
  const auto choose = [&](const auto& vertex) {
    if (wall_against(order, window, RIGHT, vertex) == SMALLER)
      return SMALLER;
    return wall_against(order, window, LEFT, vertex) == LARGER ? LARGER : EQUAL;
  };
  std::vector<Stretch_in<Tree>> stretches;
  walk<Touching::SKIP>(order, tree.top(order), choose, [&](const auto& piece) {
    if (auto stretch = stretch_of(tree, piece))
      stretches.push_back(std::move(*stretch));
  });
  return stretches;
}

template <class Tree>
Edges_of<Tree> edges_within(const Tree& tree, const typename Tree::Curves::Arcs& order,
                            const Window<typename Tree::Point>& window)
{
  return edges_of_stretches(tree.adaptor(), stretches_within(tree, order, window), window);
}

// An envelope of lines is convex or concave. So its best points are on the first edge that does not
// improve towards the right, or else on the two outermost ones.
template <class Tree, class Order>
Edges_of<Tree> edges_to_optimize(const Tree& tree, const Order& order,
                                 const Window<typename Tree::Point>& window,
                                 [[maybe_unused]] Comparison_result goal)
{
  if constexpr (Tree::template is_lines<Order>) {
    if (oriented<typename Tree::Side>(goal) == LARGER)
      return edges_within(tree, order, window, [goal](const auto& vertex) {
        const Sign slope = Graph<typename Tree::Traits>::slope_of(vertex.item(LEFT).curve());
        return slope == goal ? LARGER : SMALLER;
      });
    Edges_of<Tree> edges = edges_within(tree, order, window, Always{SMALLER});
    edges.push_back(edges_within(tree, order, window, Always{LARGER}).front());
    return edges;
  } else {
    return edges_within(tree, order, window);
  }
}

// Whole pseudo-lines tie only at vertices and with their copies, so the tree knows all their ties.
template <class Tree, class Target>
void export_diagram(const Tree& tree, const typename Tree::Lines& order, Target& target)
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
  export_ties(diagram, target, [](const auto& p) { return p; });
}

template <class Tree, class Target>
void export_diagram(const Tree& tree, const typename Tree::Curves::Arcs& /*order*/, Target& target)
{
  std::vector<typename Tree::Curve_handle> handles;
  for (auto at = tree.first(); !(at == typename Tree::Position()); at.advance())
    handles.push_back(at.handle());
  export_envelope_of(tree.adaptor(), handles, target);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_EDGE_QUERIES_H
