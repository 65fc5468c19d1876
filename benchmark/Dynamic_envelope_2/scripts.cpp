// SPDX-License-Identifier: GPL-3.0-or-later

// Envelope scripts of segments, as a multiple of the time for a script of lines, or of random
// segments, with as many commands.

#include "measure.h"

#include "Interpreter.h"

#include <array>
#include <random>
#include <sstream>

namespace bench {
namespace {

using Ends = std::array<double, 4>;

// All coordinates are halves. The concurrent segments pass through (1/2, 1/2), in order of slope.
std::vector<Ends> make_segments(const std::string& shape, std::size_t n)
{
  std::mt19937_64 engine(9);
  const auto half = [&](int low, int high) {
    return std::uniform_int_distribution(low, high)(engine) / 2.0;
  };
  const auto size = static_cast<double>(n);
  std::vector<Ends> segments;
  while (segments.size() < n) {
    const auto k = static_cast<double>(segments.size());
    Ends u{half(-1000000, 1000000), half(-1000000, 1000000), half(-1000000, 1000000),
           half(-1000000, 1000000)};
    if (shape == "concurrent" || shape == "concurrent_nested") {
      const double run = shape == "concurrent" ? half(1, 1000000) : (k + 1) / 2;
      const double rise = shape == "concurrent" ? u[1] : run * (k - size / 2);
      u = {0.5 - run, 0.5 - rise, 0.5 + run, 0.5 + rise};
    } else if (shape == "copies") { // of one long segment, after as many nested flat ones
      u = k < size / 2 ? Ends{-k - 1, k, k + 1, k} : Ends{-size, -5, size, 7};
    }
    segments.push_back(u);
  }
  if (shape == "concurrent")
    std::sort(segments.begin(), segments.end(), [](const Ends& a, const Ends& b) {
      return (a[3] - a[1]) * (b[2] - b[0]) < (b[3] - b[1]) * (a[2] - a[0]);
    });
  return segments;
}

// The segments leave in the order in which they came.
std::string make_script(const std::string& shape, std::size_t n)
{
  std::ostringstream text;
  text.precision(15);
  std::size_t name = 0;
  for (const Ends& u : make_segments(shape, n))
    text << "segment s" << name++ << ' ' << u[0] << ' ' << u[1] << ' ' << u[2] << ' ' << u[3]
         << '\n';
  text << "at 0.5\n";
  for (name = 0; name < n; ++name)
    text << "remove s" << name << '\n';
  text << "at 0.5\n";
  return text.str();
}

// The first answer has to start with `height`.
double run_script(const std::string& text, const std::string& height)
{
  std::istringstream input(text);
  std::ostringstream answers;
  const double time =
      nanoseconds([&] { script::Interpreter(false).run(input, "script", answers); });
  require(answers.str().rfind(height, 0) == 0 &&
          answers.str().find("\nnone\n") != std::string::npos);
  return time;
}

void add_script(const std::string& shape, std::size_t size, const std::string& height)
{
  add("cliffs/scripts/" + shape, size, [shape, height](std::size_t n) -> Counters {
    const std::string own = make_script(shape, n);
    const std::string random = make_script("random", n);
    const std::vector<double> t =
        race({[&] { return run_script(own, height); }, [&] { return run_script(random, "-"); }});
    return {{"script_ns", t[0]}, {"random_x", t[0] / t[1]}};
  });
}

// Like Library Checker's "Segment Add Get Min": n/2 curves, and then n/2 commands, of which half are
// queries. The x go up to 10^9, the heights up to 10^9 times `steep`, and the right ends are halves.
std::string make_contest_script(const std::string& shape, std::size_t n, long steep)
{
  constexpr long wide = 1000000000;
  std::mt19937_64 engine(4);
  const auto any = [&](long low, long high) {
    return std::uniform_int_distribution(low, high)(engine);
  };
  const long stride = wide / static_cast<long>(n);
  std::ostringstream text;
  for (std::size_t k = 0; k < n; ++k) {
    if (k >= n / 2 && any(0, 1) == 0) {
      text << "at " << (k + 10 > n ? 0 : any(-wide, wide)) << '\n';
      continue;
    }
    const long rank = stride * static_cast<long>(k + 1);
    long slope = any(-steep / 2, steep / 2);
    long intercept = any(-wide * steep / 2, wide * steep / 2);
    std::pair<long, long> range = std::minmax({any(-wide, wide), any(-wide, wide)});
    if (shape == "nested") {
      range = {-rank, rank};
    } else if (shape == "nested_visible") { // each is wider and higher, so all of them show
      range = {-rank, rank};
      slope = 0;
      intercept = rank * steep + 1;
    } else if (shape.rfind("concurrent", 0) == 0) {
      range = {any(-wide, -1), any(0, wide)};
      slope = shape == "concurrent" ? slope : rank / (wide / steep) - steep / 2;
      intercept = wide * steep / 3;
    }
    const long halves = 2 * range.second + 1;
    if (shape == "lines")
      text << "line c" << k << ' ' << slope << ' ' << intercept << '\n';
    else
      text << "segment c" << k << ' ' << range.first << ' ' << slope * range.first + intercept
           << ' ' << halves << "/2 " << slope * halves + 2 * intercept << "/2\n";
  }
  return text.str();
}

// Returns the time, and notes the heap that the curves take at the end.
double run_to_end(const std::string& text, double& bytes)
{
  std::istringstream input(text);
  std::ostringstream answers;
  const double before = heap_bytes();
  script::Interpreter interpreter(false);
  const double time = nanoseconds([&] { interpreter.run(input, "script", answers); });
  bytes = heap_bytes() - before;
  require(answers.tellp() > 0);
  return time;
}

// Heights of up to 10^15 are doubles, and those of up to 10^18 are not.
void add_contest_script(const std::string& shape, bool has_doubles)
{
  const long steep = has_doubles ? 1000000 : 1000000000;
  add((has_doubles ? "scripts/1e15/" : "scripts/1e18/") + shape, 400000,
      [shape, steep](std::size_t n) -> Counters {
        const std::array<std::string, 3> texts{make_contest_script("lines", n, steep),
                                               make_contest_script("random", n, steep),
                                               make_contest_script(shape, n, steep)};
        double bytes = 0;
        const auto run = [&](std::size_t k) {
          return [&, k] { return run_to_end(texts[k], bytes); };
        };
        const std::vector<double> t =
            shape == "random" ? race({run(0), run(1)}) : race({run(0), run(1), run(2)});
        return {{"script_ns", t.back()},
                {"lines_x", t.back() / t[0]},
                {"random_x", t.back() / t[1]},
                {"megabytes", bytes / 1e6}};
      });
}

// A row of n short segments, and then one that hides them all and comes and goes n times.
void add_cover_script()
{
  add("scripts/cover", 100000, [](std::size_t n) -> Counters {
    std::ostringstream text;
    for (std::size_t k = 0; k < n; ++k)
      text << "segment s" << k << ' ' << 2 * k << ' ' << k % 3 << ' ' << 2 * k + 1 << " 1\n";
    for (std::size_t k = 0; k < n; ++k)
      text << "segment cover -1 -1 " << 2 * n << " -2\nat " << k << "\nremove cover\nat " << k
           << '\n';
    const std::string own = text.str();
    const std::string lines = make_contest_script("lines", 5 * n, 1000000000);
    double bytes = 0;
    const std::vector<double> t =
        race({[&] { return run_to_end(lines, bytes); }, [&] { return run_to_end(own, bytes); }});
    return {{"script_ns", t[1]}, {"lines_x", t[1] / t[0]}, {"megabytes", bytes / 1e6}};
  });
}

} // namespace

void add_scripts()
{
  for (const char* shape :
       {"random", "nested", "nested_visible", "concurrent", "concurrent_sorted"})
    for (const bool has_doubles : {true, false})
      add_contest_script(shape, has_doubles);
  add_cover_script();
  add_script("concurrent", 50000, "1/2 ");
  add_script("concurrent_nested", 50000, "1/2 ");
  add_script("copies", 400000, "0 s0");
}

} // namespace bench
