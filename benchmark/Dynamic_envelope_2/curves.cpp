// SPDX-License-Identifier: GPL-3.0-or-later

// Dynamic_curve_envelope_2 on straight curves.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "queries_and_updates.h"
#include "shapes.h"

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>

namespace bench {
namespace {

using Envelope = CGAL::Dynamic_curve_envelope_2<Segment_traits>;

Counters segments(std::size_t n, double width)
{
  return queries_and_updates<Envelope>(random_segments(n, width),
                                       query_points<Epeck::Point_2>(n, 1));
}

// Ten pieces, each up to a tenth wide, with heights anywhere from 0 to 1.
Counters polylines(std::size_t n)
{
  using Traits = CGAL::Arr_polyline_traits_2<Segment_traits>;
  const Traits traits;
  Draws draws;
  std::vector<Traits::X_monotone_curve_2> curves;
  while (curves.size() < n) {
    std::vector<Epeck::Point_2> points;
    for (double x = draws.unit(); points.size() <= 10; x += draws.unit() / 10)
      points.emplace_back(x, draws.unit());
    curves.push_back(traits.construct_x_monotone_curve_2_object()(points.begin(), points.end()));
  }
  return queries_and_updates<CGAL::Dynamic_curve_envelope_2<Traits>>(
      std::move(curves), query_points<Epeck::Point_2>(n, 1));
}

// A segment that hides all others comes and goes.
Counters blanket(std::size_t n, double width)
{
  auto curves = random_segments(n, width);
  Envelope envelope(curves.begin(), curves.end());
  const std::size_t edges = envelope.edges().size();
  const auto toggle = [&] {
    const double time = nanoseconds([&] {
      envelope.remove(envelope.insert({Epeck::Point_2(-1, -1), Epeck::Point_2(3, -1)}));
    });
    require(envelope.edges().size() == edges);
    return time / 2;
  };
  const std::vector<double> t =
      race({toggle, [&] { return rebuild<Segment_traits>(curves, edges); }});
  return {{"update_ns", t[0]}, {"rebuild_x", t[1] / t[0]}};
}

} // namespace

void add_curves()
{
  for (const std::size_t size : {10000, 100000}) {
    add("curves/long", size, [](std::size_t n) { return segments(n, 1); });
    add("curves/short", size,
        [](std::size_t n) { return segments(n, 10 / static_cast<double>(n)); });
    add("curves/polylines", size, polylines);
  }
  add("curves/blanket/long", 100000, [](std::size_t n) { return blanket(n, 1); });
  add("curves/blanket/short", 100000,
      [](std::size_t n) { return blanket(n, 10 / static_cast<double>(n)); });
}

} // namespace bench
