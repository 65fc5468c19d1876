// SPDX-License-Identifier: GPL-3.0-or-later

#include "Shape.h"

#include <ostream>
#include <utility>

namespace test {
namespace {

int sign_of(const Q& x) { return static_cast<int>(x.sign()); }

// The sign of a + b sqrt(c).
int sign_of(const Q& a, const Q& b, const Q& c)
{
  const int root = c == 0 ? 0 : sign_of(b);
  if (sign_of(a) * root >= 0)
    return a != 0 ? sign_of(a) : root;
  return sign_of(a) * sign_of(a * a - b * b * c);
}

// The sign of a - b.
int sign_of_difference(const Height& a, const Height& b)
{
  if (!a.radicand && !b.radicand)
    return static_cast<int>(CGAL::compare(a.rational, b.rational));
  const Q gap = a.rational - b.rational;
  const Q first = a.radicand.value_or(0);
  const Q second = b.radicand.value_or(0);
  const int left = sign_of(gap, a.root_sign, first);
  const int right = sign_of(0, b.root_sign, second);
  if (left != right)
    return left < right ? -1 : 1;
  return left * sign_of(gap * gap + first - second, 2 * a.root_sign * gap, first);
}

} // namespace

int compare(const Height& a, const Height& b, Side side)
{
  return side == Side::LOWER ? sign_of_difference(a, b) : sign_of_difference(b, a);
}

Shape Shape::line(const Q& slope, const Q& intercept)
{
  Shape shape;
  shape.c = {intercept, slope, 0};
  return shape;
}

Shape Shape::polyline(std::vector<Spot> bends)
{
  Shape shape;
  shape.kind = POLYLINE;
  shape.bends = std::move(bends);
  return shape.over(shape.bends.front().x, shape.bends.back().x);
}

Shape Shape::semicircle(const Q& x, const Q& y, const Q& radius)
{
  Shape shape;
  shape.kind = CIRCLE;
  shape.c = {x, y, radius * radius};
  return shape.over(x - radius, x + radius);
}

Shape Shape::over(std::optional<Q> left, std::optional<Q> right) const
{
  Shape part = *this;
  part.from = std::move(left);
  part.to = std::move(right);
  return part;
}

Shape Shape::mirrored() const
{
  Shape image = *this;
  image.c =
      kind == CIRCLE ? std::array<Q, 3>{c[0], -c[1], c[2]} : std::array<Q, 3>{-c[0], -c[1], -c[2]};
  image.half = -half;
  for (Spot& bend : image.bends)
    bend.y = -bend.y;
  return image;
}

bool Shape::runs_leftwards() const
{
  return is_leftwards.value_or((bends.empty() ? c[0] + c[1] : bends.front().y).numerator() % 2 !=
                               0);
}

Height Shape::height(const Q& x, Side side) const
{
  if (kind == CIRCLE)
    return {c[1], half, c[2] - (x - c[0]) * (x - c[0])};
  if (kind != POLYLINE) {
    Q value = (sign_of(c[2]) == 0 ? c[1] : c[1] + c[2] * x) * x;
    value += c[0];
    return {kind == DAMPED ? value / (1 + x * x) : value};
  }
  if (is_vertical())
    return {(bends[0].y < bends[1].y) == (side == Side::LOWER) ? bends[0].y : bends[1].y};
  std::size_t k = 1;
  while (bends[k].x < x)
    ++k;
  const Spot& p = bends[k - 1];
  const Spot& q = bends[k];
  return {p.y + (q.y - p.y) * (x - p.x) / (q.x - p.x)};
}

std::ostream& operator<<(std::ostream& os, const Shape& shape)
{
  for (const Spot& bend : shape.bends)
    os << '(' << bend.x << ' ' << bend.y << ')';
  if (shape.kind == Shape::POLYLINE)
    return os;
  os << "kind " << shape.kind << ": " << shape.c[0] << ' ' << shape.c[1] << ' ' << shape.c[2];
  if (shape.from)
    os << " from " << *shape.from;
  if (shape.to)
    os << " to " << *shape.to;
  return os;
}

} // namespace test
