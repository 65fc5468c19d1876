// SPDX-License-Identifier: GPL-3.0-or-later

// An envelope as a plain value, and the sweep that merges two of them. Queries build these, and no
// structure stores one. A diagram has one edge more than it has vertices, and those are sorted by x.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_DIAGRAM_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_DIAGRAM_H

#include <CGAL/Dynamic_envelope_2/internal/traits/Curve_adaptor.h>

#include <boost/container/small_vector.hpp>

#include <cstddef>
#include <memory>
#include <utility>

namespace CGAL::internal::envelope {

// An envelope as edges and vertices in turn. A label names curves that attain the envelope there,
// and an edge with an empty label is a gap. The point of a vertex is the envelope's.
template <class Point, class Label>
struct Diagram
{
  struct Vertex
  {
    std::shared_ptr<const Point> point;
    Label label;
  };

  boost::container::small_vector<Label, 4> edges;
  boost::container::small_vector<Vertex, 3> vertices;
};

// Merges diagrams of any curves, by a sweep. `Labels` provides
//   Label, which is empty when value-initialised; is_empty(label); curve(label), one of its curves
//   tie(a, b), the label of a place where both attain the envelope
template <class Adaptor, class Labels>
class Diagram_merger
{
public:
  using Point = typename Adaptor::Point;
  using Label = typename Labels::Label;
  using Result = Diagram<Point, Label>;

  explicit Diagram_merger(const Adaptor& curves) : m_curves(curves) {}

  // The diagram of one curve with these ends, or for a vertical one with its tip twice.
  static Result single(const Label& curve, const Window<Point>& end)
  {
    if (end[LEFT] != nullptr && end[LEFT] == end[RIGHT])
      return {{Label(), Label()}, {{end[LEFT], curve}}};
    Result diagram{{curve}, {}};
    for (const Direction d : {LEFT, RIGHT}) {
      if (end[d] != nullptr) {
        diagram.vertices.push_back({end[d], curve});
        diagram.edges.emplace(d == LEFT ? diagram.edges.begin() : diagram.edges.end());
      }
    }
    return diagram;
  }

  // The envelope of the curves label(first) to label(last - 1), by divide and conquer. tidy(diagram)
  // follows each merge.
  template <class Label_of, class Tidy>
  Result merge_all(std::size_t first, std::size_t last, const Label_of& label,
                   const Tidy& tidy) const
  {
    if (first == last)
      return Result{{Label()}, {}};
    if (last - first == 1) {
      const Label only = label(first);
      return single(only, m_curves.ends(Labels::curve(only)));
    }
    const std::size_t middle = (first + last) / 2;
    const Result left = merge_all(first, middle, label, tidy);
    Result result = merge(left, merge_all(middle, last, label, tidy));
    tidy(result);
    return result;
  }

  Result merge(const Result& first, const Result& second) const
  {
    Result result;
    Reader a{first};
    Reader b{second};
    Walls<Point> ahead{}; // an interval without a vertex
    while (a.vertex() != nullptr || b.vertex() != nullptr) {
      Comparison_result nearer = a.vertex() == nullptr ? LARGER : SMALLER;
      if (a.vertex() != nullptr && b.vertex() != nullptr)
        nearer = m_curves.compare_x(*a.vertex()->point, *b.vertex()->point);
      ahead[RIGHT] = (nearer == LARGER ? b : a).vertex()->point.get();
      merge_edges(a.edge(), b.edge(), ahead, result);
      if (nearer == EQUAL)
        merge_vertices(*a.vertex(), *b.vertex(), result);
      else
        merge_vertex_with_edge(*(nearer == LARGER ? b : a).vertex(),
                               (nearer == LARGER ? a : b).edge(), nearer, result);
      a.passed += nearer == LARGER ? 0 : 1;
      b.passed += nearer == SMALLER ? 0 : 1;
      ahead = {ahead[RIGHT], nullptr};
    }
    merge_edges(a.edge(), b.edge(), ahead, result);
    CGAL_assertion(result.edges.size() == result.vertices.size() + 1);
    return result;
  }

private:
  using Vertex = typename Result::Vertex;

  // A diagram being read: the edge that the sweep is on, and the vertex ahead of it.
  struct Reader
  {
    const Label& edge() const { return diagram.edges[passed]; }
    const Vertex* vertex() const
    {
      return passed == diagram.vertices.size() ? nullptr : &diagram.vertices[passed];
    }

    const Result& diagram;
    std::size_t passed = 0;
  };

  static Label best_of(Comparison_result better, const Label& a, const Label& b)
  {
    return better == EQUAL ? Labels::tie(a, b) : (better == SMALLER ? a : b);
  }

  // Past a hidden vertex, the last edge just goes on.
  static void continue_with(const Label& label, Result& result)
  {
    if (result.edges.size() == result.vertices.size())
      result.edges.push_back(label);
  }

  static void add_vertex(std::shared_ptr<const Point> point, Label label, Result& result)
  {
    CGAL_assertion(result.edges.size() == result.vertices.size() + 1);
    result.vertices.push_back({std::move(point), std::move(label)});
  }

  void merge_edges(const Label& a, const Label& b, const Walls<Point>& wall, Result& result) const
  {
    if (Labels::is_empty(a) || Labels::is_empty(b))
      return continue_with(Labels::is_empty(a) ? b : a, result);
    const Relation<Point> pair =
        m_curves.restricted(m_curves.relation(Labels::curve(a), Labels::curve(b), wall), wall);
    continue_with(best_of(pair.at_start, a, b), result);
    for (const auto& contact : pair.contacts) {
      add_vertex(contact.point, best_of(EQUAL, a, b), result);
      continue_with(best_of(contact.after, a, b), result);
    }
  }

  // `owner` is SMALLER if the vertex is of the first diagram.
  void merge_vertex_with_edge(const Vertex& vertex, const Label& edge, Comparison_result owner,
                              Result& result) const
  {
    const Comparison_result better =
        Labels::is_empty(edge) ? SMALLER : m_curves.compare_y(*vertex.point, Labels::curve(edge));
    if (better == LARGER)
      continue_with(edge, result);
    else
      add_vertex(vertex.point,
                 owner == SMALLER ? best_of(better, vertex.label, edge)
                                  : best_of(-better, edge, vertex.label),
                 result);
  }

  void merge_vertices(const Vertex& a, const Vertex& b, Result& result) const
  {
    Comparison_result better = EQUAL;
    if (!m_curves.is_vertical(Labels::curve(b.label)))
      better = m_curves.compare_y(*a.point, Labels::curve(b.label));
    else if (!m_curves.is_vertical(Labels::curve(a.label)))
      better = -m_curves.compare_y(*b.point, Labels::curve(a.label));
    else
      better = m_curves.compare_heights(*a.point, *b.point);
    add_vertex(better == LARGER ? b.point : a.point, best_of(better, a.label, b.label), result);
  }

  Adaptor m_curves;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_DIAGRAM_H
