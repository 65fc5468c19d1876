// SPDX-License-Identifier: GPL-3.0-or-later

// The queries of Dynamic_envelope_2, in the form that its public members call them. They only read
// the tree.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_TREE_QUERIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_TREE_QUERIES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/Edge_finder.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/Envelope_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/best_curves.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/edge_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/point_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/trial_insertion.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/validity.h>

#include <cstddef>
#include <optional>
#include <type_traits>

namespace CGAL::internal::envelope {

template <class Tree>
struct Tree_queries
{
  using State = Tree;
  using Curve_handle = typename Tree::Curve_handle;

  template <class Point>
  Curve_handle locate(const Point& p) const
  {
    return tree.handle(envelope::locate(tree, p));
  }

  template <class Input_iterator, class As_point, class Report>
  void locate_each(Input_iterator first, Input_iterator last, const As_point& as_point,
                   const Report& report) const
  {
    if constexpr (std::is_same_v<decltype(as_point(*first)), typename Tree::Point>)
      envelope::locate_each(tree, first, last, as_point, report);
    else
      for (; first != last; ++first)
        report(locate(as_point(*first)));
  }

  template <class Point, class Report>
  void locate_all(const Point& p, const Report& report) const
  {
    envelope::locate_all(tree, p, report);
  }

  template <class Point>
  std::vector<Curve_handle> best_curves(const Point& p, std::size_t k) const
  {
    return tree.with_order(
        [&](const auto& order) { return envelope::best_curves(tree, order, p, k); });
  }

  template <class Point>
  Comparison_result compare_y(const Point& p) const
  {
    const Curve_handle best = locate(p);
    return best ? envelope::compare_y(tree, p, *best) : SMALLER;
  }

  template <class Point, class Report>
  void curves_beyond(const Point& p, const Report& report) const
  {
    envelope::curves_beyond(tree, p, report);
  }

  auto edges(const Window<typename Tree::Point>& window) const
  {
    return edges_within(tree, window);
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
    return trial_insertion(tree, curve);
  }

  bool has_edge(const Curve_handle& h) const { return envelope::has_edge(tree, h); }

  template <class Target>
  void export_diagram(Target& target) const
  {
    envelope::export_diagram(tree, target);
  }

  bool is_valid() const
  {
    return tree.with_order([this](const auto& order) {
      return is_valid_tree(order, tree.pool(), tree.root()) && tree.store().is_consistent(order);
    });
  }

  const Tree& tree;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_TREE_QUERIES_H
