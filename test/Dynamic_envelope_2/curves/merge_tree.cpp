// SPDX-License-Identifier: GPL-3.0-or-later

// Dynamic_curve_envelope_2 at sizes where its lists have many runs, and its curves many widths.

#include "support/Random.h"
#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/nearest.h"

#include <CGAL/Dynamic_curve_envelope_2.h>

#include <boost/iterator/function_output_iterator.hpp>

#include <map>
#include <optional>
#include <sstream>
#include <stdexcept>

namespace test::merge_tree_tests {
namespace {

namespace engine = CGAL::internal::envelope;
using Point = Epeck::Point_2;
using Lower = CGAL::Dynamic_curve_envelope_2<Segments::Traits>;
using Upper = CGAL::Dynamic_curve_envelope_2<Segments::Traits, CGAL::Upper_envelope_tag>;
using Of_polylines = CGAL::Dynamic_curve_envelope_2<Polylines::Traits>;

// Integer points from left to right, or two from the bottom up.
using Path = std::vector<std::array<int, 2>>;

template <class Envelope>
constexpr bool has_bends = std::is_same_v<Envelope, Of_polylines>;

// An upper envelope gets it mirrored, so that lower is always better in a path.
template <class Envelope>
typename Envelope::X_monotone_curve_2 curve_of(const Envelope& envelope, const Path& path)
{
  std::vector<Point> points;
  for (const auto& [x, y] : path)
    points.emplace_back(x, std::is_same_v<Envelope, Upper> ? -y : y);
  if constexpr (has_bends<Envelope>)
    return envelope.traits()->construct_x_monotone_curve_2_object()(points.begin(), points.end());
  else
    return {points[0], points[1]};
}

struct Fraction
{
  bool operator<(const Fraction& f) const { return top * f.bottom < f.top * bottom; }
  std::int64_t top;
  std::int64_t bottom;
};

// Four times the height at x = quarters / 4.
std::optional<Fraction> height(const Path& path, std::int64_t quarters)
{
  for (std::size_t k = 1; k < path.size(); ++k) {
    const std::int64_t from = 4 * std::int64_t{path[k - 1][0]};
    const std::int64_t run = std::max(1, path[k][0] - path[k - 1][0]);
    if (from <= quarters && quarters <= 4 * std::int64_t{path[k][0]})
      return Fraction{4 * run * path[k - 1][1] + (quarters - from) * (path[k][1] - path[k - 1][1]),
                      run};
  }
  return std::nullopt;
}

// On a coarse grid of heights, so that ties abound. Long ones lie high, and hide only some others.
Path draw_path(Random& random, int span, int parts)
{
  int x = random.between(-span / 2, span / 2);
  if (random.one_in(10))
    return {{x, random.between(-2, 6)}, {x, 9}};
  const int width = random.one_in(20) ? span / 2 : (random.one_in(10) ? 40 : 3);
  const int floor = width > 40 && !random.one_in(8) ? 5 : 0;
  Path path;
  for (int k = random.between(1, parts); k >= 0; --k, x += random.between(1, width))
    path.push_back({x, floor + random.between(0, 6)});
  return path;
}

template <class Envelope>
class Trial
{
public:
  using Handle = typename Envelope::Curve_handle;

  void insert(const Path& path)
  {
    m_paths[handles.emplace_back(envelope.insert(curve_of(envelope, path)))] = path;
  }

  void replace(const Handle& h, const Path& path)
  {
    envelope.replace(h, curve_of(envelope, path));
    m_paths[h] = path;
  }

  void remove(Random& random)
  {
    const Handle h = random.take(handles);
    envelope.remove(h);
    m_paths.erase(h);
  }

  void check(Random& random, int span) const
  {
    REQUIRE(envelope.is_valid());
    for (int k = 0; k < 100; ++k) {
      const int quarters = random.between(-span / 2, span) * 4 + (k % 2) * random.between(1, 3);
      std::optional<Fraction> least;
      for (const auto& [h, path] : m_paths)
        if (const auto y = height(path, quarters); y && (!least || *y < *least))
          least = y;
      CAPTURE(quarters);
      const Handle found = envelope.locate(quarters / 4.0);
      const auto y = found ? height(m_paths.at(found), quarters) : std::nullopt;
      REQUIRE((least ? y && !(*least < *y) : !found));
    }
    std::map<Handle, bool> has_edge;
    for (const auto& edge : envelope.edges())
      has_edge[edge.handle()] = true;
    for (int k = 0; k < 50; ++k) {
      const Handle h = random.pick(handles);
      REQUIRE(envelope.is_on_envelope(h) == has_edge[h]);
    }
  }

  Envelope envelope;
  std::vector<Handle> handles;

private:
  std::map<Handle, Path> m_paths;
};

// They overlap, and leave no gap from 0 to n.
Lower carpet(int n)
{
  Random random(1);
  std::vector<Lower::X_monotone_curve_2> curves;
  for (int k = 0; k < n; ++k) {
    const int x = k * 7919 % n;
    curves.emplace_back(Point(x, random.between(0, 99)), Point(x + 2, random.between(0, 99)));
  }
  return {curves.begin(), curves.end()};
}

Lower::X_monotone_curve_2 level(int from, int to, int y) { return {Point(from, y), Point(to, y)}; }

std::uint64_t steps_to_toggle(Lower& envelope, const Lower::X_monotone_curve_2& curve)
{
  const std::uint64_t before = envelope.update_steps();
  const auto h = envelope.insert(curve);
  REQUIRE(envelope.is_on_envelope(h));
  envelope.remove(h);
  return envelope.update_steps() - before;
}

template <class Envelope>
const auto& tree_of(const Envelope& envelope)
{
  return engine::State_access::state(envelope).structure();
}

} // namespace

TEMPLATE_TEST_CASE("hundreds of curves of unlike widths come and go", "", Lower, Upper,
                   Of_polylines)
{
  const int parts = has_bends<TestType> ? 3 : 1;
  const int span = 400 * parts;
  Random random(std::is_same_v<TestType, Upper> ? 2 : 1);
  Trial<TestType> trial;
  for (int step = 1; step <= 1400; ++step) {
    if (!trial.handles.empty() && random.one_in(6))
      trial.replace(random.pick(trial.handles), draw_path(random, span, parts));
    else if (trial.handles.size() < 2 || random.one_in(8) == (step > 800))
      trial.insert(draw_path(random, span, parts));
    else
      trial.remove(random);
    if (step % 200 == 0) {
      CAPTURE(step);
      trial.check(random, span);
    }
  }
}

TEMPLATE_TEST_CASE("all edges, and many x at once, are as a search for each gives them", "", Lower,
                   Of_polylines)
{
  const int span = 600;
  Random random(5);
  Trial<TestType> trial;
  for (int k = 0; k < 400; ++k)
    trial.insert(draw_path(random, span, has_bends<TestType> ? 3 : 1));
  const auto text_of = [](const auto& edges) {
    std::ostringstream os;
    for (const auto& edge : edges)
      os << edge << '\n';
    return os.str();
  };
  CHECK(text_of(trial.envelope.edges()) == text_of(trial.envelope.edges(-9 * span, 9 * span)));

  std::vector<double> xs{-span};
  while (xs.back() < span) // mostly in order
    xs.push_back(xs.back() + random.between(random.one_in(20) ? -30 : 0, 4) / 2.0);
  std::vector<typename TestType::Curve_handle> together;
  trial.envelope.locate(xs.begin(), xs.end(), std::back_inserter(together));
  for (std::size_t k = 0; k < xs.size(); ++k)
    REQUIRE(together.at(k) == trial.envelope.locate(xs[k]));
}

TEST_CASE("the heights and crossings of long polylines are rounded once")
{
  const bool is_even = GENERATE(true, false);
  const bool is_reversed = GENERATE(true, false);
  Random random(6);
  std::vector<std::array<double, 2>> table;
  std::vector<Point> points;
  for (double x = 1e9; table.size() < 100; x += is_even ? 0.1 : random.between(1, 999) / 7.0) {
    table.push_back({x, random.between(-2, 2) / 3.0});
    points.emplace(is_reversed ? points.begin() : points.end(), x, table.back()[1]);
  }
  Of_polylines envelope;
  const auto make = envelope.traits()->construct_x_monotone_curve_2_object();
  envelope.insert(make(points.begin(), points.end()));
  std::vector<double> crossings{table.front()[0]};
  const double level = 0.1;
  for (std::size_t k = 1; k < table.size(); ++k) {
    const auto [x0, y0] = table[k - 1];
    const auto [x1, y1] = table[k];
    const Q slope = (Q(y1) - y0) / (Q(x1) - x0);
    for (const double x : {x0, std::nextafter(x0, x1), (x0 + x1) / 2, std::nextafter(x1, x0), x1}) {
      const Q y = y0 + slope * (Q(x) - x0);
      REQUIRE(envelope.value_as<double>(x) == nearest_by_mpfr<double>(y));
      REQUIRE(envelope.value_as<float>(x) == nearest_by_mpfr<float>(y));
    }
    if ((y0 < level) != (y1 < level))
      crossings.push_back(nearest_by_mpfr<double>(x0 + (Q(level) - y0) / slope));
  }
  envelope.insert(make(Point(table.front()[0], level), Point(table.back()[0], level)));
  std::vector<double> starts;
  for (const auto& edge : envelope.edges())
    starts.push_back(edge.left().x_as<double>());
  CHECK(starts == crossings);
}

TEST_CASE("a curve that is not inserted is contested where it would show, and on little else")
{
  const int n = 2000;
  std::vector<Lower::X_monotone_curve_2> steps;
  for (int x = 0; x < n; ++x)
    steps.push_back(level(x, x + 1, x % 500 == 250 ? 9 : 0));
  const Lower envelope(steps.begin(), steps.end());
  const auto [from, to] = GENERATE(std::pair(-9, 2009), std::pair(100, 1251), std::pair(251, 700));
  const engine::Curve_record<Segments::Traits> guest(tree_of(envelope).nodes().leaves.curves(),
                                                     level(from, to, 5), 0);
  std::map<int, int> covers;
  for (const auto& window : tree_of(envelope).contested(guest))
    for (auto x = static_cast<int>(window[0]->x().value); x < window[1]->x().value; ++x)
      ++covers[x];
  for (int x = -10; x < n + 10; ++x) {
    const bool is_inside = from <= x && x < to;
    const int count = covers[x];
    REQUIRE(count <= int{is_inside});
    REQUIRE(count >= int{is_inside && (x < 0 || x >= n || x % 500 == 250)});
  }
  CHECK(covers.size() == std::size_t{n + 20}); // so no window reaches further
  CHECK(std::count_if(covers.begin(), covers.end(), [](auto at) { return at.second == 1; }) < 400);
}

TEST_CASE("segments through a few points, some at one x, and others that miss them narrowly")
{
  Random random(4);
  Trial<Lower> trial;
  const auto draw = [&] {
    const int x = 3 * random.between(0, 1);
    const int y = 5 * random.between(0, 1);
    const int slope = random.between(-20, 20);
    const int left = random.between(1, 4);
    const int right = random.between(1, 4);
    return Path{{x - left, y - slope * left},
                {x + right, y + slope * right + int{random.one_in(6)}}};
  };
  for (int step = 1; step <= 700; ++step) {
    if (trial.handles.size() < 2 || random.one_in(8) == (step > 400))
      trial.insert(draw());
    else
      trial.remove(random);
    if (step % 100 == 0)
      trial.check(random, 6);
  }
}

TEST_CASE("a crossing that misses a known tie by the least amount is another vertex")
{
  Lower envelope;
  const Epeck::FT third = Epeck::FT(1) / 3;
  const auto through = [&](int slope, const Epeck::FT& y) {
    return envelope.insert({Point(third - 1, y - slope), Point(third + 1, y + slope)});
  };
  for (int slope = 1; slope <= 20; ++slope)
    for (const int sign : {-1, 1})
      through(sign * slope, third);
  CHECK_FALSE(envelope.is_on_envelope(through(0, third)));
  CHECK_FALSE(envelope.is_on_envelope(through(0, third + 0x1p-200)));
  const auto lower = through(0, third - 0x1p-200);
  CHECK(envelope.edges().size() == 3);
  envelope.remove(lower);
  CHECK(envelope.edges().size() == 2);
  CHECK(envelope.is_valid());
}

TEST_CASE("parallel segments at rational heights are told apart, however close they are")
{
  const Epeck::FT third = Epeck::FT(1) / 3;
  for (const Epeck::FT& slope : {Epeck::FT(0), Epeck::FT(2), third}) {
    for (const double gap : {1.0, 0x1p-50, 0x1p-200}) {
      Lower envelope;
      const auto at = [&](const Epeck::FT& y) {
        return envelope.insert({Point(-1, y - slope), Point(1, y + slope)});
      };
      const auto first = at(third);
      CHECK_FALSE(envelope.is_on_envelope(at(third + gap)));
      CHECK_FALSE(envelope.is_on_envelope(at(third + gap - gap)));
      CHECK(envelope.is_on_envelope(first));
      CHECK(envelope.is_on_envelope(at(third - gap)));
      CHECK_FALSE(envelope.is_on_envelope(first));
    }
  }
}

TEST_CASE("segments of widths from 2^-600 to 2^560")
{
  Random random(3);
  Trial<Lower> trial;
  for (int k = 0; k < 90; ++k) {
    const double width = std::ldexp(1, 40 * (k % 30) - 600);
    trial.handles.push_back(trial.envelope.insert({Point(0, k % 30), Point(width, k % 30)}));
  }
  for (; !trial.handles.empty(); trial.remove(random)) {
    const auto h = random.pick(trial.handles);
    REQUIRE(trial.envelope.locate(h->right())->right() == h->right());
  }
}

TEST_CASE("a long segment skips the short ones that hide it")
{
  std::vector<std::uint64_t> steps;
  for (const int n : {300, 3000}) {
    Lower envelope = carpet(n);
    const std::uint64_t before = tree_of(envelope).steps();
    std::vector<Lower::Curve_handle> handles;
    for (int k = 0; k < 40; ++k)
      handles.push_back(envelope.insert({Point(n / 10, 1000 - k), Point(n - n / 10, 1001 - k)}));
    for (; !handles.empty(); handles.pop_back())
      envelope.remove(handles.back());
    steps.push_back(tree_of(envelope).steps() - before);
    // It does not skip the one place where it shows.
    const auto dip = envelope.insert({Point(n / 10, 100 * n), Point(n - n / 10, -1)});
    CHECK(envelope.locate(n - n / 10) == dip);
    CHECK(envelope.changed_intervals().size() == 1);
  }
  CHECK(steps[0] > 0);
  CHECK(steps[1] <= 2 * steps[0]);
}

TEMPLATE_TEST_CASE("a hole is filled with the few curves that reach the long ones before them", "",
                   Lower, Upper, Of_polylines)
{
  const int span = 1200;
  const int width = GENERATE(2, 60); // many groves, or few with long lists
  Random random(width);
  Trial<TestType> trial;
  const auto draw_short = [&] {
    const int x = random.between(0, span);
    const auto y = [&] { return random.one_in(60) ? random.between(-4, 0) : random.between(1, 4); };
    const bool is_vertical = random.one_in(8);
    Path path{{x, y()}, {x, 9}};
    if (!is_vertical)
      path[1] = {x + random.between(1, width), y()};
    return path;
  };
  for (int k = 0; k < 700; ++k)
    trial.insert(draw_short());
  std::vector<typename TestType::Curve_handle> covers;
  for (int step = 1; step <= 120; ++step) {
    trial.remove(random);
    trial.insert(draw_short());
    const Path cover{{random.between(-span / 2, span / 3), -random.between(0, 5)},
                     {random.between(span / 2, 2 * span), -random.between(0, 5)}};
    if (covers.size() < 3) {
      trial.insert(cover);
      covers.push_back(trial.handles.back());
      trial.handles.pop_back();
    } else {
      trial.replace(random.pick(covers), step % 3 == 0 ? Path{{0, 0}, {span, 0}} : cover);
    }
    if (step % 15 == 0) {
      CAPTURE(step);
      trial.check(random, span);
    }
  }
}

TEST_CASE("a hole is filled without the short segments that stay hidden")
{
  std::vector<std::uint64_t> steps;
  const bool are_vertical = GENERATE(false, true);
  for (const int n : {300, 3000}) {
    Lower envelope = are_vertical ? Lower() : carpet(n);
    for (int x = 0; are_vertical && x < n; ++x)
      envelope.insert({Point(x, 0), Point(x, 1)});
    envelope.insert(level(-1, n + 2, -1));
    steps.push_back(steps_to_toggle(envelope, level(-1, n + 2, -2)));

    // Segments that once showed everywhere are paid for once.
    std::vector<Lower::Curve_handle> gone;
    for (int x = 0; x < n; x += 100)
      gone.push_back(envelope.insert(are_vertical
                                         ? Lower::X_monotone_curve_2(Point(x, -5), Point(x, 0))
                                         : level(x, x + 2, -5)));
    for (const auto& h : gone)
      envelope.remove(h);
    steps_to_toggle(envelope, level(-1, n + 2, -2));
    CHECK(steps_to_toggle(envelope, level(-1, n + 2, -2)) == steps.back());
  }
  CHECK(steps[1] <= 2 * steps[0]);
}

TEST_CASE("a hole is filled without the edges of long segments that stay hidden")
{
  std::vector<std::uint64_t> steps;
  for (const int n : {200, 2000}) {
    // Each is a tangent of y = -x², and has an edge on their own envelope.
    std::vector<Lower::X_monotone_curve_2> tangents;
    for (int k = 0; k < n; ++k)
      tangents.emplace_back(Point(0, k * k), Point(n, k * k - 2 * k * n));
    Lower envelope(tangents.begin(), tangents.end());
    envelope.insert(level(-100 * n, 100 * n, -2 * n * n));
    steps.push_back(steps_to_toggle(envelope, level(-100 * n, 100 * n, -3 * n * n)));
    CHECK(envelope.is_valid());
  }
  CHECK(steps[1] <= 2 * steps[0]);
}

TEST_CASE("a stack of long segments goes from the bottom up, before many short ones")
{
  std::vector<std::uint64_t> steps;
  for (const int n : {400, 4000}) {
    Lower envelope = carpet(n);
    std::vector<Lower::Curve_handle> stack;
    for (int k = 1; k <= n / 20; ++k)
      stack.push_back(envelope.insert(level(-1, n + 2, -k)));
    const std::uint64_t before = envelope.update_steps();
    for (; !stack.empty(); stack.pop_back())
      envelope.remove(stack.back());
    steps.push_back((envelope.update_steps() - before) / static_cast<std::uint64_t>(n));
    CHECK(envelope.is_valid());
  }
  CHECK(steps[1] <= 2 * steps[0]);
}

TEST_CASE("only its neighbours fill the hole of a short segment")
{
  std::vector<std::uint64_t> steps;
  for (const int n : {300, 4800}) {
    Lower envelope = carpet(n);
    const std::uint64_t before = tree_of(envelope).steps();
    for (int x = 20; x < 220; x += 2)
      envelope.remove(envelope.locate(x));
    steps.push_back(tree_of(envelope).steps() - before);
  }
  CHECK(4 * steps[1] <= 5 * steps[0]);
}

TEST_CASE("an update that fails at its last step puts back every run")
{
  Lower envelope = carpet(400);
  const auto shown = [&] {
    std::vector<Lower::Curve_handle> handles;
    for (const auto& edge : envelope.edges())
      handles.push_back(edge.handle());
    return handles;
  };
  const auto before = shown();
  std::vector<Lower::X_monotone_curve_2> curves{{Point(20, 30), Point(380, 30)},
                                                {Point(100, -1), Point(300, -1)}};
  for (int x = 150; x < 230; ++x)
    curves.emplace_back(Point(x, -2), Point(x + 0.5, -2));
  const auto refuse = boost::make_function_output_iterator(
      +[](const Lower::Curve_handle& /*h*/) { throw std::range_error("full"); });
  CHECK_THROWS_AS(envelope.insert(curves.begin(), curves.end(), refuse), std::range_error);
  CHECK(envelope.is_valid());
  CHECK(shown() == before);
  envelope.insert(curves.begin(), curves.end());
  CHECK(envelope.is_valid());
  CHECK(shown() != before);
}

TEST_CASE("is_valid notices a damaged merge tree")
{
  const auto is_noticed = [](const auto& damage) {
    const Lower envelope = carpet(100);
    REQUIRE(envelope.is_valid());
    const auto& nodes = tree_of(envelope).nodes();
    auto& writable = const_cast<std::decay_t<decltype(nodes)>&>(nodes);
    const auto* piece = nodes.lists.start_of(nodes.shape.list(engine::Tree_node::root())).at + 5;
    damage(writable, const_cast<std::decay_t<decltype(*piece)>&>(*piece));
    return !envelope.is_valid();
  };
  CHECK_FALSE(is_noticed([](auto& /*nodes*/, auto& /*piece*/) {}));
  CHECK(is_noticed([](auto& /*nodes*/, auto& piece) { piece.curve = (piece.curve + 1) % 100; }));
  CHECK(is_noticed([](auto& /*nodes*/, auto& piece) { piece.first = (piece.first + 1) % 100; }));
  CHECK(is_noticed([](auto& /*nodes*/, auto& piece) { piece.rough_x += 0x1p-20; }));
  CHECK(is_noticed([](auto& nodes, auto& /*piece*/) {
    nodes.shape.list(nodes.shape.parent(nodes.shape.node_of(0))) = engine::none;
  }));
  CHECK(is_noticed([](auto& nodes, auto& /*piece*/) {
    std::swap(nodes.leaves.table[0], nodes.leaves.table[1]);
  }));
}

} // namespace test::merge_tree_tests
