// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_OUTPUT_TIE_DIAGRAM_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_OUTPUT_TIE_DIAGRAM_H

#include <CGAL/Dynamic_envelope_2/internal/output/stretches.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// An envelope with all its ties, as in Envelope_diagram_1: edges and vertices alternate, and each
// lists every curve that attains the envelope there. An edge without curves is a gap.
template <class Point, class Handle>
struct Tie_diagram
{
  struct Vertex
  {
    std::shared_ptr<const Point> point;
    std::vector<Handle> curves;
  };

  template <class Diagram>
  void export_to(Diagram& diagram) const
  {
    static_assert(std::is_constructible_v<typename Diagram::Point_2, const Point&>,
                  "the diagram's points cannot hold the vertices: for Env_line_traits_2, use its "
                  "Exact_traits");
    const auto add = [](auto feature, const std::vector<Handle>& curves) {
      for (const Handle& curve : curves)
        feature->add_curve(static_cast<typename Diagram::X_monotone_curve_2>(*curve));
    };
    diagram.clear();
    add(diagram.leftmost(), edges.front());
    for (std::size_t k = 0; k < vertices.size(); ++k) {
      const auto vertex = diagram.new_vertex(typename Diagram::Point_2(*vertices[k].point));
      vertex->set_left(diagram.rightmost());
      diagram.rightmost()->set_right(vertex);
      const auto edge = diagram.new_edge();
      edge->set_left(vertex);
      vertex->set_right(edge);
      diagram.set_rightmost(edge);
      add(vertex, vertices[k].curves);
      add(edge, edges[k + 1]);
    }
  }

  // One curve for each edge, the first of its list, and one for each vertex that neither of
  // its edges reaches.
  std::vector<Stretch<Point, Handle>> stretches() const
  {
    const auto choose = [](const std::vector<Handle>& curves) {
      return curves.empty() ? Handle() : curves.front();
    };
    std::vector<Stretch<Point, Handle>> result;
    Stretch<Point, Handle> open{choose(edges.front()), {}};
    for (std::size_t k = 0; k < vertices.size(); ++k) {
      const auto& [point, curves] = vertices[k];
      const Handle next = choose(edges[k + 1]);
      const bool is_reached = std::count(curves.begin(), curves.end(), open.curve) != 0 ||
                              std::count(curves.begin(), curves.end(), next) != 0;
      if (is_reached && next == open.curve)
        continue;
      if (open.curve)
        result.push_back({open.curve, {open.end[LEFT], point}});
      if (!is_reached)
        result.push_back({choose(curves), {point, point}});
      open = {next, {point, nullptr}};
    }
    if (open.curve)
      result.push_back(open);
    return result;
  }

  std::vector<std::vector<Handle>> edges;
  std::vector<Vertex> vertices;
};

// Builds a Tie_diagram by divide and conquer. A hidden curve may touch the envelope anywhere, which
// no tree of crossings records, so this looks at every curve that it is given. The lists keep
// the order of those curves.
template <class Traits, class Side, class Handle>
class Tie_diagram_builder
{
  using Point = typename Traits::Point_2;
  using Diagram = Tie_diagram<Point, Handle>;
  using Vertex = typename Diagram::Vertex;
  using Curves = std::vector<Handle>;

public:
  explicit Tie_diagram_builder(const Traits& traits) : m_curves(traits) {}

  Diagram operator()(const Curves& curves) const { return build(curves.data(), curves.size()); }

private:
  // A diagram being read: the edge that the sweep is on, and the vertex ahead of it.
  struct Reader
  {
    const Curves& edge() const { return diagram.edges[passed]; }
    const Vertex* vertex() const
    {
      return passed == diagram.vertices.size() ? nullptr : &diagram.vertices[passed];
    }

    const Diagram& diagram;
    std::size_t passed = 0;
  };

  Diagram build(const Handle* first, std::size_t count) const
  {
    if (count == 0)
      return {{Curves()}, {}};
    if (count == 1)
      return single(*first);
    return merge(build(first, count / 2), build(first + count / 2, count - count / 2));
  }

  Diagram single(const Handle& curve) const
  {
    if (m_curves.is_vertical(*curve))
      return {{Curves(), Curves()}, {{m_curves.tip(*curve), {curve}}}};
    Diagram diagram{{{curve}}, {}};
    for (const Direction d : {LEFT, RIGHT}) {
      if (auto point = m_curves.endpoint(*curve, d)) {
        diagram.vertices.push_back({std::move(point), {curve}});
        diagram.edges.emplace(d == LEFT ? diagram.edges.begin() : diagram.edges.end());
      }
    }
    return diagram;
  }

  Diagram merge(const Diagram& first, const Diagram& second) const
  {
    Diagram result;
    Reader a{first};
    Reader b{second};
    const Point* left_wall = nullptr;
    while (a.vertex() != nullptr || b.vertex() != nullptr) {
      Comparison_result nearer = a.vertex() == nullptr ? LARGER : SMALLER;
      if (a.vertex() != nullptr && b.vertex() != nullptr)
        nearer = m_curves.compare_x(*a.vertex()->point, *b.vertex()->point);
      const Point* right_wall = (nearer == LARGER ? b : a).vertex()->point.get();
      merge_edges(a.edge(), b.edge(), {left_wall, right_wall}, result);
      if (nearer == EQUAL)
        merge_vertices(*a.vertex(), *b.vertex(), result);
      else
        merge_vertex_with_edge(*(nearer == LARGER ? b : a).vertex(),
                               (nearer == LARGER ? a : b).edge(), nearer, result);
      a.passed += nearer == LARGER ? 0 : 1;
      b.passed += nearer == SMALLER ? 0 : 1;
      left_wall = right_wall;
    }
    merge_edges(a.edge(), b.edge(), {left_wall, nullptr}, result);
    return result;
  }

  static Curves best_of(Comparison_result better, const Curves& a, const Curves& b)
  {
    Curves curves = better == LARGER ? b : a;
    if (better == EQUAL)
      curves.insert(curves.end(), b.begin(), b.end());
    return curves;
  }

  void merge_edges(const Curves& a, const Curves& b, const std::array<const Point*, 2>& wall,
                   Diagram& result) const
  {
    Relation<Point> pair;
    if (!a.empty() && !b.empty())
      pair = m_curves.restricted(m_curves.relation(*a.front(), *b.front()), wall);
    // Past a hidden vertex, the last edge just goes on.
    if (result.edges.size() == result.vertices.size())
      result.edges.push_back(best_of(pair.at_start, a, b));
    for (const auto& contact : pair.contacts) {
      result.vertices.push_back({contact.point, best_of(EQUAL, a, b)});
      result.edges.push_back(best_of(contact.after, a, b));
    }
  }

  // `owner` is SMALLER if the vertex is of the first diagram.
  void merge_vertex_with_edge(const Vertex& vertex, const Curves& edge, Comparison_result owner,
                              Diagram& result) const
  {
    const Comparison_result better =
        edge.empty() ? SMALLER : m_curves.compare_y(*vertex.point, *edge.front());
    if (better != LARGER)
      result.vertices.push_back({vertex.point, owner == SMALLER
                                                   ? best_of(better, vertex.curves, edge)
                                                   : best_of(-better, edge, vertex.curves)});
  }

  // A vertical curve compares as equal to all its points, so only "better" can be trusted.
  void merge_vertices(const Vertex& a, const Vertex& b, Diagram& result) const
  {
    const bool a_is_better = m_curves.compare_y(*a.point, *b.curves.front()) == SMALLER;
    const bool b_is_better = m_curves.compare_y(*b.point, *a.curves.front()) == SMALLER;
    result.vertices.push_back({b_is_better ? b.point : a.point,
                               best_of(three_way(b_is_better, a_is_better), a.curves, b.curves)});
  }

  Curve_adaptor<Traits, Side> m_curves;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_OUTPUT_TIE_DIAGRAM_H
