// SPDX-License-Identifier: GPL-3.0-or-later

// A segment, ray or line in floating point, in one cache line: the filter for comparing two of them
// over an interval of x.
//
// Every value comes with a proven bound on its error, which has a factor of 2 to spare and holds in
// every rounding mode. A number beyond 2^500 is replaced by NaN, so no product overflows, and NaN
// makes every test answer "not certain".

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_ROUGH_SEGMENT_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_ROUGH_SEGMENT_H

#include <CGAL/Dynamic_envelope_2/internal/traits/straight/Straight_line.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>

namespace CGAL::internal::envelope {

class Rough_segment
{
public:
  // Nothing is known of it.
  Rough_segment() = default;

  // With `is_mirrored` the heights are negated, so that lower means better in an upper envelope too.
  Rough_segment(const Rough_line& line, bool is_mirrored)
      : m_x(line.x.value), m_y(is_mirrored ? -line.y.value : line.y.value),
        m_slope(is_mirrored ? -line.slope.value : line.slope.value),
        m_slope_error(line.slope.error + 0x1p-49 * std::abs(m_slope) + 0x1p-500)
  {
    m_error = line.y.error + steepness() * line.x.error + 0x1p-50 * std::abs(m_y) + 0x1p-1000;
    if (!(std::abs(m_x) + std::abs(m_y) + steepness() + m_error < Packed_estimate::limit))
      m_slope = std::numeric_limits<double>::quiet_NaN();
  }

  bool is_unknown() const { return std::isnan(m_slope); }

  Packed_estimate end(Direction d) const { return {m_end[d], m_end_error[d]}; }
  void set_end(Direction d, const Packed_estimate& x)
  {
    m_end[d] = x.value;
    m_end_error[d] = x.packed_error;
  }

  // Compares the heights of the two lines at an x. EQUAL means "not certain".
  BOOST_FORCEINLINE Comparison_result compare_at(const Rough_segment& line,
                                                 const Packed_estimate& x) const
  {
    const double rise = height(x.value) - line.height(x.value);
    const double slack =
        error(x.value) + line.error(x.value) + (steepness() + line.steepness()) * x.error();
    return static_cast<Comparison_result>(int{rise > slack} - int{rise < -slack});
  }

  // The same for the slopes.
  Comparison_result compare_slopes(const Rough_segment& line) const
  {
    const double rise = m_slope - line.m_slope;
    const double slack = m_slope_error + line.m_slope_error;
    return static_cast<Comparison_result>(int{rise > slack} - int{rise < -slack});
  }

  // The x of the crossing of two lines. A guess is off by the gap between the lines there, divided by
  // the difference of their slopes, and the true difference is at least half of the computed one.
  Packed_estimate crossing(const Rough_segment& line) const
  {
    const double turn = m_slope - line.m_slope;
    if (!(std::abs(turn) > 2 * (m_slope_error + line.m_slope_error)))
      return {};
    const double inverse = 1 / turn;
    const double x = m_x + (line.height(m_x) - m_y) * inverse;
    const double gap = std::abs(height(x) - line.height(x)) + error(x) + line.error(x);
    return Packed_estimate::of(x, 4 * gap * std::abs(inverse) + 0x1p-50 * std::abs(x) + 0x1p-1000);
  }

  // The same if the segments themselves are known to cross. Where they are all but parallel, their
  // common x-range tells more than their lines.
  Packed_estimate crossing_within(const Rough_segment& line) const
  {
    const Packed_estimate x = crossing(line);
    if (BOOST_LIKELY(!std::isnan(x.value) && x.error() < m_end[RIGHT] - m_end[LEFT]))
      return x;
    const double from = (std::max)(end(LEFT).low(), line.end(LEFT).low());
    const double to = (std::min)(end(RIGHT).high(), line.end(RIGHT).high());
    const Packed_estimate range =
        Packed_estimate::of(from, 2 * (to - from) + 0x1p-50 * std::abs(from) + 0x1p-1000);
    return std::isnan(range.value) ? x : range;
  }

  Loose_estimate height_at(const Packed_estimate& x) const
  {
    Loose_estimate y = Loose_estimate::of_value(height(x.value));
    y.error = error(x.value) + steepness() * x.error();
    return y;
  }

  // Over the part of an interval on which the segment is defined.
  Bounds heights(const Bounds& x) const
  {
    const auto [from, to] = common(x, {end(LEFT).low(), end(RIGHT).high()});
    if (is_unknown() || !(std::abs(from) + std::abs(to) < 4 * Packed_estimate::limit))
      return {};
    return {(std::min)(height(from) - error(from), height(to) - error(to)),
            (std::max)(height(from) + error(from), height(to) + error(to))};
  }

private:
  double height(double x) const { return m_y + m_slope * (x - m_x); }
  double error(double x) const { return m_error + m_slope_error * std::abs(x - m_x); }
  double steepness() const { return std::abs(m_slope) + m_slope_error; }

  double m_x = 0; // with m_y, a point on the line
  double m_y = 0;
  double m_slope = std::numeric_limits<double>::quiet_NaN();
  double m_slope_error = 0; // it covers the rounding of height() as well
  double m_error = 0;       // of the height at m_x
  std::array<double, 2> m_end{};
  std::array<std::uint32_t, 2> m_end_error{};
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_ROUGH_SEGMENT_H
