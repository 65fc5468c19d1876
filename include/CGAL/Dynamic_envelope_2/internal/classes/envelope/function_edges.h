// SPDX-License-Identifier: GPL-3.0-or-later

// The edges of an envelope of functions. An edge runs from the first x that its function
// wins to the last, so neighbouring edges share no x, and both ends lie on the edge's own function.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_FUNCTION_EDGES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_FUNCTION_EDGES_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/functions/Function_order.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <vector>

namespace CGAL::internal::envelope {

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

template <class Tree, class Traits, class Side>
auto edges_within(const Tree& tree, const Function_order<Traits, Side>& order,
                  const Window<typename Tree::Point>& window)
{
  std::vector<Dynamic_envelope_edge_2<Traits, typename Tree::Curve_handle>> edges;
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

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_FUNCTION_EDGES_H
