// SPDX-License-Identifier: GPL-3.0-or-later

#include "workloads.h"

#include <CGAL/Dynamic_envelope_2.h>

#include <algorithm>
#include <numeric>
#include <random>
#include <unordered_map>

namespace bench {
namespace {

using Envelope = CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<std::int64_t>>;

std::vector<Line> tangents(std::size_t n)
{
  std::vector<Line> lines;
  for (std::int64_t t = -static_cast<std::int64_t>(n / 2); lines.size() < n; ++t)
    lines.emplace_back(-t, t * t);
  return lines;
}

template <class Draw>
std::vector<Line> drawn(std::size_t n, const Draw& draw)
{
  std::mt19937_64 engine(n);
  const auto within = [&](std::int64_t limit) {
    return std::uniform_int_distribution<std::int64_t>(-limit, limit)(engine);
  };
  std::vector<Line> lines(n);
  std::generate(lines.begin(), lines.end(), [&] { return draw(within); });
  return lines;
}

std::vector<Line> random_lines(std::size_t n)
{
  return drawn(n, [](const auto& within) { return Line{within(1000000000), within(1000000000)}; });
}

std::vector<Line> lines_in_disc(std::size_t n)
{
  return drawn(n, [](const auto& within) {
    constexpr std::int64_t radius = 1000000000;
    Line line(radius, radius);
    while (line.slope() * line.slope() + line.intercept() * line.intercept() > radius * radius)
      line = {within(radius), within(radius)};
    return line;
  });
}

Workload disc_workload(const std::string& name, std::size_t n)
{
  Workload work{lines_in_disc(n), 0, in_and_out(n)};
  if (name == "disc_sorted")
    std::sort(work.lines.begin(), work.lines.end(),
              [](const Line& a, const Line& b) { return a.slope() < b.slope(); });
  const auto size = [&](std::uint32_t k) {
    return work.lines[k].slope() * work.lines[k].slope() +
           work.lines[k].intercept() * work.lines[k].intercept();
  };
  if (name == "disc_peel")
    std::sort(work.steps.begin() + static_cast<std::ptrdiff_t>(n), work.steps.end(),
              [&](std::uint32_t a, std::uint32_t b) { return size(a) > size(b); });
  return work;
}

// Each passes through one of five points, and has a copy or a parallel more often than not.
std::vector<Line> degenerate_lines(std::size_t n)
{
  return drawn(n, [n](const auto& within) {
    const std::int64_t slope = within(static_cast<std::int64_t>(n / 16));
    const std::int64_t x = within(2);
    return Line(slope, -x * x * static_cast<std::int64_t>(n / 64) - slope * x);
  });
}

// Always removes the line that is lowest at some x.
std::vector<std::uint32_t> peeling(const std::vector<Line>& lines)
{
  std::vector<std::uint32_t> steps(lines.size());
  std::iota(steps.begin(), steps.end(), 0);
  Envelope envelope;
  std::vector<Envelope::Curve_handle> handles;
  envelope.insert(lines.begin(), lines.end(), std::back_inserter(handles));
  std::unordered_map<Envelope::Curve_handle, std::uint32_t> numbers(lines.size());
  for (const std::uint32_t k : steps)
    numbers[handles[k]] = k;
  for (std::mt19937_64 engine(1); !envelope.empty();) {
    const auto best = envelope.locate(static_cast<std::int64_t>(engine() % 21) - 10);
    steps.push_back(numbers[best]);
    envelope.remove(best);
  }
  return steps;
}

} // namespace

const std::vector<std::string> workload_names{"random", "visible", "sorted",    "window",
                                              "peel",   "blanket", "degenerate"};

std::vector<std::uint32_t> in_and_out(std::size_t n)
{
  std::vector<std::uint32_t> steps(2 * n);
  const auto middle = steps.begin() + static_cast<std::ptrdiff_t>(n);
  std::iota(steps.begin(), middle, 0);
  std::iota(middle, steps.end(), 0);
  std::shuffle(middle, steps.end(), std::mt19937_64(2));
  return steps;
}

Workload make_workload(const std::string& name, std::size_t n)
{
  if (name == "random" || name == "degenerate")
    return {name == "random" ? random_lines(n) : degenerate_lines(n), 0, in_and_out(n)};
  if (name.rfind("disc", 0) == 0)
    return disc_workload(name, n);
  if (name == "peel")
    return {random_lines(n), 0, peeling(random_lines(n))};

  Workload work{tangents(name == "window" ? 2 * n : n), 0, {}};
  const auto count = static_cast<std::uint32_t>(n);
  if (name == "sorted") {
    for (std::uint32_t k = 0; k < 2 * count; ++k)
      work.steps.push_back(k % count);
  } else if (name == "window") {
    work.preloaded = n;
    for (std::uint32_t k = 0; k < count; ++k)
      work.steps.insert(work.steps.end(), {count + k, k});
  } else {
    std::shuffle(work.lines.begin(), work.lines.end(), std::mt19937_64(3));
    work.steps = in_and_out(n);
  }
  if (name == "blanket") { // hides all but the steepest two
    work.preloaded = n;
    work.lines.emplace_back(0, -static_cast<std::int64_t>(n * n));
    work.steps.assign(std::size_t{1} << 16, count);
  }
  return work;
}

std::vector<std::int64_t> make_queries(const std::vector<Line>& lines, std::size_t count)
{
  const auto edges = Envelope(lines.begin(), lines.end()).edges().size();
  const auto reach = static_cast<std::int64_t>(edges == lines.size() ? edges : 0);
  std::mt19937_64 engine(4);
  std::vector<std::int64_t> xs(count);
  // Random lines have their vertices at all scales.
  std::generate(xs.begin(), xs.end(), [&] {
    const std::int64_t limit = reach != 0 ? reach : std::int64_t{1} << (engine() % 24);
    return std::uniform_int_distribution<std::int64_t>(-limit, limit)(engine);
  });
  return xs;
}

} // namespace bench
