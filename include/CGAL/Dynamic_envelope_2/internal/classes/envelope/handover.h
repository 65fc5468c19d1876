// SPDX-License-Identifier: GPL-3.0-or-later

// Turns the result of a search across two envelopes into what envelope_crossing_2() returns: the
// two curves that have the neighbouring edges on the joint envelope, and the end between them.
// There is no result if one of the envelopes has no edge there.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_HANDOVER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_HANDOVER_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/stretches.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/search/tentative_search.h>

#include <array>
#include <optional>

namespace CGAL::internal::envelope {

template <class Traits>
struct Handover
{
  std::array<Index, 2> curve;
  Dynamic_envelope_end_2<Traits> end;
};

template <class Left, class Right>
std::optional<Handover<typename Left::Traits>> handover(const typename Left::Lines& order,
                                                        const Left& left, const Right& right,
                                                        const std::array<Index, 2>& found)
{
  const auto& a = left.pool().item(found[LEFT]);
  const auto& b = right.pool().item(found[RIGHT]);
  if (!order.cross(a, b))
    return std::nullopt;
  return {{found, {left.traits(), *left.handle(found[LEFT]), *right.handle(found[RIGHT])}}};
}

// A bounded curve may win at its own start only, or in the gap before it. Its neighbour has the
// edge.
template <class Left, class Right>
std::optional<Handover<typename Left::Traits>> handover(const typename Left::Curves::Arcs& order,
                                                        const Left& left, const Right& right,
                                                        std::array<Index, 2> found)
{
  const auto& curves = order.adaptor();
  const auto& b = right.pool().item(found[RIGHT]);
  auto end = order.crossing(left.pool().item(found[LEFT]), b).point;
  if (end == nullptr)
    return std::nullopt;

  const auto start = curves.compare_with_end(*end, b.curve(), LEFT) == SMALLER
                         ? curves.endpoint(b.curve(), LEFT)
                         : end;
  found[RIGHT] = descend(right.top(order), [&](const auto& vertex) {
                   return order.compare_x(order.query(*start), vertex) != SMALLER;
                 }).index();
  const auto& second = right.pool().item(found[RIGHT]).curve();
  if (curves.compare_with_end(*start, second, RIGHT) != SMALLER)
    return std::nullopt;

  walk<Touching::SKIP>(
      order, left.top(order),
      [&](const auto& vertex) {
        return order.compare_x(order.query(*end), vertex) == LARGER ? LARGER : SMALLER;
      },
      [&](const auto& piece) {
        found[LEFT] = piece.leaf.index();
        if (curves.compare_with_end(*end, piece.leaf.item(LEFT).curve(), LEFT) == LARGER)
          return;
        const auto* before_gap = piece.end[LEFT];
        found[LEFT] = before_gap == nullptr ? none : before_gap->curve(LEFT);
        end = before_gap == nullptr ? nullptr : before_gap->mark().point;
      });
  if (end == nullptr)
    return std::nullopt;
  return {{found, end_at(curves, end, left.pool().item(found[LEFT]).curve(),
                         curves.is_defined_at(second, *end) ? &second : nullptr)}};
}

// `last_left` and `first_right` are the two curves that face each other in the ranking.
template <class Order, class Left, class Right, class Item>
std::optional<Handover<typename Left::Traits>>
find_handover(const Order& order, const Left& left, const Right& right, const Item& last_left,
              const Item& first_right)
{
  if (order.is_before(first_right, last_left))
    refuse(Cause::OUT_OF_ORDER);
  order.check_neighbours(last_left, first_right);
  return handover(order, left, right,
                  Tentative_search(order, left.top(order), right.top(order)).run());
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_HANDOVER_H
