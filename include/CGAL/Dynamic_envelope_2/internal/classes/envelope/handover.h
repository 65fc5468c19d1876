// SPDX-License-Identifier: GPL-3.0-or-later

// Finds where one envelope hands over to another, as envelope_crossing_2() returns it: the two
// curves that have the neighbouring edges on the joint envelope, and the end between them.
// There is no result if one of the envelopes has no edge there.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_HANDOVER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_HANDOVER_H

#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/edge_queries.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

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

// Every function of the first envelope must come before every function of the second, either in the
// ranking of the trees, by rise, or in the order of curves(), by the values at the ends. In both cases the
// envelopes change places at most once.
struct Function_handover
{
  std::array<Index, 2> curve;
  Integer_mark mark;
};

// The first x of each edge, with its function.
template <class Order, class Tree>
std::vector<std::pair<std::int64_t, Index>> edge_starts(const Order& order, const Tree& tree)
{
  std::vector<std::pair<std::int64_t, Index>> starts;
  walk<Touching::SKIP>(order, tree.top(order), Everywhere(), [&](const auto& piece) {
    const Integer_mark* mark = piece.end[LEFT] == nullptr ? nullptr : &piece.end[LEFT]->mark();
    starts.emplace_back(place_of_end(order, mark, LEFT), piece.leaf.index());
  });
  return starts;
}

// For envelopes that are in the order of curves() only. They may tie but for rounding on the left
// although the first is far better further on, which would mislead a search. So this walks in from
// the right, to the last x that the first one wins.
template <class Order, class Left, class Right>
Function_handover handover_by_walk(const Order& order, const Left& left, const Right& right)
{
  auto first = edge_starts(order, left);
  auto second = edge_starts(order, right);
  Integer_mark high = Integer_mark::at_infinity(RIGHT);
  Index after = none; // the function of the second envelope after `high`
  for (;;) {
    const std::int64_t start = (std::max)(first.back().first, second.back().first);
    const Integer_mark low =
        start == order.end(LEFT) ? Integer_mark::at_infinity(LEFT) : Integer_mark(start - 1);
    const auto& a = left.pool().item(first.back().second);
    const auto& b = right.pool().item(second.back().second);
    const std::int64_t last = high.infinity() == ZERO ? high.x() : order.end(RIGHT);
    if (!order.has_passed(a, b, last))
      return {{first.back().second, after}, high};
    after = second.back().second;
    if (!order.has_passed(a, b, start))
      return {{first.back().second, after},
              order.crossing(a, b, {Integer_mark(start), Integer_mark(last - 1)})};
    if (low.infinity() != ZERO)
      return {{none, after}, low};
    high = low;
    for (auto* starts : {&first, &second})
      if (starts->back().first == start)
        starts->pop_back();
  }
}

// The function of a tree that comes last (RIGHT) or first in the order of curves().
template <class Order, class Tree>
const auto& outermost_listed(const Order& order, const Tree& tree, Direction d)
{
  const auto* best = &tree.pool().item(tree.root());
  for_each_curve(tree.pool(), tree.root(), [&](Index i) {
    const auto& item = tree.pool().item(i);
    if (d == LEFT ? order.precedes(item, *best) : order.precedes(*best, item))
      best = &item;
  });
  return *best;
}

// `last_left` and `first_right` are the two functions that face each other in the ranking.
template <class Traits, class Side, class Left, class Right, class Item>
std::optional<Handover<Traits>> find_handover(const Function_order<Traits, Side>& order,
                                              const Left& left, const Right& right,
                                              const Item& last_left, const Item& first_right)
{
  Function_handover found{};
  if (!order.is_before(first_right, last_left)) {
    Tentative_search search(order, left.top(order), right.top(order));
    found.curve = search.run();
    found.mark = order.crossing(left.pool().item(found.curve[LEFT]),
                                right.pool().item(found.curve[RIGHT]), search.bracket.ends());
  } else if (order.profile(last_left).compare_tails(order.profile(first_right)) == EQUAL &&
             !order.precedes(outermost_listed(order, right, LEFT),
                             outermost_listed(order, left, RIGHT))) {
    found = handover_by_walk(order, left, right);
  } else {
    refuse(Cause::OUT_OF_ORDER);
  }
  if (found.mark.infinity() != ZERO)
    return std::nullopt;
  return {{found.curve,
           function_end<Traits>(Envelope_end_kind::STEP,
                                left.pool().item(found.curve[LEFT]).curve(), found.mark.x())}};
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_HANDOVER_H
