// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/line_families.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <CGAL/FPU.h>

#include <cmath>
#include <limits>

namespace test::double_lines_tests {

namespace {

const auto subjects = all_layouts<Env_lines<double>>;

// Each coefficient is at most two units in the last place from one of the centres, or its negative.
auto lines_near(const std::vector<double>& centres)
{
  return [centres](Random& random) {
    const auto draw = [&] {
      double value = random.pick(centres);
      for (int steps = random.between(0, 2); steps > 0; --steps)
        value = std::nextafter(value, 0.0);
      return Q(random.one_in(2) ? value : -value);
    };
    Stock stock;
    while (stock.size() < 60) {
      const Q slope = draw();
      stock.push_back(Shape::line(slope, draw()));
    }
    return stock;
  };
}

using Limits = std::numeric_limits<double>;
const std::vector<double> extremes{
    3 * Limits::denorm_min(), Limits::min(), 1e-200, 1, 1e200, Limits::max()};

} // namespace

TEST_CASE("parallel, equal and concurrent lines of doubles")
{
  exercise(subjects, grid_lines, {2, 100, 16});
}

TEST_CASE("lines one unit in the last place apart")
{
  exercise(subjects, lines_near({0.1, 0.2, 0.3, 1}), {6, 60, 12});
}

TEST_CASE("subnormal coefficients and products that overflow")
{
  exercise(subjects, lines_near(extremes), {6, 40, 8});
}

TEST_CASE("the filters hold when rounding is directed")
{
  const CGAL::Protect_FPU_rounding<true> upwards;
  exercise(subjects, lines_near(extremes), {2, 40, 8});
  exercise(subjects, lines_near({0.1, 0.2, 0.3, 1}), {2, 40, 12});
}

} // namespace test::double_lines_tests
