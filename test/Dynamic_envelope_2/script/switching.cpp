// SPDX-License-Identifier: GPL-3.0-or-later

// A script's curves move between two envelope classes. Its answers must not show that, and its work
// must stay polylogarithmic.

#include "run.h"
#include "support/Random.h"
#include "support/catch.h"

#include <algorithm>
#include <map>

namespace test::script_tests::switching {

namespace {

using Q = CGAL::Exact_rational;
using Points = std::vector<std::array<int, 2>>;

// The least height of a polyline at x, times `sign`.
std::optional<Q> height(const Points& points, const Q& x, int sign)
{
  std::optional<Q> least;
  const auto offer = [&](const Q& y) { least = std::min<Q>(least.value_or(sign * y), sign * y); };
  for (std::size_t k = 0; k < points.size(); ++k) {
    const auto [x1, y1] = points[k];
    const auto [x0, y0] = points[k == 0 ? 0 : k - 1];
    if (x == x1)
      offer(y1);
    else if (std::min(x0, x1) < x && x < std::max(x0, x1))
      offer(y0 + (y1 - y0) * (x - x0) / (x1 - x0));
  }
  return least;
}

void check_best(script::Interpreter& interpreter, const std::map<std::string, Points>& curves,
                const Q& x, std::size_t count, int sign)
{
  std::map<std::string, Q> by_name;
  std::vector<Q> sorted;
  for (const auto& [name, points] : curves)
    if (const auto y = height(points, x, sign))
      sorted.push_back(by_name[name] = *y);
  std::sort(sorted.begin(), sorted.end());
  sorted.resize(std::min(count, sorted.size()));

  const std::string answer = run(interpreter, command("best", x, count));
  CAPTURE(x, count, answer);
  std::istringstream words(answer);
  std::string value;
  std::string name;
  for (const Q& y : sorted) {
    REQUIRE(words >> value >> name);
    CHECK(command(value) == command(Q(sign * y)));
    REQUIRE(by_name.count(name) == 1);
    CHECK(by_name.extract(name).mapped() == y);
  }
  CHECK((words >> value ? value : "") == (sorted.empty() ? "none" : ""));
  const std::string at = run(interpreter, command("at", x));
  CHECK(answer.rfind(at.substr(0, at.size() - 1), 0) == 0);
}

// Short segments side by side, all of which show.
std::string row_of(int count)
{
  std::string text;
  for (int k = 0; k < count; ++k)
    text += command("segment", 's' + std::to_string(k), 2 * k, k % 3, 2 * k + 1, k % 5);
  return text;
}

} // namespace

TEST_CASE("answers do not depend on the class that holds the curves")
{
  for (const int sign : {1, -1}) {
    Random random(sign + 5);
    script::Interpreter steady(sign < 0);
    script::Interpreter moving(sign < 0, {}, with_few_segments(20));
    std::map<std::string, Points> curves;
    for (int step = 0; step < 250; ++step) {
      const std::string name = 'c' + std::to_string(random.below(30));
      std::string text = "remove " + name;
      if (curves.erase(name) == 0) {
        Points& points = curves[name];
        text = "polyline " + name;
        for (int left = random.between(2, 4); left > 0 || points.front() == points.back(); --left) {
          points.push_back({random.between(0, 8), random.between(0, 4)});
          text += ' ' + std::to_string(points.back()[0]) + ' ' + std::to_string(points.back()[1]);
        }
      }
      CAPTURE(sign, step);
      // Now and then, many updates come between two queries.
      if (step % 80 >= 55 && step % 80 < 75) {
        REQUIRE(run(moving, text) + run(steady, text) == "");
        continue;
      }
      text += "\nenvelope";
      REQUIRE(run(moving, text) == run(steady, text));
      const Q x = Q(random.between(-1, 17)) / 2;
      const std::size_t count = 1 + random.below(12);
      check_best(steady, curves, x, count, sign);
      check_best(moving, curves, x, count, sign);
    }
    CHECK(steady.work().moves == 0);
    CHECK(moving.work().moves == 1);
  }
}

TEST_CASE("random segments stay in the class that is fastest for them")
{
  Random random(2);
  std::string text;
  for (const int width : {100000, 100}) {
    for (int k = 0; k < 500; ++k) {
      const int x = random.between(0, 100000);
      text += command("segment", k, x, random.between(0, 9999), x + random.between(1, width),
                      random.between(0, 9999)) +
              "at -1\n";
    }
    for (int k = 0; k < 500; ++k)
      text += command("remove", k) + "at -1\n";
  }
  script::Interpreter interpreter(false, {}, with_few_segments(50));
  CHECK(run(interpreter, text).size() == 2000 * std::string("none\n").size());
  CHECK(interpreter.work().steps > 0);
  CHECK(interpreter.work().moves == 1);
}

TEST_CASE("a curve that hides all others, again and again, costs linear time only a few times")
{
  constexpr int n = 1 << 10;
  constexpr std::uint64_t squared_log = 100;
  const std::string cover = GENERATE("segment cover -1 -1 9999 -2\n", "line cover 0 -1\n");
  script::Interpreter interpreter(false, {}, with_few_segments(50));
  const std::string edges = run(interpreter, row_of(n) + "envelope");
  REQUIRE(interpreter.work().moves == 1);

  std::string text;
  for (int round = 0; round < n; ++round)
    text += cover + "at 0\nremove cover\nat 0\n";
  const std::uint64_t before = interpreter.work().steps;
  const std::string answers = run(interpreter, text);
  CHECK(answers.substr(answers.size() - 12) == " cover\n0 s0\n");
  CHECK(run(interpreter, "envelope") == edges);
  CHECK(interpreter.work().moves == 2);
  // To stay would have taken at least 2 n^2 steps.
  CHECK(interpreter.work().steps - before <= n * squared_log / 2);
  CHECK(run(interpreter, cover + "remove s0\nbest 0 2\nbest 2 2").find("cover 1 s1\n") !=
        std::string::npos);
}

TEST_CASE("many updates without a query are done in one pass")
{
  constexpr int n = 200;
  std::string text = row_of(n) + "at 398\n";
  for (int k = 0; k < n - 1; ++k)
    text += "line cover 0 -1\nremove cover\nremove s" + std::to_string(k) + '\n';
  script::Interpreter interpreter(false, {}, with_few_segments(50));
  CHECK(run(interpreter, text + "envelope") == "1 s199\n398 399 s199\n");
  CHECK(interpreter.work().moves == 1);
  CHECK(interpreter.work().steps == 0);
}

TEST_CASE("the curves can move in the middle of a polyline")
{
  // Each segment of the zigzag is a little below the last, and passes through all of the row.
  constexpr int n = 1 << 8;
  std::string zigzag = "polyline zigzag";
  for (int k = 0; k < n / 3; ++k)
    zigzag += (k % 2 == 0 ? " -1 " : " 999 ") + std::to_string(1500 - k) + "e-3";
  const std::string text = row_of(n) + "at 0\n" + zigzag + "\nenvelope\nremove zigzag\nenvelope";
  script::Interpreter interpreter(false, {}, with_few_segments(50));
  CHECK(run(interpreter, text) == run(text));
  CHECK(interpreter.work().moves == 2);
}

} // namespace test::script_tests::switching
