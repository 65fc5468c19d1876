// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_WINNER_DIAGRAM_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_WINNER_DIAGRAM_H

// Diagrams whose labels are single records. Of curves that overlap, the oldest has the edge.

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Diagram.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/stretches.h>

#include <algorithm>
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

template <class Adaptor, class Record>
using Winner_merger = Diagram_merger<Adaptor, Oldest_wins<Record>>;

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
  const Winner_merger<Adaptor, Record> merger(curves);
  return merger.merge_all(
      0, records.size(),
      [&](std::size_t k) { return merger.single(records[k], curves.ends(records[k]->curve)); },
      [&](auto& merged) { simplify(curves, merged); });
}

// What a diagram says of a closed interval.
template <class Adaptor, class Point, class Label>
Diagram<Point, Label> clipped(const Adaptor& curves, Diagram<Point, Label> diagram,
                              const Walls<Point>& wall)
{
  const auto is_beyond = [&](Direction d) {
    return wall[d] != nullptr && !diagram.vertices.empty() &&
           curves.compare_x(*(d == LEFT ? diagram.vertices.front() : diagram.vertices.back()).point,
                            *wall[d]) == towards(d);
  };
  for (; is_beyond(LEFT); diagram.edges.erase(diagram.edges.begin()))
    diagram.vertices.erase(diagram.vertices.begin());
  for (; is_beyond(RIGHT); diagram.edges.pop_back())
    diagram.vertices.pop_back();
  return diagram;
}

// Calls visit(window, first, last) for each longest closed interval that has only labels that
// is_own accepts, but for single vertices inside it. Its vertices are [first, last).
template <class Point, class Label, class Is_own, class Visit>
void for_each_stretch(const Diagram<Point, Label>& diagram, const Is_own& is_own,
                      const Visit& visit)
{
  const std::size_t count = diagram.vertices.size();
  for (std::size_t k = 0; k <= count; ++k) {
    const bool is_unbounded = k == 0 && is_own(diagram.edges[0]);
    if (!is_unbounded &&
        (k == count || !(is_own(diagram.vertices[k].label) || is_own(diagram.edges[k + 1]))))
      continue;
    const std::size_t first = k;
    while (k < count && is_own(diagram.edges[k + 1]))
      ++k;
    visit(Window<Point>{is_unbounded ? nullptr : diagram.vertices[first].point,
                        k == count ? nullptr : diagram.vertices[k].point},
          first, std::min(k + 1, count));
  }
}

// Those of one curve.
template <class Point, class Record>
std::vector<Window<Point>> stretches_of(const Diagram<Point, const Record*>& diagram,
                                        const Record& record)
{
  std::vector<Window<Point>> found;
  for_each_stretch(
      diagram, [&](const Record* label) { return label == &record; },
      [&](const Window<Point>& window, std::size_t /*first*/, std::size_t /*last*/) {
        found.push_back(window);
      });
  return found;
}

// The edges within a window, from a simplified diagram that is right over it.
template <class Adaptor, class Point, class Record>
auto edges_of_diagram(const Adaptor& curves, const Diagram<Point, const Record*>& diagram,
                      const Window<Point>& window)
{
  std::vector<Stretch<Point, decltype(Record::handle)>> stretches;
  std::shared_ptr<const Point> start;
  for (std::size_t k = 0; k < diagram.edges.size(); ++k) {
    const auto* vertex = k < diagram.vertices.size() ? &diagram.vertices[k] : nullptr;
    const auto stop = vertex == nullptr ? nullptr : vertex->point;
    if (diagram.edges[k] != nullptr)
      stretches.push_back({diagram.edges[k]->handle, {start, stop}});
    if (vertex != nullptr && vertex->label != diagram.edges[k] &&
        vertex->label != diagram.edges[k + 1])
      stretches.push_back({vertex->label->handle, {stop, stop}});
    start = stop;
  }
  return edges_of_stretches(curves, stretches, window);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_WINNER_DIAGRAM_H
