// SPDX-License-Identifier: GPL-3.0-or-later

// Finds the edge that a new curve would have in a Dynamic_envelope_2, and writes nothing.
//
// The curve would win from where it has passed all curves that are ranked before it, up to where one of the
// later ones passes it. Only curves on the envelope can decide that, so one descent finds each of the two.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_TRIAL_INSERTION_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_TRIAL_INSERTION_H

#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/edge_queries.h>

#include <array>
#include <memory>
#include <optional>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

// The crossing of `item` with the envelope of the curves on side `d` of it in the ranking, if there are any.
template <class Tree, class Order, class Item>
std::optional<Loose_cut<Item, typename Order::Mark>>
crossing_with_side(const Tree& tree, const Order& order, const Item& item, Direction d)
{
  const auto is_rival = [&](const Item& held) {
    return order.is_before(item, held) == (d == RIGHT);
  };
  const auto choose = [&](const auto& vertex) {
    const Item& inner = vertex.item(other(d));
    const bool is_passed =
        !is_rival(inner) || (d == LEFT ? order.meeting(inner, item).is_at_most(vertex)
                                       : order.meeting(item, inner).is_at_least(vertex));
    return towards(is_passed ? d : other(d));
  };
  const Item* rival = nullptr;
  if (tree.root() != none)
    walk<Touching::SKIP>(order, tree.top(order), choose,
                         [&](const auto& piece) { rival = &piece.leaf.item(LEFT); });
  if (rival == nullptr || !is_rival(*rival))
    return std::nullopt;
  const Item& first = d == LEFT ? *rival : item;
  const Item& second = d == LEFT ? item : *rival;
  return {{first, second, order.crossing(first, second)}};
}

// The end at `p` of a new arc's edge. Beyond it the envelope stays as it is.
template <class Tree, class Point>
auto end_of_new_arc(const Tree& tree, const typename Tree::Curves::Arcs& order,
                    const typename Tree::Curve& curve, const std::shared_ptr<const Point>& p,
                    Direction d)
{
  const auto curves = tree.adaptor();
  const Window<Point> there{p, p};
  const typename Tree::Curve* beyond = nullptr;
  if (p != nullptr && tree.root() != none)
    for (const auto& stretch : stretches_within(tree, order, there))
      if (compare_ends(curves, stretch.end, d, there, d) == towards(d) &&
          compare_ends(curves, stretch.end, other(d), there, d) != towards(d))
        beyond = &*stretch.curve;
  return end_at(curves, p, curve, beyond);
}

template <class Tree, class Order, class Item>
std::vector<Dynamic_envelope_ends_2<typename Tree::Traits>>
trial_insertion(const Tree& tree, const Order& order, const std::shared_ptr<const Item>& item)
{
  constexpr bool is_arc = std::is_same_v<Order, typename Tree::Curves::Arcs>;
  if constexpr (is_arc)
    find_place(order, tree.pool(), tree.root(), *item); // refuses nested x-ranges
  const std::array found{crossing_with_side(tree, order, *item, LEFT),
                         crossing_with_side(tree, order, *item, RIGHT)};
  std::array<const Loose_cut<Item, typename Order::Mark>*, 2> cut{};
  for (const Direction d : {LEFT, RIGHT}) {
    const Sign infinity = found[d] ? order.infinity(found[d]->mark()) : towards(d);
    if (infinity == towards(other(d)))
      return {};
    cut[d] = infinity == ZERO ? &*found[d] : nullptr;
  }
  if (cut[LEFT] != nullptr && compare_with_bound(order, *cut[LEFT], cut[RIGHT], RIGHT) != SMALLER)
    return {};

  std::array<Dynamic_envelope_end_2<typename Tree::Traits>, 2> end;
  if constexpr (is_arc) {
    const auto part = defined_part(tree.adaptor(), item->curve(), cut);
    if (!part)
      return {};
    for (const Direction d : {LEFT, RIGHT})
      end[d] = end_of_new_arc(tree, order, item->curve(), (*part)[d], d);
  } else {
    for (const Direction d : {LEFT, RIGHT}) {
      end[d] = end_of(tree, order, item->curve(), cut[d], d);
      End_access::keep_alive(end[d], item);
    }
  }
  return {{end[LEFT], end[RIGHT]}};
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_TRIAL_INSERTION_H
