// SPDX-License-Identifier: GPL-3.0-or-later

// Lays out the picture of an envelope: its view, its curves, its vertices and their names.
//
// The picture only reads the envelope, and is complete before any of it is written, so a curve that
// cannot be traced leaves the stream untouched. A curve is outlined once for all of its edges.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAWING_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAWING_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/Outline.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Container.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <set>
#include <vector>

namespace CGAL::internal::envelope {

inline constexpr Brush faint_brush{"class='curve' stroke='#a8b0b8'", 0xa8b0b8};
inline constexpr Brush bold_brush{"class='edge' stroke='#c8401e' stroke-width='3'", 0xc8401e, 1.4};
// So many dots that they become an image are small, or they would hide the edges.
inline constexpr Brush vertex_brush{"class='vertex' r='3.5' fill='#222'", 0x222222, 0.5};
inline constexpr Brush open_brush{"class='open' r='3' fill='white' stroke='#222'", 0xffffff, 0.5};

// Where along a curve its name may stand, the best first.
inline constexpr std::array name_places{0.5, 0.3, 0.7, 0.1, 0.9};

// The range of some finite values, for a default view.
class Extent
{
public:
  void add(double value)
  {
    if (std::abs(value) < 0x1p+1000) {
      m_low = (std::min)(m_low, value);
      m_high = (std::max)(m_high, value);
    }
  }

  // With margins that are shares of its length. It is never too short for doubles to resolve.
  Spot padded(double below, double above) const
  {
    if (m_low > m_high)
      return {-1, 1};
    const double size = (std::max)(std::abs(m_low), std::abs(m_high));
    const double length =
        m_high - m_low > 0x1p-40 * size + 0x1p-900 ? m_high - m_low : (std::max)(2 * size, 8.0);
    return {m_low - below * length, m_high + above * length};
  }

private:
  double m_low = std::numeric_limits<double>::infinity();
  double m_high = -std::numeric_limits<double>::infinity();
};

template <class Envelope, class Options>
class Envelope_drawing
{
  using Shape = Outline<typename Envelope::Traits_2>;
  using Edge = typename Envelope::Edge;
  static constexpr bool is_upper = std::is_same_v<typename Envelope::Side_tag, Upper_envelope_tag>;
  static constexpr bool has_functions = is_of_functions<typename Envelope::Traits_2>;

public:
  Envelope_drawing(const Envelope& envelope, const Options& options)
      : m_envelope(envelope), m_options(options), m_edges(envelope.edges())
  {
    const auto spot = [](const auto& end, Direction d) {
      return end.is_unbounded() ? spot_at_infinity(d) : spot_of(end.point());
    };
    for (const Edge& edge : m_edges) {
      auto known = m_visible.find(edge.handle());
      if (known == m_visible.end())
        known = m_visible.emplace(edge.handle(), shape(edge.curve())).first;
      m_parts.push_back(
          {edge, known->second, {spot(edge.left(), LEFT), spot(edge.right(), RIGHT)}});
    }
  }

  Svg_canvas draw() const
  {
    Svg_canvas canvas(m_options.view ? *m_options.view : default_view(), m_options.title);
    const Bbox_2& view = canvas.view();
    const double reach = 2 * view.y_span() + std::abs(view.ymin());
    for (const auto& curve : m_envelope.curves())
      canvas.stroke(shape(curve).trace(view.xmin(), view.xmax(), reach), faint_brush);
    for (const Part& part : m_parts)
      canvas.stroke(trace(part, {view.xmin(), view.xmax()}), bold_brush);
    draw_ends(canvas, false);
    draw_ends(canvas, true);
    if (m_options.name)
      draw_names(canvas);
    return canvas;
  }

private:
  // An edge with its curve and its ends in floating point.
  struct Part
  {
    const Edge& edge;
    const Shape& shape;
    std::array<Spot, 2> end;
  };

  Shape shape(const typename Envelope::X_monotone_curve_2& curve) const
  {
    return {*m_envelope.traits(), curve, m_options.height};
  }

  static Spot range_of(const Part& part, const Spot& within)
  {
    return {(std::max)(within[0], part.end[LEFT][0]), (std::min)(within[1], part.end[RIGHT][0])};
  }

  static std::vector<Spot> trace(const Part& part, const Spot& within)
  {
    const Spot range = range_of(part, within);
    return range[0] < range[1] ? part.shape.trace(range[0], range[1]) : std::vector<Spot>();
  }

  // All vertices and bounded curves, with room on the hidden side for the unbounded curves there.
  Bbox_2 default_view() const
  {
    Extent xs;
    Extent ys;
    bool is_unbounded = false;
    for (const Part& part : m_parts) {
      is_unbounded =
          is_unbounded || part.edge.left().is_unbounded() || part.edge.right().is_unbounded();
      for (const Spot& end : part.end)
        xs.add(end[0]);
    }
    for (const auto& curve : m_envelope.curves()) {
      const Shape whole = shape(curve);
      for (const Direction d : {LEFT, RIGHT}) {
        xs.add(whole.end(d)[0]);
        ys.add(whole.end(d)[1]);
      }
      if (std::isfinite(whole.end(RIGHT)[0] - whole.end(LEFT)[0]))
        for (const Spot& p : whole.trace(whole.end(LEFT)[0], whole.end(RIGHT)[0]))
          ys.add(p[1]);
    }
    const Spot x = is_unbounded ? xs.padded(0.25, 0.25) : xs.padded(0.04, 0.04);
    for (const Part& part : m_parts)
      for (const Spot& p : trace(part, x))
        ys.add(p[1]);
    const double hidden = is_unbounded ? 0.5 : 0.1;
    const Spot y = is_upper ? ys.padded(hidden, 0.1) : ys.padded(0.1, hidden);
    return {x[0], y[0], x[1], y[1]};
  }

  // The ends that belong to their edges, or those that do not. An open end lies on its own curve.
  void draw_ends(Svg_canvas& canvas, bool are_closed) const
  {
    for (const Part& part : m_parts) {
      for (const Direction d : {LEFT, RIGHT}) {
        const auto& end = d == LEFT ? part.edge.left() : part.edge.right();
        if (end.is_unbounded() || (d == LEFT && end.kind() == Envelope_end_kind::VERTEX) ||
            (end.is_closed() || has_functions) != are_closed)
          continue;
        canvas.dot(are_closed && !has_functions ? part.end[d] : part.shape.at(part.end[d][0]),
                   are_closed ? vertex_brush : open_brush);
      }
    }
  }

  static std::vector<Spot> along(const Shape& curve, const Spot& range)
  {
    std::vector<Spot> spots;
    for (const double share : name_places)
      spots.push_back(curve.at(range[0] + share * (range[1] - range[0])));
    return spots;
  }

  // Edges first, so that they get the room.
  void draw_names(Svg_canvas& canvas) const
  {
    const Bbox_2& view = canvas.view();
    std::set<typename Envelope::Curve_handle> named;
    for (const Part& part : m_parts) {
      const Spot range = range_of(part, {view.xmin(), view.xmax()});
      if (range[0] > range[1])
        continue;
      canvas.label(range[0] == range[1] && !has_functions ? std::vector<Spot>(1, part.end[LEFT])
                                                          : along(part.shape, range),
                   m_options.name(part.edge.handle()), is_upper, "#9c2f14");
      named.insert(part.edge.handle());
    }
    for (const auto h : m_envelope.curve_handles()) {
      const Shape whole = shape(*h);
      const Spot range{(std::max)(view.xmin(), whole.end(LEFT)[0]),
                       (std::min)(view.xmax(), whole.end(RIGHT)[0])};
      if (range[0] <= range[1] && named.count(h) == 0)
        canvas.label(along(whole, range), m_options.name(h), !is_upper, "#667078");
    }
  }

  const Envelope& m_envelope;
  const Options& m_options;
  typename Envelope::Edge_range m_edges;
  std::map<typename Envelope::Curve_handle, Shape> m_visible;
  std::vector<Part> m_parts;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAWING_H
