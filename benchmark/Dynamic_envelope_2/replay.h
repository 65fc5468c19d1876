// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_REPLAY_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_REPLAY_H

#include "measure.h"
#include "workloads.h"

#include <set>

namespace bench {

struct Replay
{
  double nanoseconds = 0; // a step
  double bytes = 0;       // an item, half way
  double first_half = 0;  // a step
  double slow_step = 0;   // the 99.9th percentile, if single steps were timed
  double slowest_step = 0;
};

// Runs the steps on a container with insert(item) and remove(handle). Half way, and off the clock,
// it calls check(container, the items that are in).
template <class Container, class Item, class Check>
Replay replay(const std::vector<Item>& items, const Workload& work, const Check& check,
              bool times_steps = false)
{
  using Handle = decltype(std::declval<Container&>().insert(items[0]));
  std::vector<Handle> handles(items.size());
  std::vector<bool> is_in(items.size());
  std::vector<double> times(times_steps ? work.steps.size() : 0);
  const double before = heap_bytes();
  Container container;
  const auto toggle = [&](std::size_t k) {
    if (is_in[k])
      container.remove(handles[k]);
    else
      handles[k] = container.insert(items[k]);
    is_in[k].flip();
  };
  const auto run = [&](std::size_t first, std::size_t last) {
    for (std::size_t k = first; k < last; ++k) {
      // The handle is the caller's memory, and not what is measured.
      __builtin_prefetch(&handles[work.steps[std::min(k + 8, last - 1)]]);
      if (times_steps)
        times[k] = nanoseconds([&] { toggle(work.steps[k]); });
      else
        toggle(work.steps[k]);
    }
  };

  for (std::size_t k = 0; k < work.preloaded; ++k)
    toggle(k);
  Replay result;
  result.nanoseconds = nanoseconds([&] { run(0, work.steps.size() / 2); });
  result.first_half = 2 * result.nanoseconds / static_cast<double>(work.steps.size());
  result.bytes =
      (heap_bytes() - before) / static_cast<double>(std::count(is_in.begin(), is_in.end(), true));
  check(container, is_in);
  result.nanoseconds += nanoseconds([&] { run(work.steps.size() / 2, work.steps.size()); });
  result.nanoseconds /= static_cast<double>(work.steps.size());
  if (times_steps) {
    const auto slow = times.end() - 1 - static_cast<std::ptrdiff_t>(times.size() / 1000);
    std::nth_element(times.begin(), slow, times.end());
    result.slow_step = *slow;
    result.slowest_step = *std::max_element(slow, times.end());
  }
  return result;
}

inline const auto check_size = [](const auto& container, const std::vector<bool>& is_in) {
  require(container.size() ==
          static_cast<std::size_t>(std::count(is_in.begin(), is_in.end(), true)));
};

// Holds height_at(container, x) against all lines that are in.
template <class Height_at>
auto check_heights(const Workload& work, const Height_at& height_at)
{
  return [&work, height_at](const auto& container, const std::vector<bool>& is_in) {
    for (const std::int64_t x : {-40000, -300, -1, 0, 2, 77, 5001}) {
      Height least = Height{1} << 120;
      for (std::size_t k = 0; k < is_in.size(); ++k)
        least = is_in[k] ? std::min(least, height(work.lines[k], x)) : least;
      require(height_at(container, x) == least);
    }
  };
}

inline auto check_lines(const Workload& work)
{
  return check_heights(
      work, [](const auto& envelope, std::int64_t x) { return height(*envelope.locate(x), x); });
}

// The nanoseconds of an insertion.
template <class Container>
double fill(const Workload& work)
{
  Container container;
  const double time = nanoseconds([&] {
    for (const Line& line : work.lines)
      container.insert(line);
  });
  check_lines(work)(container, std::vector<bool>(work.lines.size(), true));
  return time / static_cast<double>(work.lines.size());
}

template <class NT>
std::vector<CGAL::Env_line_2<NT>> converted(const std::vector<Line>& lines)
{
  std::vector<CGAL::Env_line_2<NT>> result;
  result.reserve(lines.size());
  for (const Line& line : lines)
    result.emplace_back(static_cast<NT>(line.slope()), static_cast<NT>(line.intercept()));
  return result;
}

struct By_slope
{
  template <class Curve>
  bool operator()(const Curve& a, const Curve& b) const
  {
    return a.slope() > b.slope() || (a.slope() == b.slope() && a.intercept() < b.intercept());
  }
};

// The yardstick: it keeps the lines in the same order, and does nothing else.
template <class NT>
struct Multiset : std::multiset<CGAL::Env_line_2<NT>, By_slope>
{
  void remove(typename Multiset::iterator position) { this->erase(position); }
};

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_REPLAY_H
