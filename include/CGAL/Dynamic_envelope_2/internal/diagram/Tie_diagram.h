// SPDX-License-Identifier: GPL-3.0-or-later

// Builds an envelope with all of its ties, and copies it into CGAL's Envelope_diagram_1. Each edge
// and each vertex lists every curve that attains the envelope there.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_TIE_DIAGRAM_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_TIE_DIAGRAM_H

#include <CGAL/Dynamic_envelope_2/internal/diagram/Diagram.h>

#include <cstddef>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

template <class Point, class Handle>
using Tie_diagram = Diagram<Point, std::vector<Handle>>;

template <class Handle>
struct All_ties
{
  using Label = std::vector<Handle>;

  static bool is_empty(const Label& label) { return label.empty(); }
  static const auto& curve(const Label& label) { return *label.front(); }
  static Label tie(Label a, const Label& b)
  {
    a.insert(a.end(), b.begin(), b.end());
    return a;
  }
};

// outward(point) gives a point that the target's can be made from.
template <class Point, class Handle, class Target, class Outward>
void export_ties(const Tie_diagram<Point, Handle>& source, Target& target, const Outward& outward)
{
  static_assert(
      std::is_constructible_v<typename Target::Point_2, std::invoke_result_t<Outward, Point>>,
      "the diagram's points cannot hold the vertices: for Env_line_traits_2, use its "
      "Exact_traits");
  const auto add = [](auto feature, const std::vector<Handle>& curves) {
    for (const Handle& curve : curves)
      feature->add_curve(static_cast<typename Target::X_monotone_curve_2>(*curve));
  };
  CGAL_assertion(source.edges.size() == source.vertices.size() + 1);
  target.clear();
  add(target.leftmost(), source.edges.front());
  for (std::size_t k = 0; k < source.vertices.size(); ++k) {
    const auto vertex =
        target.new_vertex(typename Target::Point_2(outward(*source.vertices[k].point)));
    vertex->set_left(target.rightmost());
    target.rightmost()->set_right(vertex);
    const auto edge = target.new_edge();
    edge->set_left(vertex);
    vertex->set_right(edge);
    target.set_rightmost(edge);
    add(vertex, source.vertices[k].label);
    add(edge, source.edges[k + 1]);
  }
}

// A hidden curve may touch the envelope anywhere, which no tree of crossings records, so this looks
// at every curve. The lists keep the order of `handles`.
template <class Adaptor, class Handle, class Target>
void export_envelope_of(const Adaptor& curves, const std::vector<Handle>& handles, Target& target)
{
  const Diagram_merger<Adaptor, All_ties<Handle>> merger(curves);
  const auto label = [&](std::size_t k) { return std::vector<Handle>{handles[k]}; };
  export_ties(merger.merge_all(0, handles.size(), label, [](const auto& /*diagram*/) {}), target,
              &Adaptor::Calls::outward);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_TIE_DIAGRAM_H
