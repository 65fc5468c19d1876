// SPDX-License-Identifier: GPL-3.0-or-later

// Diagrams in which each edge and vertex names one record: the form in which the two classes for any
// x-ranges hand their envelopes to edges(). Of curves that overlap, the oldest has the edge.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_WINNER_DIAGRAM_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_WINNER_DIAGRAM_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Diagram.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/stretches.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Record>
struct Oldest_wins
{
  using Label = const Record*;

  static bool is_empty(Label label) { return label == nullptr; }
  static const auto& curve(Label label) { return label->curve; }
  static Label tie(Label a, Label b) { return a->age < b->age ? a : b; }
};

template <class Record>
using Winner_diagram = Diagram<typename Record::Point, const Record*>;

// Leaves a vertex only where the curve changes, and with a label of its own only if neither of its
// edges attains the envelope there.
template <class Adaptor, class Point, class Record>
void simplify(const Adaptor& curves, Diagram<Point, const Record*>& diagram)
{
  std::size_t kept = 0;
  for (std::size_t k = 0; k < diagram.vertices.size(); ++k) {
    auto& vertex = diagram.vertices[k];
    const Record* const before = diagram.edges[kept];
    const Record* const after = diagram.edges[k + 1];
    for (const Record* side : {before, after})
      if (vertex.label != before && vertex.label != after && side != nullptr &&
          curves.compare_y(*vertex.point, side->curve) == EQUAL)
        vertex.label = side;
    if (before == after && vertex.label == after)
      continue;
    std::swap(diagram.vertices[kept], vertex);
    diagram.edges[++kept] = after;
  }
  diagram.vertices.resize(kept);
  diagram.edges.resize(kept + 1);
}

// The simplified diagram of some records. It leaves each of them in the vector once.
template <class Adaptor, class Record>
Winner_diagram<Record> diagram_of(const Adaptor& curves, std::vector<const Record*>& records)
{
  sort_distinct(records);
  const Diagram_merger<Adaptor, Oldest_wins<Record>> merger(curves);
  return merger.merge_all(
      0, records.size(), [&](std::size_t k) { return records[k]; },
      [&](auto& merged) { simplify(curves, merged); });
}

// Calls visit(record, its closed interval) from left to right, for the edges of a simplified diagram and
// for the vertices with a label of their own.
template <class Point, class Record, class Visit>
void for_each_stretch(const Diagram<Point, const Record*>& diagram, const Visit& visit)
{
  std::shared_ptr<const Point> start;
  for (std::size_t k = 0; k < diagram.edges.size(); ++k) {
    const auto* vertex = k < diagram.vertices.size() ? &diagram.vertices[k] : nullptr;
    const auto stop = vertex == nullptr ? nullptr : vertex->point;
    if (diagram.edges[k] != nullptr)
      visit(*diagram.edges[k], Window<Point>{start, stop});
    if (vertex != nullptr && vertex->label != diagram.edges[k] &&
        vertex->label != diagram.edges[k + 1])
      visit(*vertex->label, Window<Point>{stop, stop});
    start = stop;
  }
}

// The edges within a window, from a simplified diagram that is right over it.
template <class Adaptor, class Point, class Record>
auto edges_of_diagram(const Adaptor& curves, const Diagram<Point, const Record*>& diagram,
                      const Window<Point>& window)
{
  std::vector<Stretch<Point, decltype(Record::handle)>> stretches;
  for_each_stretch(diagram, [&](const Record& record, Window<Point> end) {
    stretches.push_back({record.handle, std::move(end)});
  });
  return edges_of_stretches(curves, stretches, window);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_WINNER_DIAGRAM_H
