// SPDX-License-Identifier: GPL-3.0-or-later

// Segments and polylines over Exact_predicates_inexact_constructions_kernel.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "support/Picture.h"
#include "support/Random.h"
#include "support/catch.h"
#include "support/nearest.h"

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Exact_rational.h>

#include <map>
#include <set>
#include <sstream>

namespace test::inexact_kernel_tests {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_2;
using Segments = CGAL::Arr_segment_traits_2<Kernel>;
using Polylines = CGAL::Arr_polyline_traits_2<Segments>;
using Exact = CGAL::Exact_rational;
using Path = std::vector<Point>; // from left to right

std::optional<Exact> height(const Path& path, double x)
{
  for (std::size_t k = 1; k < path.size(); ++k)
    if (const Point& p = path[k - 1], &q = path[k]; p.x() <= x && x <= q.x())
      return Exact(Exact(p.y()) + (Exact(q.y()) - Exact(p.y())) * (Exact(x) - Exact(p.x())) /
                                      (Exact(q.x()) - Exact(p.x())));
  return std::nullopt;
}

double rounded(const Exact& y)
{
  std::ostringstream text;
  text << y;
  return nearest_by_mpfr<double>(Q(text.str()));
}

// Tenths are no doubles, so what would be ties are near misses.
Path draw_path(Random& random, int grid, int pieces, bool has_common_range)
{
  Path path;
  for (int x = has_common_range ? 0 : random.between(0, grid), k = 0; k <= pieces; ++k) {
    path.emplace_back(x / 10.0, random.between(0, grid) / 10.0);
    x += has_common_range ? 2 * grid : random.between(1, grid);
  }
  return path;
}

template <class Envelope>
class Trial
{
public:
  using Handle = typename Envelope::Curve_handle;

  void insert(const Path& path)
  {
    if constexpr (std::is_same_v<typename Envelope::Traits_2, Segments>)
      paths[envelope.insert({path[0], path[1]})] = path;
    else
      paths[envelope.insert(envelope.traits()->construct_x_monotone_curve_2_object()(
          path.begin(), path.end()))] = path;
  }

  void remove(Random& random)
  {
    const auto victim =
        std::next(paths.begin(), static_cast<std::ptrdiff_t>(random.below(paths.size())));
    envelope.remove(victim->first);
    paths.erase(victim);
  }

  std::optional<Exact> least(double x) const
  {
    std::optional<Exact> best;
    for (const auto& entry : paths)
      if (const auto y = height(entry.second, x); y && (!best || *y < *best))
        best = y;
    return best;
  }

  // At some vertices, at the doubles beside them, and inside their edges.
  void check(Random& random) const
  {
    REQUIRE(envelope.is_valid());
    const auto edges = envelope.edges();
    std::set<Handle> shown;
    for (const auto& edge : edges) {
      shown.insert(edge.handle());
      if (!random.one_in(1 + edges.size() / 4))
        continue;
      const double from = edge.source().x();
      const double to = edge.target().x();
      for (const double x : {std::nextafter(to, 0), to, std::nextafter(to, to + 1)}) {
        const Handle h = envelope.locate(x);
        REQUIRE(((h ? height(paths.at(h), x) : std::nullopt) == least(x)));
      }
      if (const double x = (from + to) / 2;
          std::nextafter(from, to) < x && x < std::nextafter(to, from)) {
        REQUIRE((height(paths.at(edge.handle()), x) == least(x)));
        const auto clipped = envelope.edges(x, x);
        REQUIRE((clipped.size() == 1 && clipped[0].handle() == edge.handle()));
        REQUIRE(clipped[0].source() == Point(x, rounded(least(x).value())));
      }
    }
    for (const auto& entry : paths)
      REQUIRE(envelope.is_on_envelope(entry.first) == (shown.count(entry.first) == 1));
  }

  Envelope envelope;
  std::map<Handle, Path> paths;
};

template <class Envelope>
void grow_and_shrink(int rounds, int grid, std::size_t peak, int pieces,
                     bool has_common_range = false)
{
  for (int seed = 0; seed < rounds; ++seed) {
    CAPTURE(seed, grid);
    Random random(seed);
    Trial<Envelope> trial;
    for (std::size_t step = 1; step <= 2 * peak; ++step) {
      if (step <= peak)
        trial.insert(draw_path(random, grid, pieces, has_common_range));
      else
        trial.remove(random);
      if (step % (peak / 4) == 0)
        trial.check(random);
    }
  }
}

TEST_CASE("segments and polylines are exact over a kernel of doubles")
{
  grow_and_shrink<CGAL::Dynamic_envelope_2<Segments>>(60, 6, 8, 1, true);
  grow_and_shrink<CGAL::Dynamic_pseudo_segment_envelope_2<Segments>>(60, 6, 8, 1);
  grow_and_shrink<CGAL::Dynamic_curve_envelope_2<Polylines>>(40, 6, 8, 3);
}

TEST_CASE("enough segments to split many slabs")
{
  for (const int grid : {30, 3000})
    grow_and_shrink<CGAL::Dynamic_pseudo_segment_envelope_2<Segments>>(1, grid, 1200, 1);
}

TEST_CASE(
    "sorted segments that are concurrent or parallel, or miss that by one unit in the last place")
{
  for (int seed = 0; seed < 4; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Trial<CGAL::Dynamic_pseudo_segment_envelope_2<Segments>> trial;
    const auto nudged = [&](double y) {
      return random.one_in(4) ? std::nextafter(y, random.between(-999, 999)) : y;
    };
    for (int k = 0; k < 300; ++k) { // enough for slabs with trees
      const double slope = seed % 2 == 0 ? (k - 150) / 2.0 : 2;
      const double run = 1 + (seed % 4 < 2 ? k : k % 3) / 4.0;
      const double left = nudged(0.5 - slope * run);
      trial.insert({{0.5 - run, left}, {0.5 + run, nudged(0.5 + slope * run)}});
    }
    for (const double x : {std::nextafter(0.5, 0), 0.5, std::nextafter(0.5, 1)})
      REQUIRE((height(trial.paths.at(trial.envelope.locate(x)), x) == trial.least(x)));
    trial.check(random);
    while (trial.paths.size() > 150)
      trial.remove(random);
    trial.check(random);
  }
}

TEST_CASE("an update reports where it changed the envelope")
{
  Random random(5);
  Trial<CGAL::Dynamic_curve_envelope_2<Polylines>> trial;
  std::vector<decltype(trial)::Handle> before(160);
  for (int step = 0; step < 200; ++step) {
    if (trial.paths.size() > (step < 150 ? 20U : 0U))
      trial.remove(random);
    else
      trial.insert(draw_path(random, 10, 3, false));
    const auto changes = trial.envelope.changed_intervals();
    for (std::size_t k = 0; k < before.size(); ++k) {
      const double x = (static_cast<double>(k) + std::sqrt(0.5)) / 40; // at no vertex
      const auto holds = [x](const auto& change) {
        return change.from.value().x() < x && x < change.to.value().x();
      };
      const auto now = trial.envelope.locate(x);
      REQUIRE(std::count_if(changes.begin(), changes.end(), holds) ==
              (std::exchange(before[k], now) == now ? 0 : 1));
    }
  }
}

TEST_CASE("a polyline that turns back goes in piece by piece")
{
  CGAL::Dynamic_curve_envelope_2<Polylines> envelope;
  const Path path{{0, 2}, {2, 3}, {4, 2}, {1, 0}, {1, -1}, {3, 1}};
  std::vector<decltype(envelope)::Curve_handle> handles;
  envelope.insert_curve(envelope.traits()->construct_curve_2_object()(path.begin(), path.end()),
                        std::back_inserter(handles));
  REQUIRE(handles.size() == 4);
  std::ostringstream text;
  for (const auto& edge : envelope.edges())
    text << edge.source() << " to " << edge.target() << ", " << edge.right() << "; ";
  CHECK(text.str() ==
        "0 2 to 1 2.5, JUMP(1 -1, open); 1 -1 to 3 1, JUMP(3 1); 3 1.33333 to 4 2, GAP(4 2); ");
  CHECK(Picture(envelope).paths("edge").size() == 3);
}

} // namespace
} // namespace test::inexact_kernel_tests
