// SPDX-License-Identifier: GPL-3.0-or-later

// Passes over the envelope in the root of the merge tree, which give it in the terms of the queries.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ROOT_WALKS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ROOT_WALKS_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Node_envelopes.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// All edges. A stored vertex tells what kind of end it is, with at most one comparison.
template <class Traits, class Side>
auto whole_edges(const Node_envelopes<Traits, Side>& nodes)
{
  using End = Dynamic_envelope_end_2<Traits>;
  std::vector<Dynamic_envelope_edge_2<Traits, decltype(Curve_record<Traits>::handle)>> edges;
  edges.reserve(nodes.lists.size(nodes.root_list()));
  const auto add = [&](Index curve, End&& left, End&& right) {
    if (curve != none)
      edges.emplace_back(nodes.leaves.curves().calls(), nodes.record(curve)->handle,
                         std::move(left), std::move(right));
  };
  auto cursor = nodes.root_start();
  Index before = cursor.at->curve;
  End left;
  for (nodes.lists.advance(cursor); cursor.at != nullptr; nodes.lists.advance(cursor)) {
    const auto& piece = *cursor.at;
    const auto end = [vertex = nodes.merger().vertex(piece, before)](Index own, Index beyond) {
      return vertex.template end<End>(own, beyond);
    };
    const Index tip = piece.tip();
    add(before, std::move(left), end(before, tip != none ? tip : piece.curve));
    if (tip != none)
      add(tip, end(tip, before), end(tip, piece.curve));
    left = end(piece.curve, tip != none ? tip : before);
    before = piece.curve;
  }
  add(before, std::move(left), End());
  return edges;
}

// Where a curve that is not in the tree may be on the envelope: disjoint closed intervals of its
// x-range, from left to right. It is strictly hidden outside them, and at each of their ends that is
// not an end of the curve.
template <class Traits, class Side>
auto contested_windows(const Node_envelopes<Traits, Side>& nodes,
                       const Curve_record<Traits>& record)
{
  const auto range = nodes.leaves.curves().ends(record.curve);
  const auto leaf = nodes.leaves.make_leaf(record);
  const auto is_inside = [&](Index run) {
    return run != none && (range[RIGHT] == nullptr ||
                           nodes.merger().compare_x(nodes.place(*range[RIGHT]),
                                                    *nodes.lists.start_of(run).at) == LARGER);
  };
  const auto start_of = [&](Index run) {
    return nodes.leaves.point(*nodes.lists.start_of(run).at);
  };
  std::size_t steps = 0;
  std::vector windows(1, range);
  const auto first =
      range[LEFT] == nullptr
          ? nodes.root_start()
          : nodes.template last_before<true>(nodes.root_list(), nodes.place(*range[LEFT]));
  for (Index run = nodes.lists.after(first.run); is_inside(run); run = nodes.lists.after(run)) {
    const Index shown = nodes.first_open(run, leaf, nodes.leaves.extent(leaf).high, steps);
    if (shown == run)
      continue;
    windows.back()[RIGHT] = start_of(run);
    if (!is_inside(run = shown))
      break;
    windows.push_back({start_of(run), range[RIGHT]});
  }
  return windows;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_ROOT_WALKS_H
