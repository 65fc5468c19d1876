// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_SHAPE_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_SHAPE_H

// Curves as the tests know them: exact functions of x that owe nothing to the library or a traits
// class.

#include <CGAL/Gmpq.h>

#include <array>
#include <iosfwd>
#include <optional>
#include <vector>

namespace test {

using Q = CGAL::Gmpq;

enum class Side { LOWER, UPPER };

struct Spot
{
  Q x;
  Q y;
};

// The number rational + root_sign * sqrt(radicand), or `rational` alone.
struct Height
{
  Q rational;
  int root_sign = 0;
  std::optional<Q> radicand{};
};

// -1, 0 or 1, as `a` is better than, as good as, or worse than `b` for that side's envelope.
int compare(const Height& a, const Height& b, Side side);

struct Shape
{
  enum Kind {
    POLYNOMIAL, // c[0] + c[1] x + c[2] x^2
    DAMPED,     // the same, divided by 1 + x^2
    POLYLINE,   // through `bends`; vertical if they have one x
    CIRCLE      // the `half` (-1 for the lower) about (c[0], c[1]), with squared radius c[2]
  };

  static Shape line(const Q& slope, const Q& intercept);
  static Shape polyline(std::vector<Spot> bends);
  static Shape semicircle(const Q& x, const Q& y, const Q& radius);

  Shape over(std::optional<Q> left, std::optional<Q> right) const;
  Shape mirrored() const;

  // Unless it is chosen, as often true as false.
  bool runs_leftwards() const;
  bool is_vertical() const { return from && to && *from == *to; }
  bool is_defined_at(const Q& x) const { return (!from || *from <= x) && (!to || x <= *to); }
  Height height(const Q& x, Side side) const;
  // For all kinds but circles and vertical polylines.
  Spot at(const Q& x) const { return {x, height(x, Side::LOWER).rational}; }

  Kind kind = POLYNOMIAL;
  std::array<Q, 3> c{};
  std::vector<Spot> bends;
  int half = -1;
  std::optional<Q> from;
  std::optional<Q> to;
  std::optional<bool> is_leftwards;
};

std::ostream& operator<<(std::ostream& os, const Shape& shape);

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_SHAPE_H
