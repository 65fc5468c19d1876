// SPDX-License-Identifier: GPL-3.0-or-later

// The queries of Dynamic_envelope_2 at one x.
//
// The tree names a winner at every x, also in a gap, where that curve is not defined. So each
// answer is checked against its curve's x-range; if the winner is not defined at the x, no curve
// is.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_POINT_QUERIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_POINT_QUERIES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/Envelope_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/curve_values.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/batch_descent.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <type_traits>

namespace CGAL::internal::envelope {

template <class Tree, class Order, class Point>
bool is_defined_at([[maybe_unused]] const Tree& tree, const Order& /*order*/,
                   [[maybe_unused]] Index curve, [[maybe_unused]] const Point& p)
{
  if constexpr (Tree::template is_lines<Order>)
    return true;
  else
    return tree.adaptor().is_defined_at(tree.pool().item(curve).curve(), p);
}

// The curve on the envelope at the x of `p`; none in a gap.
template <class Tree, class Point>
Index locate(const Tree& tree, const Point& p)
{
  return tree.with_order([&](const auto& order) {
    const auto query = order.query(p);
    if constexpr (Tree::template has_estimates<std::decay_t<decltype(order)>>)
      if (const Index known = tree.flat().find(query.x); known != none)
        return known;
    if (tree.root() == none)
      return none;
    const Index best = winner(order, tree.top(order), query).index();
    return is_defined_at(tree, order, best, p) ? best : none;
  });
}

// Calls report(a handle, or null) for each point. as_point(*it) gives a point.
template <class Tree, class Input_iterator, class As_point, class Report>
void locate_each(const Tree& tree, Input_iterator first, Input_iterator last,
                 const As_point& as_point, const Report& report)
{
  using Point = typename Tree::Point;
  if (tree.root() == none || tree.flat().is_kept()) {
    for (; first != last; ++first)
      report(tree.handle(locate(tree, as_point(*first))));
    return;
  }
  tree.with_order([&](const auto& order) {
    const auto is_left_of = [&](const Point& p, const Point& q) {
      return tree.adaptor().compare_x(p, q) == SMALLER;
    };
    while (first != last) {
      boost::container::static_vector<Point, batch_size> points;
      boost::container::static_vector<typename std::decay_t<decltype(order)>::Query, batch_size>
          queries;
      for (; first != last && points.size() < batch_size; ++first) {
        points.push_back(as_point(*first));
        queries.push_back(order.query(points.back()));
      }
      const bool is_sorted = std::is_sorted(points.begin(), points.end(), is_left_of) ||
                             std::is_sorted(points.rbegin(), points.rend(), is_left_of);
      std::array<Index, batch_size> winners{};
      find_winners(order, tree.top(order), queries, is_sorted, winners);
      for (std::size_t k = 0; k < points.size(); ++k)
        report(tree.handle(is_defined_at(tree, order, winners[k], points[k]) ? winners[k] : none));
    }
  });
}

// Calls report(handle) for the curves that are defined at the x of `p` and that is_good(item) accepts.
template <class Tree, class Order, class Point, class Is_good, class Report>
void report_at(const Tree& tree, const Order& order, const Point& p, const Is_good& is_good,
               const Report& report)
{
  report_good_curves(
      order, Primary_cursor<typename Tree::Nodes>::vertex(tree.pool(), tree.root()), order.query(p),
      [&](const auto& leaf) {
        return is_defined_at(tree, order, leaf.index(), p) && is_good(leaf.item(LEFT));
      },
      [&](const auto& leaf) { report(tree.handle(leaf.index())); });
  if (is_defined_at(tree, order, tree.root(), p)) // parked curves have one x-range
    tree.store().report_parked(order, order.query(p), is_good, report);
}

template <class Tree, class Point, class Report>
void locate_all(const Tree& tree, const Point& p, const Report& report)
{
  const Index best = locate(tree, p);
  if (best == none)
    return;
  tree.with_order([&](const auto& order) {
    const auto query = order.query(p);
    if constexpr (Tree::template is_lines<std::decay_t<decltype(order)>>) {
      walk_attaining(
          order, tree.pool(), tree.root(),
          [&](const auto& vertex) { return order.compare_x(query, vertex); },
          [&](const auto& piece, bool /*is_copy*/) { report(tree.handle(piece.leaf.index())); });
    } else {
      const auto& top = tree.pool().item(best);
      report_at(
          tree, order, p,
          [&](const auto& item) {
            return &item == &top || order.compare_y(query, item, top) == EQUAL;
          },
          report);
    }
  });
}

// SMALLER if the point is better than the curve. It may be finer than the traits' own points.
template <class Tree, class Point>
Comparison_result compare_y([[maybe_unused]] const Tree& tree, const Point& p,
                            const typename Tree::Curve& c)
{
  if constexpr (std::is_same_v<Point, typename Tree::Point>)
    return tree.adaptor().compare_y(p, c);
  else
    return oriented<typename Tree::Side>(
        CGAL::compare(p.y(), height_at(tree.adaptor(), c, p.x(), p)));
}

// The curves that pass through `p` or on the envelope's side of it.
template <class Tree, class Point, class Report>
void curves_beyond(const Tree& tree, const Point& p, const Report& report)
{
  if (tree.root() == none)
    return;
  tree.with_order([&](const auto& order) {
    report_at(
        tree, order, p,
        [&](const auto& item) { return compare_y(tree, p, item.curve()) != SMALLER; }, report);
  });
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_POINT_QUERIES_H
