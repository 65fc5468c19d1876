// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "queries_and_updates.h"

#include <CGAL/Arr_circle_segment_traits_2.h>
#include <CGAL/Dynamic_envelope_2.h>

#include <random>

namespace bench {
namespace {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = CGAL::Arr_circle_segment_traits_2<Kernel>;

// Lower semicircles of one radius, with centres in a box that is ten radii wide and one high.
template <class Layout>
Counters semicircles(std::size_t n)
{
  constexpr int radius = 100000000;
  std::mt19937_64 engine(6);
  const auto up_to = [&](int limit) {
    return std::uniform_int_distribution<int>(0, limit)(engine);
  };
  std::vector<Traits::X_monotone_curve_2> arcs;
  std::vector<Traits::Point_2> points;
  while (arcs.size() < n) {
    const int x = up_to(10 * radius);
    const int y = up_to(radius);
    arcs.emplace_back(Kernel::Circle_2({x, y}, 1e16), Traits::Point_2(x - radius, y),
                      Traits::Point_2(x + radius, y), CGAL::COUNTERCLOCKWISE);
    points.emplace_back(up_to(10 * radius), 0);
  }
  return queries_and_updates<CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, Layout>>(
      std::move(arcs), points);
}

} // namespace

void add_arcs()
{
  for (const std::size_t n : {10000, 100000})
    add("semicircles/implicit", n, semicircles<CGAL::Implicit_layout_tag>);
  add("semicircles/explicit", 100000, semicircles<CGAL::Explicit_layout_tag>);
}

} // namespace bench
