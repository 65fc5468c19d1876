// SPDX-License-Identifier: GPL-3.0-or-later

// Draws the lines of a Dynamic_halfplane_intersection_2 and their common part, clipped to the view.
// The picture is in floating point, and no answer depends on it.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAW_REGION_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAW_REGION_H

#include <CGAL/Dynamic_envelope_2/IO/internal/drawing.h>

#include <cmath>
#include <optional>
#include <set>
#include <vector>

namespace CGAL::internal::envelope {

// What of a line lies between two spots along it. A missing one is far outside the view.
template <class Line>
std::vector<Spot> trace_line(const Line& line, const Bbox_2& view,
                             const std::optional<Spot>& source = {},
                             const std::optional<Spot>& target = {})
{
  const Spot normal{CGAL::to_double(line.a()), CGAL::to_double(line.b())};
  const int axis = std::abs(normal[1]) >= std::abs(normal[0]) ? 0 : 1; // the one that it runs along
  const bool is_rising = axis == 0 ? normal[1] > 0 : normal[0] < 0;
  const auto distant = [&](bool is_high, const std::optional<Spot>& start) {
    const double wall = is_high ? (view.max)(axis) : (view.min)(axis);
    if (start && ((*start)[axis] > wall) == is_high)
      return *start;
    Spot p{};
    p[axis] = wall;
    p[1 - axis] = -(CGAL::to_double(line.c()) + normal[axis] * wall) / normal[1 - axis];
    return p;
  };
  return {source.value_or(distant(!is_rising, target)),
          target.value_or(distant(is_rising, source))};
}

// The part of a convex polygon on the positive side of a line.
template <class Line>
std::vector<Spot> cut(const std::vector<Spot>& polygon, const Line& line)
{
  const auto excess = [&](const Spot& p) {
    return CGAL::to_double(line.a()) * p[0] + CGAL::to_double(line.b()) * p[1] +
           CGAL::to_double(line.c());
  };
  std::vector<Spot> part;
  for (std::size_t k = 0; k < polygon.size(); ++k) {
    const Spot& p = polygon[k];
    const Spot& q = polygon[(k + 1) % polygon.size()];
    if (excess(p) >= 0)
      part.push_back(p);
    if (const double share = excess(p) / (excess(p) - excess(q));
        share >= 0 && share <= 1 && (excess(p) < 0) != (excess(q) < 0))
      part.push_back({p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1])});
  }
  return part;
}

template <class Point>
std::optional<Spot> spot_if_any(const std::optional<Point>& p)
{
  return p ? std::optional(spot_of(*p)) : std::nullopt;
}

// All vertices. Without any, where the lines that matter cross each other and come nearest the origin.
template <class Region>
Bbox_2 region_view(const Region& region, const typename Region::Edge_range& edges)
{
  std::array<Extent, 2> extent;
  const auto add = [&](const Spot& p) {
    extent[0].add(p[0]);
    extent[1].add(p[1]);
  };
  auto loose = region.conflict();
  for (const auto& edge : edges) {
    if (edge.target)
      add(spot_of(*edge.target));
    else if (!edge.source)
      loose.push_back(edge.handle);
  }
  const auto rough = [](const auto& h) {
    return std::array{CGAL::to_double(h->a()), CGAL::to_double(h->b()), CGAL::to_double(h->c())};
  };
  for (const auto& h : loose) {
    const auto u = rough(h);
    add({-u[0] * u[2] / (u[0] * u[0] + u[1] * u[1]), -u[1] * u[2] / (u[0] * u[0] + u[1] * u[1])});
    for (const auto& other : loose)
      if (const auto v = rough(other); other != h)
        add({cofactor(u, v, 0) / cofactor(u, v, 2), cofactor(u, v, 1) / cofactor(u, v, 2)});
  }
  const Spot x = extent[0].padded(0.25, 0.25);
  const Spot y = extent[1].padded(0.25, 0.25);
  return {x[0], y[0], x[1], y[1]};
}

// A line with an edge has its name there, and gets the room first.
template <class Region, class Options>
void draw_names(Svg_canvas& canvas, const Region& region, const typename Region::Edge_range& edges,
                const Options& options)
{
  std::set<typename Region::Halfplane_handle> named;
  const auto name = [&](const typename Region::Halfplane_handle& h, const std::vector<Spot>& ends) {
    std::vector<Spot> spots;
    for (const double share : name_places)
      spots.push_back({ends[0][0] + share * (ends[1][0] - ends[0][0]),
                       ends[0][1] + share * (ends[1][1] - ends[0][1])});
    if (named.insert(h).second)
      canvas.label(spots, options.name(h), h->b() < 0, "#222");
  };
  for (const auto& edge : edges)
    name(edge.handle, trace_line(*edge.handle, canvas.view(), spot_if_any(edge.source),
                                 spot_if_any(edge.target)));
  for (const auto& h : region.halfplane_handles())
    name(h, trace_line(*h, canvas.view()));
}

template <class Region, class Options>
Svg_canvas draw_region(const Region& region, const Options& options)
{
  const auto edges = region.edges();
  Svg_canvas canvas(options.view ? *options.view : region_view(region, edges), options.title);
  const Bbox_2& view = canvas.view();
  std::vector<Spot> inside{{view.xmin(), view.ymin()},
                           {view.xmax(), view.ymin()},
                           {view.xmax(), view.ymax()},
                           {view.xmin(), view.ymax()}};
  // Shading needs only as many edges as the eye tells apart, and each cut passes over those before.
  for (std::size_t k = 0; k < edges.size(); k += 1 + edges.size() / 4096)
    inside = cut(inside, *edges[k].handle);
  if (region.is_feasible() && (edges.size() != 1 || !edges[0].source))
    canvas.fill(inside, "class='region' fill='#c8401e' fill-opacity='0.12'");
  for (const auto& line : region.halfplanes())
    canvas.stroke(trace_line(line, view), faint_brush);
  for (const auto& h : region.conflict())
    canvas.stroke(trace_line(*h, view), {"class='conflict' stroke='#c8401e' stroke-dasharray='6'"});
  for (const auto& edge : edges)
    canvas.stroke(
        trace_line(*edge.handle, view, spot_if_any(edge.source), spot_if_any(edge.target)),
        bold_brush);
  for (const auto& edge : edges)
    if (edge.target)
      canvas.dot(spot_of(*edge.target), vertex_brush);
  if (options.name)
    draw_names(canvas, region, edges, options);
  return canvas;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAW_REGION_H
