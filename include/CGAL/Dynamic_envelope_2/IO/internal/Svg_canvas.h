// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_CANVAS_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_CANVAS_H

#include <CGAL/Bbox_2.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/utf8.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <locale>
#include <ostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::internal::envelope {

using Spot = std::array<double, 2>;

// An SVG document with two labelled axes. Spots are in the coordinates of the view, and what lies
// outside it is left out.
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
  }

  const Bbox_2& view() const { return m_view; }

  void stroke(const std::vector<Spot>& spots, std::string_view style)
  {
    bool is_started = false;
    Spot pen{};
    for (std::size_t k = 1; k < spots.size(); ++k) {
      Spot from = spots[k - 1];
      Spot to = spots[k];
      if (!clip(from, to) || !clip(to, from))
        continue;
      if (!is_started)
        m_text << "<path fill='none' " << style << " d='";
      if (!is_started || from != pen)
        m_text << 'M' << pixel(from)[0] << ' ' << pixel(from)[1];
      m_text << 'L' << pixel(to)[0] << ' ' << pixel(to)[1];
      is_started = true;
      pen = to;
    }
    if (is_started)
      m_text << "'/>\n";
  }

  void dot(const Spot& at, std::string_view style)
  {
    if (shows(at))
      m_text << "<circle cx='" << pixel(at)[0] << "' cy='" << pixel(at)[1] << "' " << style
             << "/>\n";
  }

  // Writes a name above or below a spot, wherever it covers no other; if nowhere, not at all.
  void label(const Spot& at, const std::string& name, bool prefers_above, std::string_view colour)
  {
    if (name.empty() || !shows(at))
      return;
    const double half = std::min(4.0 * static_cast<double>(name.size()), width / 2);
    const double x = std::clamp(pixel(at)[0], left + half, left + width - half);
    for (const bool is_above : {prefers_above, !prefers_above}) {
      const double y = pixel(at)[1] + (is_above ? -10 : 20);
      const Bbox_2 box(x - half, y - 12, x + half, y + 2);
      if (std::any_of(m_labels.begin(), m_labels.end(),
                      [&](const Bbox_2& taken) { return do_overlap(box, taken); }))
        continue;
      m_labels.push_back(box);
      text({x, y}, name, "text-anchor='middle' fill='white' stroke='white' stroke-width='4'");
      text({x, y}, name, "text-anchor='middle' fill='" + std::string(colour) + "'");
      return;
    }
  }

  std::ostream& write(std::ostream& os) const { return os << m_text.str() << "</svg>\n"; }

private:
  static constexpr double left = 72;
  static constexpr double top = 32;
  static constexpr double width = 640;

  bool shows(const Spot& p) const
  {
    return p[0] >= m_view.xmin() && p[0] <= m_view.xmax() && p[1] >= m_view.ymin() &&
           p[1] <= m_view.ymax();
  }

  Spot pixel(const Spot& p) const
  {
    return {left + (p[0] - m_view.xmin()) / m_view.x_span() * width,
            top + (m_view.ymax() - p[1]) / m_view.y_span() * m_height};
  }

  // Moves `p` towards `q` until it is in view; false if that does not happen.
  bool clip(Spot& p, const Spot& q) const
  {
    for (const int axis : {0, 1}) {
      const double bound = std::clamp(p[axis], m_view.min(axis), m_view.max(axis));
      if (bound == p[axis])
        continue;
      const double share = (bound - p[axis]) / (q[axis] - p[axis]);
      if (!(share >= 0 && share <= 1))
        return false;
      p[1 - axis] += share * (q[1 - axis] - p[1 - axis]);
      p[axis] = bound;
    }
    return shows(p);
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
    const double rough = (m_view.max(axis) - m_view.min(axis)) / (axis == 0 ? 8 : m_height / 50);
    const double unit = std::pow(10, std::floor(std::log10(rough)));
    const double step = unit * (rough > 4 * unit ? 5 : (rough > 1.5 * unit ? 2 : 1));
    for (int k = 0; k < 40; ++k) {
      const double value = (std::ceil(m_view.min(axis) / step) + k) * step + 0.0;
      if (value > m_view.max(axis))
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
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_CANVAS_H
