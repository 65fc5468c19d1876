// SPDX-License-Identifier: GPL-3.0-or-later

// An SVG document with two labelled axes, and the strokes, dots and names drawn on it.
//
// Spots are given in the coordinates of the view. What lies outside it is clipped before it is
// written, so the document never holds a number that a viewer cannot draw.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_CANVAS_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_CANVAS_H

#include <CGAL/Bbox_2.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/utf8.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <locale>
#include <optional>
#include <ostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::internal::envelope {

using Spot = std::array<double, 2>;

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
    m_text.imbue(std::locale::classic());
    m_text.precision(5);
    m_text << "<svg xmlns='http://www.w3.org/2000/svg' width='" << left + width + 24 << "' height='"
           << top + m_height + 32 << "' viewBox='0 0 " << left + width + 24 << ' '
           << top + m_height + 32
           << "' font-family='sans-serif' font-size='13' stroke-linejoin='round' "
              "stroke-linecap='round'>\n"
           << "<rect width='100%' height='100%' fill='white'/>\n";
    text({left, top - 12}, title, "font-weight='bold'");
    draw_axis(0);
    draw_axis(1);
    m_strokes.clear(); // a name may cross the grid
  }

  const Bbox_2& view() const { return m_view; }

  void stroke(const std::vector<Spot>& spots, std::string_view style)
  {
    bool is_started = false;
    Spot pen{};
    for (std::size_t k = 1; k < spots.size(); ++k) {
      Spot from = spots[k - 1];
      Spot to = spots[k];
      if (!clip(m_view, from, to) || !clip(m_view, to, from))
        continue;
      if (!is_started)
        m_text << "<path fill='none' " << style << " d='";
      if (!is_started || from != pen)
        m_text << 'M' << pixel(from)[0] << ' ' << pixel(from)[1];
      m_text << 'L' << pixel(to)[0] << ' ' << pixel(to)[1];
      m_strokes.push_back({pixel(from), pixel(to)});
      is_started = true;
      pen = to;
    }
    if (is_started)
      m_text << "'/>\n";
  }

  // The polygon is within the view.
  void fill(const std::vector<Spot>& polygon, std::string_view style)
  {
    if (polygon.size() < 3)
      return;
    m_text << "<polygon " << style << " points='";
    for (const Spot& p : polygon)
      m_text << pixel(p)[0] << ',' << pixel(p)[1] << ' ';
    m_text << "'/>\n";
  }

  void dot(const Spot& at, std::string_view style)
  {
    if (shows(at))
      m_text << "<circle cx='" << pixel(at)[0] << "' cy='" << pixel(at)[1] << "' " << style
             << "/>\n";
  }

  // Writes a name beside a spot where it covers no other name, and if it can, no stroke. Returns
  // whether it did; unless it `may_cross`, it gives up sooner than cover a stroke.
  bool label(const Spot& at, const std::string& name, bool prefers_above, std::string_view colour,
             bool may_cross = true)
  {
    if (name.empty() || !shows(at))
      return false;
    const double half = (std::min)(4.0 * static_cast<double>(name.size()), width / 2);
    std::optional<Bbox_2> place;
    for (int k = 0; k < 6; ++k) {
      const double shift = k % 3 == 0 ? 0 : (k % 3 == 1 ? half + 2 : -half - 2);
      const double x = std::clamp(pixel(at)[0] + shift, left + half, left + width - half);
      const double y = pixel(at)[1] + ((k < 3) == prefers_above ? -8 : 18);
      const Bbox_2 box(x - half, y - 12, x + half, y + 2);
      if (std::any_of(m_labels.begin(), m_labels.end(),
                      [&](const Bbox_2& taken) { return do_overlap(box, taken); }))
        continue;
      const bool is_free = !is_crossed(box);
      if (is_free || (may_cross && !place))
        place = box;
      if (is_free)
        break;
    }
    if (!place)
      return false;
    m_labels.push_back(*place);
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

  // Writes one line of a legend, which starts at the spot: a sample of a stroke, and its name.
  void legend(const Spot& at, const std::string& name, std::string_view style)
  {
    const Spot end{at[0] + m_view.x_span() * 28 / width, at[1]};
    stroke({at, end}, style);
    text({pixel(end)[0] + 8, pixel(end)[1] + 4}, name, "fill='#222'");
  }

  std::ostream& write(std::ostream& os) const { return os << m_text.str() << "</svg>\n"; }

private:
  static constexpr double left = 72;
  static constexpr double top = 32;
  static constexpr double width = 640;

  static bool holds(const Bbox_2& box, const Spot& p)
  {
    return p[0] >= box.xmin() && p[0] <= box.xmax() && p[1] >= box.ymin() && p[1] <= box.ymax();
  }

  bool shows(const Spot& p) const { return holds(m_view, p); }
  bool is_crowded() const { return m_strokes.size() > 2000; }

  bool is_crossed(const Bbox_2& box) const
  {
    return !is_crowded() &&
           std::any_of(m_strokes.begin(), m_strokes.end(),
                       [&](std::array<Spot, 2> ends) { return clip(box, ends[0], ends[1]); });
  }

  Spot pixel(const Spot& p) const
  {
    return {left + (p[0] - m_view.xmin()) / m_view.x_span() * width,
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
    if (!content.empty())
      m_text << "<text x='" << at_pixel[0] << "' y='" << at_pixel[1] << "' " << style << '>'
             << escaped(content) << "</text>\n";
  }

  // Grid lines at multiples of 1, 2 or 5 times a power of ten.
  void draw_axis(int axis)
  {
    const double rough =
        ((m_view.max)(axis) - (m_view.min)(axis)) / (axis == 0 ? 8 : m_height / 50);
    const double unit = std::pow(10, std::floor(std::log10(rough)));
    const double step = unit * (rough > 4 * unit ? 5 : (rough > 1.5 * unit ? 2 : 1));
    for (int k = 0; k < 40; ++k) {
      const double value = (std::ceil((m_view.min)(axis) / step) + k) * step + 0.0;
      if (value > (m_view.max)(axis))
        break;
      Spot from{m_view.xmin(), m_view.ymin()};
      Spot to{m_view.xmax(), m_view.ymax()};
      from[axis] = to[axis] = value;
      stroke({from, to}, "stroke='#ececec'");
      std::ostringstream number;
      number.imbue(std::locale::classic());
      number << value;
      const Spot at = pixel(from);
      text(axis == 0 ? Spot{at[0], at[1] + 18} : Spot{at[0] - 6, at[1] + 4}, number.str(),
           std::string("font-size='11' fill='#555' text-anchor=") +
               (axis == 0 ? "'middle'" : "'end'"));
    }
  }

  Bbox_2 m_view;
  double m_height;
  std::ostringstream m_text;
  std::vector<Bbox_2> m_labels;
  std::vector<std::array<Spot, 2>> m_strokes; // in pixels
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_CANVAS_H
