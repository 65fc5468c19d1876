// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/line_families.h"
#include "support/stocks.h"
#include "support/subjects.h"

namespace test::rational_lines_tests {

namespace {

const auto subjects = both_layouts<Env_lines<CGAL::Exact_rational>>;

// Grid lines, scaled and then moved by multiples of `nudge`.
auto nudged_lines(const Q& scale, const Q& nudge)
{
  return [=](Random& random) {
    Stock stock = grid_lines(random);
    for (Shape& line : stock)
      for (const std::size_t k : {0, 1})
        line.c[k] = scale * (line.c[k] + nudge * random.between(-1, 1));
    return stock;
  };
}

Q power_of_ten(std::size_t exponent) { return {'1' + std::string(exponent, '0')}; }

} // namespace

TEST_CASE("parallel, equal and concurrent rational lines")
{
  exercise(subjects, nudged_lines(Q(1, 3), 0), {2, 80, 16});
}

TEST_CASE("rational lines at the edge of what the filter can tell")
{
  for (const std::size_t digits : {13, 14, 15, 16, 17})
    exercise(subjects, nudged_lines(Q(1, 7), 1 / power_of_ten(digits)), {1, 30, 10});
}

TEST_CASE("lines that differ in their thousandth digit, also beyond the range of doubles")
{
  for (const Q& scale : {Q(1), power_of_ten(400), 1 / power_of_ten(400)})
    exercise(subjects, nudged_lines(scale, 1 / power_of_ten(1000)), {1, 16, 6});
}

} // namespace test::rational_lines_tests
