// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "queries_and_updates.h"
#include "shapes.h"

#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

namespace bench {
namespace {

Counters segments(std::size_t n, double width)
{
  return queries_and_updates<CGAL::Dynamic_pseudo_segment_envelope_2<Segment_traits>>(
      random_segments(n, width), query_points<Epeck::Point_2>(n, 1));
}

Counters blanket(std::size_t n, double width)
{
  const auto curves = random_segments(n, width);
  CGAL::Dynamic_pseudo_segment_envelope_2<Segment_traits> envelope(curves.begin(), curves.end());
  constexpr int rounds = 1000;
  double time = 0;
  for (int k = 0; k < rounds; ++k)
    time += toggle_blanket(envelope);
  require(envelope.size() == n);
  return {{"update_ns", time / rounds}};
}

} // namespace

void add_segments()
{
  for (const std::size_t size : {10000, 100000}) {
    add("segments/long", size, [](std::size_t n) { return segments(n, 1); });
    add("segments/short", size,
        [](std::size_t n) { return segments(n, 10 / static_cast<double>(n)); });
  }
  add("segments/blanket/long", 100000, [](std::size_t n) { return blanket(n, 1); });
  add("segments/blanket/short", 100000,
      [](std::size_t n) { return blanket(n, 10 / static_cast<double>(n)); });
}

} // namespace bench
