// SPDX-License-Identifier: GPL-3.0-or-later

// The queries of Dynamic_envelope_2, in the form that its public members call them. They only read the tree.
//
// The tree names a winner at every x, also in a gap, where that curve is not defined. So each answer at one x
// is checked against its curve's x-range; if the winner is not defined at the x, no curve is.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_TREE_QUERIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_TREE_QUERIES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/Edge_finder.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/trial_insertion.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/batch_descent.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/best_first.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/validity.h>

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

template <class Tree>
struct Tree_queries
{
  using State = Tree;
  using Curve_handle = typename Tree::Curve_handle;
  using Item = typename Tree::Item;

  template <class Point>
  Curve_handle locate(const Point& p) const
  {
    return tree.handle(winner_at(p));
  }

  // as_point(*it) gives a point.
  template <class Input_iterator, class As_point, class Report>
  void locate_each(Input_iterator first, Input_iterator last, const As_point& as_point,
                   const Report& report) const
  {
    if constexpr (std::is_same_v<decltype(as_point(*first)), typename Tree::Point>)
      if (tree.root() != none && !tree.flat().is_kept())
        return tree.with_order([&](const auto& order) {
          this->locate_in_batches(order, first, last, as_point, report);
        });
    for (; first != last; ++first)
      report(locate(as_point(*first)));
  }

  template <class Point, class Report>
  void locate_all(const Point& p, const Report& report) const
  {
    const Index best = winner_at(p);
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
        const Item& top = tree.pool().item(best);
        const auto ties = [&](const Item& item) {
          return &item == &top || order.compare_y(query, item, top) == EQUAL;
        };
        this->report_at(order, p, ties, report);
      }
    });
  }

  template <class Point>
  std::vector<Curve_handle> best_curves(const Point& p, std::size_t k) const
  {
    if (k == 0 || tree.root() == none)
      return {};
    return tree.with_order([&](const auto& order) { return this->best_curves(order, p, k); });
  }

  template <class Point>
  Comparison_result compare_y(const Point& p) const
  {
    const Curve_handle best = locate(p);
    return best ? compare_y(p, *best) : SMALLER;
  }

  // The curves that pass through `p` or on the envelope's side of it.
  template <class Point, class Report>
  void curves_beyond(const Point& p, const Report& report) const
  {
    const auto is_beyond = [&](const Item& item) { return compare_y(p, item.curve()) != SMALLER; };
    if (tree.root() != none)
      tree.with_order([&](const auto& order) { this->report_at(order, p, is_beyond, report); });
  }

  auto edges(const Window<typename Tree::Point>& window) const
  {
    if (tree.root() == none)
      return Edges_of<Tree>();
    return tree.with_order([&](const auto& order) { return edges_within(tree, order, window); });
  }

  Edges_of<Tree> edges_to_optimize(const Window<typename Tree::Point>& window,
                                   Comparison_result goal) const
  {
    if (tree.root() == none)
      return {};
    return tree.with_order(
        [&](const auto& order) { return envelope::edges_to_optimize(tree, order, window, goal); });
  }

  template <class Use>
  std::optional<typename Edges_of<Tree>::value_type> with_finder(const Use& use) const
  {
    if (tree.root() == none)
      return std::nullopt;
    return tree.with_order([&](const auto& order) {
      return use(Edge_finder<Tree, std::decay_t<decltype(order)>>{tree, order});
    });
  }

  auto intervals_if_inserted(const typename Tree::Curve& curve) const
  {
    const auto item = std::make_shared<const Item>(tree.admit(curve, tree.any_curve()));
    return Tree::Curves::with_order(
        tree.traits(), tree.adaptor().is_whole(curve),
        [&](const auto& order) { return trial_insertion(tree, order, item); });
  }

  bool has_edge(const Curve_handle& h) const
  {
    bool result = false;
    if (const Index curve = tree.store().slot(h); curve != none)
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

  template <class Target>
  void export_diagram([[maybe_unused]] Target& target) const
  {
    static_assert(!is_of_functions<typename Tree::Traits>,
                  "functions have no crossing points to put in a diagram; use edges()");
    if constexpr (!is_of_functions<typename Tree::Traits>) {
      if (tree.root() == none)
        return target.clear();
      tree.with_order([&](const auto& order) { envelope::export_diagram(tree, order, target); });
    }
  }

  bool is_valid() const
  {
    return tree.with_order([this](const auto& order) {
      return is_valid_tree(order, tree.pool(), tree.root()) && tree.store().is_consistent(order);
    });
  }

  const Tree& tree;

private:
  using Place = Primary_cursor<typename Tree::Nodes>;

  template <class Order, class Point>
  bool is_defined_at(const Order& /*order*/, [[maybe_unused]] Index curve,
                     [[maybe_unused]] const Point& p) const
  {
    if constexpr (Tree::template is_lines<Order>)
      return true;
    else
      return tree.adaptor().is_defined_at(tree.pool().item(curve).curve(), p);
  }

  // None in a gap.
  template <class Point>
  Index winner_at(const Point& p) const
  {
    return tree.with_order([&](const auto& order) {
      const auto query = order.query(p);
      if constexpr (Tree::template has_estimates<std::decay_t<decltype(order)>>)
        if (const Index known = tree.flat().find(query.x); known != none)
          return known;
      if (tree.root() == none)
        return none;
      const Index best = winner(order, tree.top(order), query).index();
      return this->is_defined_at(order, best, p) ? best : none;
    });
  }

  template <class Order, class Input_iterator, class As_point, class Report>
  void locate_in_batches(const Order& order, Input_iterator first, Input_iterator last,
                         const As_point& as_point, const Report& report) const
  {
    using Point = typename Tree::Point;
    const auto is_left_of = [&](const Point& p, const Point& q) {
      return tree.adaptor().compare_x(p, q) == SMALLER;
    };
    while (first != last) {
      boost::container::static_vector<Point, batch_size> points;
      boost::container::static_vector<typename Order::Query, batch_size> queries;
      for (; first != last && points.size() < batch_size; ++first) {
        points.push_back(as_point(*first));
        queries.push_back(order.query(points.back()));
      }
      const bool is_sorted = std::is_sorted(points.begin(), points.end(), is_left_of) ||
                             std::is_sorted(points.rbegin(), points.rend(), is_left_of);
      std::array<Index, batch_size> winners{};
      find_winners(order, tree.top(order), queries, is_sorted, winners);
      for (std::size_t k = 0; k < points.size(); ++k)
        report(tree.handle(is_defined_at(order, winners[k], points[k]) ? winners[k] : none));
    }
  }

  // Calls report(handle) for the curves that are defined at the x of `p` and that is_good(item) accepts.
  template <class Order, class Point, class Is_good, class Report>
  void report_at(const Order& order, const Point& p, const Is_good& is_good,
                 const Report& report) const
  {
    const auto query = order.query(p);
    visit_good_curves(
        order, Place::vertex(tree.pool(), tree.root()), query, [&](const Place& leaf) {
          const bool is_taken = is_defined_at(order, leaf.index(), p) && is_good(leaf.item(LEFT));
          if (is_taken)
            report(tree.handle(leaf.index()));
          return is_taken;
        });
    if (is_defined_at(order, tree.root(), p)) // parked curves have one x-range
      tree.store().report_parked(order, query, is_good, report);
  }

  // Parked curves are looked at only if one of them may beat the k-th best of the tree.
  template <class Order, class Point>
  std::vector<Curve_handle> best_curves(const Order& order, const Point& p, std::size_t k) const
  {
    const auto query = order.query(p);
    const auto beats = [&](const Item& a, const Item& b) {
      return order.compare_y(query, a, b) == SMALLER;
    };
    std::vector<Curve_handle> found;
    visit_best_first(
        order, std::array{Place::vertex(tree.pool(), tree.root())}, query,
        [&](const Place& leaf) { return is_defined_at(order, leaf.index(), p); },
        [&](const Place& a, const Place& b) { return beats(a.item(LEFT), b.item(LEFT)); },
        [&](const Place& leaf) {
          found.push_back(tree.handle(leaf.index()));
          return found.size() < k;
        });
    if (found.empty()) // parked curves have the same x-range as the others
      return found;
    const Item* last = found.size() == k ? &Handles::holder(found.back()) : nullptr;
    tree.store().report_parked(
        order, query, [&](const Item& item) { return last == nullptr || beats(item, *last); },
        [&](const Curve_handle& h) { found.push_back(h); });
    // Functions with rounded values may also have come out of order, by no more than their rounding.
    const auto is_better = [&](const Curve_handle& a, const Curve_handle& b) {
      return beats(Handles::holder(a), Handles::holder(b));
    };
    if (!std::is_sorted(found.begin(), found.end(), is_better))
      std::stable_sort(found.begin(), found.end(), is_better);
    found.resize((std::min)(k, found.size()));
    return found;
  }

  // SMALLER if the point is better than the curve. It may be finer than the traits' own points.
  template <class Point>
  Comparison_result compare_y(const Point& p, const typename Tree::Curve& c) const
  {
    if constexpr (std::is_same_v<Point, typename Tree::Point>)
      return tree.adaptor().compare_y(p, c);
    else
      return oriented<typename Tree::Side>(
          CGAL::compare(p.y(), height_at(tree.adaptor(), c, p.x(), p)));
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_TREE_QUERIES_H
