// SPDX-License-Identifier: GPL-3.0-or-later

// Finds the k best curves of an Envelope_tree at one x.
//
// The tree gives its own best first. In the amortized layout, some curves are parked outside the
// tree, and those are looked at only if one of them may beat the k-th best of the tree.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_BEST_CURVES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_BEST_CURVES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/point_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/Best_first.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::internal::envelope {

template <class Tree, class Order, class Point, class Query>
struct Height_judge
{
  template <class Leaf>
  bool is_present(const Leaf& leaf) const
  {
    return is_defined_at(tree, order, leaf.index(), point);
  }

  template <class Leaf>
  bool is_better(const Leaf& a, const Leaf& b) const
  {
    return is_better(a.item(LEFT), b.item(LEFT));
  }

  bool is_better(const typename Tree::Item& a, const typename Tree::Item& b) const
  {
    return order.compare_y(query, a, b) == SMALLER;
  }

  const Tree& tree;
  const Order& order;
  const Point& point;
  const Query& query;
};

template <class Tree, class Order, class Point>
std::vector<typename Tree::Curve_handle> best_curves(const Tree& tree, const Order& order,
                                                     const Point& p, std::size_t k)
{
  using Curve_handle = typename Tree::Curve_handle;
  using Query = decltype(order.query(p));
  using Judge = Height_judge<Tree, Order, Point, Query>;
  const Query query = order.query(p);
  const Judge judge{tree, order, p, query};
  Best_first<Order, typename Tree::Nodes, Judge, Query> ranking(order, query, judge);
  ranking.add_tree(tree.pool(), tree.root());

  std::vector<Curve_handle> found;
  while (found.size() < k) {
    const auto leaf = ranking.next();
    if (!leaf)
      break;
    found.push_back(tree.handle(leaf->index()));
  }
  if (found.empty()) // parked curves have the same x-range as the others
    return found;

  const auto* last = found.size() == k ? &Handles::holder(found.back()) : nullptr;
  tree.store().report_parked(
      order, query,
      [&](const auto& item) { return last == nullptr || judge.is_better(item, *last); },
      [&](const Curve_handle& h) { found.push_back(h); });
  // Functions with rounded values may also have come out of order, by no more than their rounding.
  const auto is_better = [&](const Curve_handle& a, const Curve_handle& b) {
    return judge.is_better(Handles::holder(a), Handles::holder(b));
  };
  if (!std::is_sorted(found.begin(), found.end(), is_better))
    std::stable_sort(found.begin(), found.end(), is_better);
  found.resize((std::min)(k, found.size()));
  return found;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_BEST_CURVES_H
