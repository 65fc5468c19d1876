// SPDX-License-Identifier: GPL-3.0-or-later

#include "stocks.h"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <stdexcept>

namespace test {
namespace {

template <class Draw>
Stock stock_of(std::size_t count, const Draw& draw)
{
  Stock stock(count);
  std::generate(stock.begin(), stock.end(), draw);
  return stock;
}

Stock clipped(Stock stock, int half_width)
{
  for (Shape& shape : stock)
    shape = shape.over(-half_width, half_width);
  return stock;
}

// Has a bend at every `step`.
Shape random_polyline(Random& random, int from, int to, int step)
{
  std::vector<Spot> bends;
  int y = random.between(-3, 3);
  for (int x = from; x <= to;
       x += step, y += random.between(-1, 1) * (step == 1 ? 1 : random.between(1, 3)))
    bends.push_back({x, y});
  return Shape::polyline(bends);
}

// How often the lower of two polylines with integer bends changes, if `leader` is at first.
int changes(const Shape& a, const Shape& b, int leader)
{
  int count = 0;
  for (Q x = std::max(*a.from, *b.from); x <= std::min(*a.to, *b.to); x += 1) {
    const int order = CGAL::compare(a.at(x).y, b.at(x).y);
    if (order != 0 && std::exchange(leader, order) == -order)
      ++count;
  }
  return count;
}

bool cross_at_most_once(const Shape& a, const Shape& b) { return changes(a, b, 0) <= 1; }

bool are_pseudo_lines(const Shape& a, const Shape& b)
{
  const int left = CGAL::compare(*a.from, *b.from);
  const int right = CGAL::compare(*a.to, *b.to);
  return left * right >= 0 && changes(a, b, left != 0 ? left : right) <= 1;
}

// Those of many drawn curves that fit all earlier ones.
template <class Draw>
Stock compatible(bool (*fits)(const Shape&, const Shape&), const Draw& draw)
{
  Stock stock;
  for (int attempt = 0; attempt < 300 && stock.size() < 20; ++attempt) {
    const Shape shape = draw();
    if (std::all_of(stock.begin(), stock.end(),
                    [&](const Shape& kept) { return fits(kept, shape); }))
      stock.push_back(shape);
  }
  return stock;
}

// Each move reverses the wires on the levels from move[0] to move[1].
Stock wires(int count, const std::vector<std::array<int, 2>>& moves)
{
  std::vector<std::vector<Spot>> bends(static_cast<std::size_t>(count));
  std::vector<std::size_t> order(bends.size());
  std::iota(order.begin(), order.end(), 0);
  for (std::size_t x = 0; x <= moves.size(); ++x) {
    for (std::size_t level = 0; level < order.size(); ++level)
      bends[order[level]].push_back({static_cast<int>(x), static_cast<int>(level)});
    if (x < moves.size())
      std::reverse(order.begin() + moves[x][0], order.begin() + moves[x][1] + 1);
  }
  Stock stock;
  std::transform(bends.begin(), bends.end(), std::back_inserter(stock), Shape::polyline);
  return stock;
}

Shape grid_line(Random& random)
{
  const int slope = random.between(-3, 3);
  return Shape::line(slope, random.between(-3, 3));
}

Shape slanted_segment(Random& random)
{
  const int from = random.between(-12, 10);
  const int width = random.between(1, random.one_in(3) ? 20 : 4);
  return random_polyline(random, from, from + width, width);
}

Shape grid_semicircle(Random& random, int spread)
{
  const int x = random.between(-spread, spread);
  return Shape::semicircle(x, random.between(-3, 3), 5);
}

} // namespace

Stock grid_lines(Random& random)
{
  return stock_of(40, [&] { return grid_line(random); });
}

Stock tangent_lines(Random& random)
{
  return stock_of(120, [&] {
    const int t = random.between(-30, 30);
    return Shape::line(-2 * t, t * t + (random.one_in(3) ? random.between(1, 4) : 0));
  });
}

Stock parabolas(Random& random)
{
  Stock stock = grid_lines(random);
  for (Shape& shape : stock)
    shape.c[2] = 1;
  return stock;
}

Stock strip_segments(Random& random) { return clipped(grid_lines(random), 2); }

Stock strip_parabolas(Random& random) { return clipped(parabolas(random), 2); }

Stock strip_damped_lines(Random& random)
{
  Stock stock = strip_segments(random);
  for (Shape& shape : stock)
    shape.kind = Shape::DAMPED;
  return stock;
}

Stock strip_circles(Random& random)
{
  return clipped(stock_of(30, [&] { return grid_semicircle(random, 2); }), 3);
}

Stock strip_polylines(Random& random)
{
  return compatible(are_pseudo_lines, [&] { return random_polyline(random, -3, 3, 1); });
}

Stock wiring_diagram(Random& random)
{
  std::vector<int> order(7);
  std::iota(order.begin(), order.end(), 0);
  std::vector<std::array<int, 2>> moves;
  while (!std::is_sorted(order.rbegin(), order.rend())) {
    const int level = random.between(0, 5);
    const auto wire = order.begin() + level;
    if (wire[0] < wire[1]) {
      std::swap(wire[0], wire[1]);
      moves.push_back({level, level + 1});
    }
  }
  return wires(7, moves);
}

// The dual of Pappus's nine points, swept in the order of the slopes between them, with one of the
// nine collinear triples opened into a triangle. By Pappus's theorem no lines have the other eight
// triple points without this one.
Stock non_pappus(Random& /*random*/)
{
  const std::array<Spot, 3> a{{{0, 0}, {3, 0}, {10, 0}}};
  const std::array<Spot, 3> b{{{1, 5}, {6, 6}, {16, 8}}};
  const auto slope = [](const Spot& p, const Spot& q) { return (q.y - p.y) / (q.x - p.x); };
  std::vector<Spot> points{a[0], a[1], a[2], b[0], b[1], b[2]};
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t j = (i + 1) % 3;
    const Q x = (slope(a[i], b[j]) * a[i].x - slope(a[j], b[i]) * a[j].x) /
                (slope(a[i], b[j]) - slope(a[j], b[i]));
    points.push_back({x, slope(a[i], b[j]) * (x - a[i].x)});
  }
  std::sort(points.begin(), points.end(), [](const Spot& p, const Spot& q) { return p.x < q.x; });

  std::vector<std::array<int, 2>> moves;
  int triples = 0;
  while (true) {
    const auto next = [&](int k) { return slope(points.begin()[k], points.begin()[k + 1]); };
    const auto can_swap = [&](int k) {
      return k < 8 && points.begin()[k].x < points.begin()[k + 1].x;
    };
    int low = -1;
    for (int k = 0; k < 8; ++k)
      if (can_swap(k) && (low < 0 || next(k) < next(low)))
        low = k;
    if (low < 0)
      break;
    const int high = can_swap(low + 1) && next(low + 1) == next(low) ? low + 2 : low + 1;
    std::reverse(points.begin() + low, points.begin() + high + 1);
    if (high == low + 2 && ++triples == 1)
      moves.insert(moves.end(), {{low, low + 1}, {low + 1, high}, {low, low + 1}});
    else
      moves.push_back({low, high});
  }
  if (triples != 9)
    throw std::logic_error("these points are no Pappus configuration");
  return wires(9, moves);
}

Stock semicircles(Random& random)
{
  const int spread = random.between(3, 24);
  return stock_of(30, [&] { return grid_semicircle(random, spread); });
}

Stock convex_translates(Random& random)
{
  return stock_of(30, [&] {
    const int x = random.between(-9, 9);
    const int y = random.between(-2, 2);
    return Shape::polyline({{x - 2, y + 1}, {x - 1, y}, {x + 1, y}, {x + 2, y + 2}});
  });
}

Stock staggered_segments(Random& random)
{
  return compatible(are_pseudo_lines, [&] {
    const int from = random.between(-6, 4);
    const int width = random.between(2, 3);
    return random_polyline(random, from, from + width, width);
  });
}

Stock staggered_polylines(Random& random)
{
  return compatible(are_pseudo_lines, [&] {
    const int from = random.between(-5, 3);
    return random_polyline(random, from, from + random.between(3, 4), 1);
  });
}

// A ray that starts later is no steeper, so once it is lower it stays so.
Stock rightward_rays(Random& random)
{
  return stock_of(30, [&] {
    const int from = random.between(-2, 2);
    const int slope = -from + random.between(0, 1);
    return Shape::line(slope, random.between(-3, 3)).over(from, std::nullopt);
  });
}

Stock leftward_rays(Random& random)
{
  Stock stock = rightward_rays(random);
  for (Shape& ray : stock)
    ray = Shape::line(-ray.c[1], ray.c[0]).over(std::nullopt, -*ray.from);
  return stock;
}

Stock slanted_segments(Random& random)
{
  return stock_of(80, [&] { return slanted_segment(random); });
}

Stock scattered_segments(Random& random)
{
  return stock_of(2000, [&] {
    const int from = random.between(-1000, 900);
    const int to = from + random.between(1, 900);
    const int y = random.between(-99, 99);
    return Shape::polyline({{from, y}, {to, random.between(-99, 99)}});
  });
}

Stock any_segments(Random& random)
{
  return stock_of(80, [&] {
    if (!random.one_in(4))
      return slanted_segment(random);
    const int x = random.between(-6, 6);
    const int y = random.between(-4, 2);
    return Shape::polyline({{x, y}, {x, y + random.between(1, 3)}});
  });
}

Stock lines_rays_and_segments(Random& random)
{
  return stock_of(60, [&] {
    const int from = random.between(-4, 3);
    const Shape line = grid_line(random);
    const std::optional<Q> left = random.one_in(4) ? std::nullopt : std::optional<Q>(from);
    return line.over(left, random.one_in(4) ? std::nullopt
                                            : std::optional<Q>(from + random.between(1, 4)));
  });
}

Stock any_polylines(Random& random)
{
  return compatible(cross_at_most_once, [&] {
    const int from = random.between(-6, 4);
    return random_polyline(random, from, from + random.between(1, 7), 1);
  });
}

Stock any_circular_arcs(Random& random)
{
  return stock_of(40, [&] {
    const Shape circle = grid_semicircle(random, 5);
    const int from = random.between(-5, 4);
    return circle.over(circle.c[0] + from, circle.c[0] + random.between(from + 1, 5));
  });
}

Stock zigzags(Random& random)
{
  return stock_of(60, [&] {
    const int from = random.between(-6, 3);
    if (random.one_in(8))
      return Shape::polyline({{from, random.between(-4, -1)}, {from, 0}});
    const int step = random.between(1, 2);
    return random_polyline(random, from, from + step * random.between(1, 6), step);
  });
}

Stock any_parabolas(Random& random)
{
  return stock_of(40, [&] {
    Shape shape = grid_line(random);
    shape.c[2] = random.pick(std::vector{-1, 1, 2});
    const int from = random.between(-3, 1);
    return shape.over(from, from + random.between(1, 4));
  });
}

Stock arcs_of_mixed_radii(Random& random)
{
  return stock_of(40, [&] {
    const int x = random.between(-4, 4);
    const int y = random.between(-2, 2);
    const Shape lower = Shape::semicircle(x, y, random.between(1, 5));
    return random.one_in(3) ? lower.mirrored() : lower;
  });
}

} // namespace test
