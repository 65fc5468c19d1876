// SPDX-License-Identifier: GPL-3.0-or-later

#include "pairs.h"

namespace test {
namespace {

// The parabola through (0, a), (2, b) and (4, c).
Shape parabola(int a, int b, int c)
{
  Shape shape;
  shape.c = {a, Q(4 * b - 3 * a - c, 4), Q(a - 2 * b + c, 8)};
  return shape;
}

} // namespace

Stock joined(Stock first, const Stock& second)
{
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Stock small_segments()
{
  Stock stock;
  for (int from = 0; from < 9; ++from)
    for (int to = from + 1; to < 9; ++to)
      if (to % 3 != 2 || from % 3 == 0 || from == 4)
        stock.push_back(Shape::polyline({{2 * (from / 3), from % 3}, {2 * (to / 3), to % 3}}));
  return stock;
}

Stock small_polylines()
{
  Stock stock;
  for (int k = 0; k < 18; ++k)
    stock.push_back(Shape::polyline({{0, k % 2}, {k % 5 == 0 ? 1 : 2, k / 2 % 3}, {4, k / 6}}));
  stock.push_back(Shape::polyline({{2, 1}, {3, 1}, {5, 0}}));
  stock.push_back(Shape::polyline({{4, 1}, {5, 1}, {6, 0}}));
  return stock;
}

Stock small_linear_objects()
{
  Stock stock;
  for (const int slope : {-1, 0, 1}) {
    for (const int height : {0, 1}) {
      const Shape line = Shape::line(slope, height - slope);
      stock.insert(stock.end(),
                   {line, line.over(std::nullopt, 1), line.over(1, std::nullopt), line.over(0, 2)});
    }
  }
  return stock;
}

Stock small_parabolas()
{
  Stock stock;
  for (int k = 0; k < 12; ++k)
    if (const Shape shape = parabola(k % 2, k / 2 % 3 - 1, k / 6); shape.c[2] != 0)
      stock.push_back(shape.over(0, 4));
  for (const Shape& shape : {parabola(0, -1, 0), parabola(1, 0, 1)})
    stock.insert(stock.end(), {shape.over(0, 2), shape.over(2, 4), shape.over(1, 5)});
  return stock;
}

Stock small_whole_parabolas()
{
  Stock stock;
  for (int k = 0; k < 12; k += 2)
    stock.push_back(parabola(0, k / 2 % 3 - 1, k / 6));
  return stock;
}

Stock small_circular_arcs()
{
  Stock stock;
  for (const Shape& lower :
       {Shape::semicircle(0, 0, 5), Shape::semicircle(2, 0, 3), Shape::semicircle(8, 0, 5),
        Shape::semicircle(0, -2, 3), Shape::semicircle(1, 1, 5)})
    stock.insert(stock.end(), {lower, lower.mirrored()});
  const Shape upper = Shape::semicircle(0, 0, 5).mirrored();
  stock.insert(stock.end(),
               {upper.over(-4, 5), upper.over(-5, 0), upper.over(0, 4), upper.over(-3, 3)});
  return stock;
}

Stock small_chords()
{
  return {Shape::polyline({{-4, Q(9, 2)}, {5, 0}}), Shape::polyline({{-5, 0}, {5, 0}}),
          Shape::polyline({{-4, 3}, {4, 3}}),       Shape::polyline({{-5, 5}, {5, 5}}),
          Shape::polyline({{0, -5}, {3, 4}}),       Shape::polyline({{5, -1}, {5, 1}})};
}

Shape fresh_parabola(int k)
{
  Shape shape = Shape::line(k * 7 % 23 - 11, Q(k * 37 % 1009 - 504, 64));
  shape.c[2] = 1;
  return shape.over(-2, 2);
}

Shape fresh_circular_arc(int k)
{
  return Shape::semicircle(k % 5 - 2, Q(k * 37 % 1009 - 504, 256), 5).over(-2, 2);
}

} // namespace test
