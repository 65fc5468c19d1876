// SPDX-License-Identifier: GPL-3.0-or-later

// Lays out the picture of an envelope: its view, its curves, its vertices and their names.
//
// The picture only reads the envelope, and is complete before any of it is written, so a curve that
// cannot be traced leaves the stream untouched.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAWING_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAWING_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/Outline.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/Svg_canvas.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Container.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <string>
#include <vector>

namespace CGAL::internal::envelope {

inline constexpr const char* faint_style = "class='curve' stroke='#a8b0b8'";
inline constexpr const char* bold_style = "class='edge' stroke='#c8401e' stroke-width='3'";
inline constexpr const char* vertex_style = "class='vertex' r='3.5' fill='#222'";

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

public:
  Envelope_drawing(const Envelope& envelope, const Options& options)
      : m_envelope(envelope), m_options(options), m_edges(envelope.edges())
  {
  }

  Svg_canvas draw() const
  {
    Svg_canvas canvas(m_options.view ? *m_options.view : default_view(), m_options.title);
    const Bbox_2& view = canvas.view();
    const double reach = 2 * view.y_span() + std::abs(view.ymin());
    for (const auto& curve : m_envelope.curves())
      canvas.stroke(shape(curve).trace(view.xmin(), view.xmax(), reach), faint_style);
    for (const Edge& edge : m_edges)
      canvas.stroke(trace(edge, {view.xmin(), view.xmax()}), bold_style);
    for (const Edge& edge : m_edges) {
      draw_end(canvas, edge, edge.right());
      if (edge.left().kind() != Envelope_end_kind::VERTEX)
        draw_end(canvas, edge, edge.left());
    }
    if (m_options.name)
      draw_names(canvas);
    return canvas;
  }

private:
  Shape shape(const typename Envelope::X_monotone_curve_2& curve) const
  {
    return {*m_envelope.traits(), curve, m_options.height};
  }

  static Spot range_of(const Edge& edge, const Spot& within)
  {
    return {edge.left().is_unbounded() ? within[0]
                                       : (std::max)(within[0], spot_of(edge.left().point())[0]),
            edge.right().is_unbounded() ? within[1]
                                        : (std::min)(within[1], spot_of(edge.right().point())[0])};
  }

  std::vector<Spot> trace(const Edge& edge, const Spot& within) const
  {
    const Spot range = range_of(edge, within);
    return range[0] < range[1] ? shape(edge.curve()).trace(range[0], range[1])
                               : std::vector<Spot>();
  }

  // All vertices and bounded curves, with room on the hidden side for the unbounded curves there.
  Bbox_2 default_view() const
  {
    Extent xs;
    Extent ys;
    bool is_unbounded = false;
    for (const Edge& edge : m_edges) {
      for (const auto* end : {&edge.left(), &edge.right()}) {
        is_unbounded = is_unbounded || end->is_unbounded();
        if (!end->is_unbounded())
          xs.add(spot_of(end->point())[0]);
      }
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
    for (const Edge& edge : m_edges)
      for (const Spot& p : trace(edge, x))
        ys.add(p[1]);
    const double hidden = is_unbounded ? 0.5 : 0.1;
    const Spot y = is_upper ? ys.padded(hidden, 0.1) : ys.padded(0.1, hidden);
    return {x[0], y[0], x[1], y[1]};
  }

  void draw_end(Svg_canvas& canvas, const Edge& edge, const typename Edge::End& end) const
  {
    if (is_of_functions<typename Envelope::Traits_2>)
      canvas.dot(shape(edge.curve()).at(spot_of(end.point())[0]), vertex_style);
    else if (end.is_closed())
      canvas.dot(spot_of(end.point()), vertex_style);
    else if (!end.is_unbounded())
      canvas.dot(shape(edge.curve()).at(spot_of(end.point())[0]),
                 "class='open' r='3' fill='white' stroke='#222'");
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
    std::vector<typename Envelope::Curve_handle> named;
    for (const Edge& edge : m_edges) {
      const Spot range = range_of(edge, {view.xmin(), view.xmax()});
      if (range[0] > range[1])
        continue;
      const bool is_point = range[0] == range[1] && !edge.left().is_unbounded() &&
                            !is_of_functions<typename Envelope::Traits_2>;
      canvas.label(is_point ? std::vector<Spot>(1, spot_of(edge.left().point()))
                            : along(shape(edge.curve()), range),
                   m_options.name(edge.handle()), is_upper, "#9c2f14");
      named.push_back(edge.handle());
    }
    std::sort(named.begin(), named.end());
    for (const auto h : m_envelope.curve_handles()) {
      if (std::binary_search(named.begin(), named.end(), h))
        continue;
      const Shape whole = shape(*h);
      const Spot range{(std::max)(view.xmin(), whole.end(LEFT)[0]),
                       (std::min)(view.xmax(), whole.end(RIGHT)[0])};
      canvas.label(along(whole, range), m_options.name(h), !is_upper, "#667078");
    }
  }

  const Envelope& m_envelope;
  const Options& m_options;
  typename Envelope::Edge_range m_edges;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAWING_H
