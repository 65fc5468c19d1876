// SPDX-License-Identifier: GPL-3.0-or-later

// Degenerate envelope scripts, as a multiple of the time for a random one of the same length.

#include "measure.h"

#include "envelope_script/Interpreter.h"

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

} // namespace

void add_scripts()
{
  add_script("concurrent", 50000, "1/2 ");
  add_script("concurrent_nested", 50000, "1/2 ");
  add_script("copies", 400000, "0 s0");
}

} // namespace bench
