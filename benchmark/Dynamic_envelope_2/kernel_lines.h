// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_KERNEL_LINES_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_KERNEL_LINES_H

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "rebuild.h"
#include "replay.h"

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Dynamic_envelope_2.h>

namespace bench {

using Epeck = CGAL::Exact_predicates_exact_constructions_kernel;
using Linear_traits = CGAL::Arr_linear_traits_2<Epeck>;

inline std::vector<Linear_traits::X_monotone_curve_2> kernel_lines(const Workload& work)
{
  std::vector<Linear_traits::X_monotone_curve_2> lines;
  lines.reserve(work.lines.size());
  for (const auto& line : converted<double>(work.lines))
    lines.emplace_back(Epeck::Line_2(line.slope(), -1, line.intercept()));
  return lines;
}

inline auto check_kernel_lines(const Workload& work)
{
  return check_heights(work, [](const auto& envelope, std::int64_t x) {
    const Epeck::Line_2& line = envelope.locate(x)->supporting_line();
    return height(CGAL::Env_line_2<double>(CGAL::to_double(line.a()), CGAL::to_double(line.c())),
                  x);
  });
}

template <class Envelope>
Counters load_against_static(const std::string& name, std::size_t n)
{
  const Workload work = make_workload(name, n);
  auto lines = kernel_lines(work);
  const std::size_t edges = Envelope(lines.begin(), lines.end()).edges().size();
  const auto load = [&] {
    Envelope envelope;
    const double time = nanoseconds([&] { envelope.insert(lines.begin(), lines.end()); });
    check_kernel_lines(work)(envelope, std::vector<bool>(n, true));
    return time;
  };
  const std::vector<double> t = race({load, [&] { return rebuild<Linear_traits>(lines, edges); }});
  return {{"load_ns", t[0]}, {"rebuild_ns", t[1]}, {"rebuild_x", t[1] / t[0]}};
}

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_KERNEL_LINES_H
