// SPDX-License-Identifier: GPL-3.0-or-later

// The strokes or the dots of a picture that have one style, in pixels.
//
// A layer is never much longer than its budget. While its shapes fit, it writes them as they are.
// Once they do not, it writes an image of the pixels that they cover, which always fits.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_LAYER_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_LAYER_H

#include <CGAL/Bbox_2.h>
#include <CGAL/Dynamic_envelope_2/IO/internal/png.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <locale>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::internal::envelope {

using Spot = std::array<double, 2>;

struct Brush
{
  std::string_view style;   // the attributes of a shape
  std::uint32_t colour = 0; // in an image
  double radius = 0;        // in an image; at most 2
};

inline std::ostringstream svg_stream(int digits = 5)
{
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.precision(digits);
  text.exceptions(std::ios::badbit); // or it would swallow std::bad_alloc
  return text;
}

class Svg_layer
{
public:
  // All spots lie in the frame, which is at most 640 by 720.
  Svg_layer(const Brush& brush, const Bbox_2& frame)
      : m_style(brush.style), m_colour(brush.colour), m_scale(frame.y_span() <= 420 ? 2 : 1.5),
        m_radius(brush.radius * m_scale), m_corner{frame.xmin() - margin, frame.ymin() - margin},
        m_columns(8 * cell(frame.x_span() / 8 + margin / 2)),
        m_is_hit(m_columns * cell(frame.y_span() + 2 * margin))
  {
  }

  const std::string& style() const { return m_style; }

  // Each segment that starts where the last one ends continues it.
  void path(const std::vector<std::array<Spot, 2>>& segments)
  {
    for (std::size_t k = 0; k < segments.size(); ++k) {
      const auto& [from, to] = segments[k];
      hit(from, to);
      if (is_full())
        continue;
      if (k == 0)
        m_shapes << "<path fill='none' " << m_style << " d='";
      if (k == 0 || from != segments[k - 1][1])
        m_shapes << 'M' << from[0] << ' ' << from[1];
      m_shapes << 'L' << to[0] << ' ' << to[1] << (k + 1 == segments.size() ? "'/>\n" : "");
    }
  }

  void dot(const Spot& at)
  {
    hit(at, at);
    if (!is_full())
      m_shapes << "<circle cx='" << at[0] << "' cy='" << at[1] << "' " << m_style << "/>\n";
  }

  std::string text() const { return m_is_full ? image() : m_shapes.str(); }

private:
  static constexpr std::streamoff budget = 200000;
  static constexpr double margin = 4; // around the frame, for the width of the brush

  bool is_full() { return m_is_full = m_is_full || m_shapes.tellp() > budget; }

  // The image has `m_scale` cells for a pixel.
  std::size_t cell(double pixels) const { return static_cast<std::size_t>(pixels * m_scale); }

  void hit(const Spot& from, const Spot& to)
  {
    const Spot way{to[0] - from[0], to[1] - from[1]};
    const std::size_t steps = 1 + cell((std::max)(std::abs(way[0]), std::abs(way[1])));
    const Spot step{way[0] / static_cast<double>(steps), way[1] / static_cast<double>(steps)};
    Spot at{from[0] - m_corner[0], from[1] - m_corner[1]};
    for (std::size_t k = 0; k <= steps; ++k, at = {at[0] + step[0], at[1] + step[1]})
      m_is_hit[cell(at[1]) * m_columns + cell(at[0])] = true;
  }

  std::string image() const
  {
    std::vector<std::string> rows(m_is_hit.size() / m_columns, std::string(m_columns / 8, '\0'));
    const auto reach = static_cast<int>(m_radius);
    for (std::size_t k = 0; k < m_is_hit.size(); ++k)
      for (int dy = -reach; m_is_hit[k] && dy <= reach; ++dy)
        for (int dx = -reach; dx <= reach; ++dx)
          if (dx * dx + dy * dy <= m_radius * m_radius) {
            char& byte = rows[k / m_columns + dy][(k % m_columns + dx) / 8];
            byte = static_cast<char>(byte | 0x80 >> (k + dx) % 8);
          }
    auto text = svg_stream();
    text << "<image x='" << m_corner[0] << "' y='" << m_corner[1] << "' width='"
         << static_cast<double>(m_columns) / m_scale << "' height='"
         << static_cast<double>(rows.size()) / m_scale
         << "' xmlns:xlink='http://www.w3.org/1999/xlink' xlink:href='" << png_uri(rows, m_colour)
         << "'/>\n";
    return text.str();
  }

  std::string m_style;
  std::uint32_t m_colour;
  double m_scale;
  double m_radius; // in cells
  Spot m_corner;
  std::size_t m_columns;
  std::vector<bool> m_is_hit; // row by row, whether the middle of the brush has been in a cell
  std::ostringstream m_shapes = svg_stream();
  bool m_is_full = false;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_SVG_LAYER_H
