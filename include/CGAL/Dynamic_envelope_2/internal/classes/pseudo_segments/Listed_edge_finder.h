// SPDX-License-Identifier: GPL-3.0-or-later

// Finds single edges among all edges, for a class that stores none. Queried_envelope says what a finder
// provides.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_LISTED_EDGE_FINDER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_LISTED_EDGE_FINDER_H

#include <CGAL/Dynamic_envelope_2/internal/diagram/stretches.h>

#include <optional>
#include <vector>

namespace CGAL::internal::envelope {

template <class Adaptor, class Handle>
struct Listed_edge_finder
{
  using Edge = Dynamic_envelope_edge_2<typename Adaptor::Traits, Handle>;
  using Found = std::optional<Edge>;
  using Point = typename Adaptor::Point;

  Found outermost(Direction d) const { return numbered(d == LEFT ? 0 : edges.size() - 1); }

  Found beside(const Edge& edge, Direction d) const
  {
    std::size_t k = reaching(End_access::point(edge.right()));
    while (k < edges.size() && edges[k].handle() != edge.handle())
      ++k;
    return numbered(d == LEFT ? k - 1 : k + 1);
  }

  // Up to three edges have an end at one x.
  Found at(const Point& p) const
  {
    for (std::size_t k = reaching(&p); k < edges.size(); ++k) {
      const Comparison_result start = position(edges[k].left(), LEFT, &p);
      if (start == LARGER)
        break;
      if ((start == SMALLER || edges[k].left().is_closed()) &&
          (position(edges[k].right(), RIGHT, &p) == LARGER || edges[k].right().is_closed()))
        return edges[k];
    }
    return std::nullopt;
  }

  template <class Predicate>
  Found find(const Predicate& pred) const
  {
    return numbered(count_while(edges.size(), [&](std::size_t k) { return !pred(edges[k]); }));
  }

  Adaptor curves;
  std::vector<Edge> edges;

private:
  // One before the first is past the size too.
  Found numbered(std::size_t k) const { return k < edges.size() ? Found(edges[k]) : std::nullopt; }

  // Compares end `d` of an edge with a point, which is null at plus infinity.
  Comparison_result position(const typename Edge::End& end, Direction d, const Point* p) const
  {
    if (end.is_unbounded())
      return towards(d);
    return p == nullptr ? SMALLER : curves.compare_x(*End_access::point(end), *p);
  }

  // The first edge that does not end before a point.
  std::size_t reaching(const Point* p) const
  {
    return count_while(edges.size(), [&](std::size_t k) {
      return position(edges[k].right(), RIGHT, p) == SMALLER;
    });
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_LISTED_EDGE_FINDER_H
