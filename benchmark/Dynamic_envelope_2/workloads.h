// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_WORKLOADS_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_WORKLOADS_H

#include <CGAL/Env_line_traits_2.h>

#include <cstdint>
#include <string>
#include <vector>

namespace bench {

// Every coefficient is also a double.
using Line = CGAL::Env_line_2<std::int64_t>;

struct Workload
{
  std::vector<Line> lines;
  std::size_t preloaded = 0; // so many of the first lines go in before the clock starts
  std::vector<std::uint32_t>
      steps; // each inserts its line if it is out, and removes it if it is in
};

extern const std::vector<std::string> workload_names;

// It holds n lines, or n + 1, after half of its steps.
Workload make_workload(const std::string& name, std::size_t n);

// Inserts n items in order, and removes them in random order.
std::vector<std::uint32_t> in_and_out(std::size_t n);

// Spread over the vertices of the envelope of these lines.
std::vector<std::int64_t> make_queries(const std::vector<Line>& lines, std::size_t count);

__extension__ using Height = __int128;

template <class Curve>
Height height(const Curve& line, std::int64_t x)
{
  return Height{static_cast<std::int64_t>(line.slope())} * x +
         static_cast<std::int64_t>(line.intercept());
}

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_WORKLOADS_H
