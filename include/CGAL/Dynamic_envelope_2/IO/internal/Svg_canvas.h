// SPDX-License-Identifier: GPL-3.0-or-later

// An SVG document with two labelled axes, and the strokes, dots and names drawn on it.
//
// Spots are given in the coordinates of the view. What lies outside it is clipped before it is
// written, so the document never holds a number that a viewer cannot draw. Shapes that follow each
// other with one brush are a layer, whose length is bounded; so is the number of names.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_CANVAS_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_CANVAS_H

#include <CGAL/Bbox_2.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/Svg_layer.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/utf8.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <optional>
#include <ostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

class Svg_canvas
{
public:
  Svg_canvas(const Bbox_2& view, const std::string& title) : m_view(view)
  {
    for (const double extent : {view.x_span(), view.y_span()})
      if (!std::isnormal(extent) || extent < 0)
        throw std::invalid_argument(
            "the view of a picture needs a finite, positive width and height");
    // Circles stay round unless the picture would get too flat or too tall.
    const double natural = width * view.y_span() / view.x_span();
    m_height = natural >= 160 && natural <= 720 ? std::round(natural) : 400;
    const std::array ticks{ticks_of(0), ticks_of(1)};
    m_left = (std::max)(72.0, widest(ticks[1]) + 9);
    const Spot size{m_left + width + (std::max)(24.0, widest(ticks[0]) / 2), top + m_height + 32};
    m_text << "<svg xmlns='http://www.w3.org/2000/svg' width='" << size[0] << "' height='"
           << size[1] << "' viewBox='0 0 " << size[0] << ' ' << size[1]
           << "' font-family='sans-serif' font-size='13' stroke-linejoin='round' "
              "stroke-linecap='round'>\n"
           << "<rect width='100%' height='100%' fill='white'/>\n";
    text({m_left, top - 12}, title, "font-weight='bold'");
    draw_axis(0, ticks[0]);
    draw_axis(1, ticks[1]);
    m_strokes.clear(); // a name may cross the grid
  }

  const Bbox_2& view() const { return m_view; }

  void stroke(const std::vector<Spot>& spots, const Brush& brush)
  {
    std::vector<std::array<Spot, 2>> segments;
    for (std::size_t k = 1; k < spots.size(); ++k) {
      Spot from = spots[k - 1];
      Spot to = spots[k];
      if (clip(m_view, from, to) && clip(m_view, to, from))
        segments.push_back({pixel(from), pixel(to)});
    }
    layer(brush).path(segments);
    if (!is_crowded())
      m_strokes.insert(m_strokes.end(), segments.begin(), segments.end());
  }

  // The polygon is within the view.
  void fill(const std::vector<Spot>& polygon, std::string_view style)
  {
    if (polygon.size() < 3)
      return;
    end_layer();
    m_text << "<polygon " << style << " points='";
    for (const Spot& p : polygon)
      m_text << pixel(p)[0] << ',' << pixel(p)[1] << ' ';
    m_text << "'/>\n";
  }

  void dot(const Spot& at, const Brush& brush)
  {
    if (shows(at))
      layer(brush).dot(pixel(at));
  }

  // Writes a name beside a spot where it covers no other name, and if it can, no stroke. Returns
  // whether it did; unless it `may_cross`, it gives up sooner than cover a stroke.
  bool label(const Spot& at, const std::string& name, bool prefers_above, std::string_view colour,
             bool may_cross = true)
  {
    if (name.empty() || !shows(at) || m_labels.size() == most_names)
      return false;
    const double half = (std::min)(4.0 * static_cast<double>(name.size()), width / 2);
    std::optional<Bbox_2> place;
    for (int k = 0; k < 6; ++k) {
      const double shift = k % 3 == 0 ? 0 : (k % 3 == 1 ? half + 2 : -half - 2);
      const double x = std::clamp(pixel(at)[0] + shift, m_left + half, m_left + width - half);
      const double y = pixel(at)[1] + ((k < 3) == prefers_above ? -8 : 18);
      const Bbox_2 box(x - half, y - 12, x + half, y + 2);
      if (!has_room(box, name))
        continue;
      const bool is_free = !is_crossed(box);
      if (is_free || (may_cross && !place))
        place = box;
      if (is_free)
        break;
    }
    if (!place)
      return false;
    m_labels.emplace_back(*place, name);
    const Spot anchor{place->xmin() + half, place->ymax() - 2};
    text(anchor, name, "text-anchor='middle' fill='white' stroke='white' stroke-width='4'");
    text(anchor, name, "text-anchor='middle' fill='" + std::string(colour) + "'");
    return true;
  }

  // The same at the first of several spots that has room. Crowded pictures get no such care.
  void label(const std::vector<Spot>& spots, const std::string& name, bool prefers_above,
             std::string_view colour)
  {
    for (const bool may_cross : {is_crowded(), true})
      for (const Spot& at : spots)
        if (label(at, name, prefers_above, colour, may_cross))
          return;
  }

  std::ostream& write(std::ostream& os) const
  {
    return os << m_text.str() + (m_layer ? m_layer->text() : "") << "</svg>\n";
  }

private:
  using Ticks = std::vector<std::pair<double, std::string>>;

  static constexpr std::size_t most_names = 500;
  static constexpr double top = 32;
  static constexpr double width = 640;

  Svg_layer& layer(const Brush& brush)
  {
    if (!m_layer || m_layer->style() != brush.style) {
      end_layer();
      m_layer =
          std::make_unique<Svg_layer>(brush, Bbox_2(m_left, top, m_left + width, top + m_height));
    }
    return *m_layer;
  }

  void end_layer()
  {
    if (m_layer)
      m_text << m_layer->text();
    m_layer.reset();
  }

  static bool holds(const Bbox_2& box, const Spot& p)
  {
    return p[0] >= box.xmin() && p[0] <= box.xmax() && p[1] >= box.ymin() && p[1] <= box.ymax();
  }

  bool shows(const Spot& p) const { return holds(m_view, p); }
  bool is_crowded() const { return m_strokes.size() > 2000; }

  // A crowded picture does not repeat a name nearby, as it would for a curve with many edges.
  bool has_room(const Bbox_2& box, const std::string& name) const
  {
    return std::none_of(m_labels.begin(), m_labels.end(), [&](const auto& taken) {
      return do_overlap(box, taken.first) ||
             (is_crowded() && std::abs(box.xmin() - taken.first.xmin()) < 160 &&
              name == taken.second);
    });
  }

  bool is_crossed(const Bbox_2& box) const
  {
    return !is_crowded() &&
           std::any_of(m_strokes.begin(), m_strokes.end(),
                       [&](std::array<Spot, 2> ends) { return clip(box, ends[0], ends[1]); });
  }

  Spot pixel(const Spot& p) const
  {
    return {m_left + (p[0] - m_view.xmin()) / m_view.x_span() * width,
            top + (m_view.ymax() - p[1]) / m_view.y_span() * m_height};
  }

  // Moves `p` towards `q` until it is in the box; false if that does not happen.
  static bool clip(const Bbox_2& box, Spot& p, const Spot& q)
  {
    for (const int axis : {0, 1}) {
      const double bound = std::clamp(p[axis], (box.min)(axis), (box.max)(axis));
      if (bound == p[axis])
        continue;
      const double share = (bound - p[axis]) / (q[axis] - p[axis]);
      if (!(share >= 0 && share <= 1))
        return false;
      p[1 - axis] += share * (q[1 - axis] - p[1 - axis]);
      p[axis] = bound;
    }
    return holds(box, p);
  }

  void text(const Spot& at_pixel, const std::string& content, const std::string& style)
  {
    end_layer();
    if (!content.empty())
      m_text << "<text x='" << at_pixel[0] << "' y='" << at_pixel[1] << "' " << style << '>'
             << escaped(content) << "</text>\n";
  }

  // In pixels.
  static double widest(const Ticks& ticks)
  {
    std::size_t length = 0;
    for (const auto& tick : ticks)
      length = (std::max)(length, tick.second.size());
    return 7 * static_cast<double>(length);
  }

  // Multiples of 1, 2 or 5 times a power of ten, with the digits that tell them apart, and with room
  // between them.
  Ticks ticks_of(int axis, double room = 0) const
  {
    const double low = (m_view.min)(axis);
    const double high = (m_view.max)(axis);
    const double rough = (high - low) / (axis == 0 ? width / (80 + room) : m_height / 50);
    const double unit = std::floor(std::log10(rough));
    const double power = std::pow(10, unit);
    const double step = power * (rough > 4 * power ? 5 : (rough > 1.5 * power ? 2 : 1));
    const double first_digit = std::floor(std::log10((std::max)(-low, high)));
    const double last_digit = first_digit < 9 ? (std::min)(unit, 0.0) : unit;
    Ticks ticks;
    for (int k = 0; k < 40; ++k) {
      const double value = (std::ceil(low / step) + k) * step + 0.0;
      if (value > high)
        break;
      auto number = svg_stream(static_cast<int>(first_digit - last_digit) + 1);
      number << value;
      ticks.emplace_back(value, number.str());
    }
    const bool is_tight = axis == 0 && widest(ticks) + 8 > step / (high - low) * width;
    return is_tight && room < width ? ticks_of(axis, room + 40) : ticks;
  }

  void draw_axis(int axis, const Ticks& ticks)
  {
    for (const auto& [value, number] : ticks) {
      Spot from{m_view.xmin(), m_view.ymin()};
      Spot to{m_view.xmax(), m_view.ymax()};
      from[axis] = to[axis] = value;
      stroke({from, to}, {"stroke='#ececec'"});
      const Spot at = pixel(from);
      text(axis == 0 ? Spot{at[0], at[1] + 18} : Spot{at[0] - 6, at[1] + 4}, number,
           std::string("font-size='11' fill='#555' text-anchor=") +
               (axis == 0 ? "'middle'" : "'end'"));
    }
  }

  Bbox_2 m_view;
  double m_height;
  double m_left;
  std::ostringstream m_text = svg_stream();
  std::unique_ptr<Svg_layer> m_layer; // what has been drawn since the last of m_text
  std::vector<std::pair<Bbox_2, std::string>> m_labels;
  std::vector<std::array<Spot, 2>> m_strokes; // in pixels; the first, if it is crowded
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_CANVAS_H
