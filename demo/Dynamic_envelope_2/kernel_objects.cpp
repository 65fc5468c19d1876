// SPDX-License-Identifier: GPL-3.0-or-later

#include "kernel_objects.h"

#include <cmath>
#include <limits>
#include <numeric>
#include <optional>

namespace script {
namespace {

using Point = Kernel::Point_2;

// Multiplies machine integers. While all products fit, so does the difference of any two.
struct Products
{
  long times(long a, long b)
  {
    constexpr double limit = 0.49 * static_cast<double>(std::numeric_limits<long>::max());
    all_fit = all_fit && std::abs(static_cast<double>(a) * static_cast<double>(b)) < limit;
    return all_fit ? a * b : 0;
  }

  bool all_fit = true;
};

// Two numbers as integers over one denominator.
struct Scaled_pair
{
  long first;
  long second;
  long denominator;
};

std::optional<Scaled_pair> scaled(const Argument& first, const Argument& second)
{
  const auto u = first.fraction();
  const auto v = second.fraction();
  if (!u || !v)
    return std::nullopt;
  const long common = std::gcd(u->denominator, v->denominator);
  Products products;
  const Scaled_pair pair{products.times(u->numerator, v->denominator / common),
                         products.times(v->numerator, u->denominator / common),
                         products.times(u->denominator, v->denominator / common)};
  return products.all_fit ? std::optional(pair) : std::nullopt;
}

bool is_double(long value) { return std::abs(static_cast<double>(value)) < 0x1p53; }

// Returns use(value), with the value as a double if that is exact. CGAL's interval around a long
// has some width even if the long is small, so it would decide no tie.
template <class Use>
auto with_machine_number(long value, const Use& use)
{
  return is_double(value) ? use(static_cast<double>(value)) : use(value);
}

Kernel::FT make_number(const Argument& argument)
{
  const Number value = argument.value();
  const auto [low, high] = CGAL::to_interval(value);
  return low == high ? Kernel::FT(low) : Kernel::FT(value);
}

// The line through two points, if it is not vertical and has an equation in machine numbers.
std::optional<Kernel::Line_2> small_line(const Scaled_pair& x, const Scaled_pair& y)
{
  if (x.first == x.second)
    return std::nullopt;
  const long common = std::gcd(x.second - x.first, y.second - y.first);
  const long run = (x.second - x.first) / common;
  const long rise = (y.second - y.first) / common;
  Products products;
  const long a = products.times(-rise, x.denominator);
  const long b = products.times(run, y.denominator);
  const long c = products.times(rise, x.first) - products.times(run, y.first);
  if (!products.all_fit || !is_double(a) || !is_double(b))
    return std::nullopt;
  return with_machine_number(c, [&](auto constant) -> Kernel::Line_2 {
    return Kernel().construct_line_2_object()(static_cast<double>(a), static_cast<double>(b),
                                              constant);
  });
}

// A segment that is cut from its line needs no rationals for its ends when the line needs them. Nor
// does it need any to find that it is level, which intervals cannot show for a height such as 0.1.
Linear_curve make_segment(const Point& source, const Point& target,
                          const std::optional<Scaled_pair>& x, const std::optional<Scaled_pair>& y)
{
  const auto line = x && y ? small_line(*x, *y) : std::nullopt;
  if (!line)
    return {source, target};
  Linear_curve segment(*line);
  segment.set_left(x->first < x->second ? source : target);
  segment.set_right(x->first < x->second ? target : source);
  return segment;
}

} // namespace

Point make_point(const Argument& x, const Argument& y)
{
  const auto pair = scaled(x, y);
  if (!pair || !is_double(pair->denominator))
    return {make_number(x), make_number(y)};
  return with_machine_number(pair->first, [&](auto hx) {
    return with_machine_number(pair->second, [&](auto hy) -> Point {
      return Kernel().construct_point_2_object()(hx, hy, static_cast<double>(pair->denominator));
    });
  });
}

Linear_curve make_line(const Argument& slope, const Argument& intercept)
{
  return {Kernel::Line_2(make_number(slope), Kernel::FT(-1), make_number(intercept))};
}

std::vector<Linear_curve> make_segments(const std::vector<Argument>& coordinates)
{
  std::vector<Linear_curve> segments;
  segments.reserve(coordinates.size() / 2 - 1);
  Point last = make_point(coordinates[0], coordinates[1]);
  for (std::size_t k = 2; k < coordinates.size(); k += 2) {
    const Point next = make_point(coordinates[k], coordinates[k + 1]);
    if (next == last)
      continue;
    segments.push_back(make_segment(last, next, scaled(coordinates[k - 2], coordinates[k]),
                                    scaled(coordinates[k - 1], coordinates[k + 1])));
    last = next;
  }
  return segments;
}

} // namespace script
