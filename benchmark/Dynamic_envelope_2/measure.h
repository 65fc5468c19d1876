// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_MEASURE_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_MEASURE_H

// A benchmark here times all its contenders itself, one after the other, and reports them as
// counters: a name that ends in _ns is nanoseconds, and one that ends in _x is a ratio of times.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>
#include <functional>
#include <malloc.h>
#include <stdexcept>
#include <string>
#include <vector>

namespace bench {

using Counters = benchmark::UserCounters;

template <class Action>
double nanoseconds(const Action& action)
{
  const auto start = std::chrono::steady_clock::now();
  action();
  benchmark::ClobberMemory();
  return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
}

// The median time of each contender. They take turns for three rounds, or for more while that takes
// under half a second, or for fewer once it has taken ten. Each starts on a tidy heap.
inline std::vector<double> race(const std::vector<std::function<double()>>& contenders)
{
  std::vector<std::vector<double>> times(contenders.size());
  double spent = 0;
  while (spent < (times.front().size() < 3 ? 10e9 : 0.5e9)) {
    for (std::size_t k = 0; k < contenders.size(); ++k) {
      malloc_trim(0);
      spent += nanoseconds([&] { times[k].push_back(contenders[k]()); });
    }
  }
  std::vector<double> medians;
  for (std::vector<double>& own : times) {
    std::sort(own.begin(), own.end());
    medians.push_back((own[own.size() / 2] + own[(own.size() - 1) / 2]) / 2);
  }
  return medians;
}

inline double heap_bytes()
{
  const auto heap = mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd);
}

inline void require(bool is_right)
{
  if (!is_right)
    throw std::logic_error("a contender gave a wrong answer");
}

inline void add(const std::string& name, std::size_t n,
                const std::function<Counters(std::size_t)>& measure)
{
  const auto run = [=](benchmark::State& state) {
    while (state.KeepRunning())
      state.counters = measure(n);
  };
  benchmark::RegisterBenchmark((name + '/' + std::to_string(n)).c_str(), run)
      ->Iterations(1)
      ->Unit(benchmark::kSecond);
}

constexpr std::size_t million = std::size_t{1} << 20;

void add_line_updates();
void add_line_queries();
void add_rivals();
void add_amortized();
void add_arcs();
void add_functions();
void add_hulls();
void add_segments();
void add_curves();
void add_parabolas();
void add_halfplanes();
void add_walks();
void add_cliffs();
void add_scripts();

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_MEASURE_H
