// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "queries_and_updates.h"

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

#include <random>

namespace bench {
namespace {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = CGAL::Arr_segment_traits_2<Kernel>;

// Each starts anywhere in the unit square, and is up to `width` wide.
Counters segments(std::size_t n, double width)
{
  std::mt19937_64 engine(7);
  const auto unit = [&] { return std::uniform_real_distribution<double>()(engine); };
  std::vector<Traits::X_monotone_curve_2> curves;
  std::vector<Kernel::Point_2> points;
  while (curves.size() < n) {
    const std::array<double, 4> draws{unit(), unit(), unit(), unit()};
    curves.emplace_back(Kernel::Point_2(draws[0], draws[1]),
                        Kernel::Point_2(draws[0] + width * draws[2], draws[3]));
    points.emplace_back(unit(), 0);
  }
  return queries_and_updates<CGAL::Dynamic_pseudo_segment_envelope_2<Traits>>(std::move(curves),
                                                                              points);
}

} // namespace

void add_segments()
{
  for (const std::size_t size : {10000, 100000}) {
    add("segments/long", size, [](std::size_t n) { return segments(n, 1); });
    add("segments/short", size,
        [](std::size_t n) { return segments(n, 10 / static_cast<double>(n)); });
  }
}

} // namespace bench
