// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/line_families.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <limits>

namespace test::int64_lines_tests {

namespace {

const auto subjects = all_layouts<Env_lines<std::int64_t>>;

Q exact(std::int64_t value) { return {CGAL::Gmpz(std::to_string(value))}; }

Stock extreme_lines(Random& random)
{
  using Limits = std::numeric_limits<std::int64_t>;
  const std::vector<std::int64_t> centres{Limits::min() + 2, Limits::min() / 2, 0,
                                          std::int64_t{1} << 53, Limits::max() - 2};
  const auto draw = [&] {
    const std::int64_t centre = random.pick(centres);
    return exact(random.one_in(6) ? static_cast<std::int64_t>(random.bits())
                                  : centre + random.between(-2, 2));
  };
  Stock stock;
  while (stock.size() < 60) {
    const Q slope = draw();
    stock.push_back(Shape::line(slope, draw()));
  }
  return stock;
}

} // namespace

TEST_CASE("parallel, equal and concurrent integer lines")
{
  exercise(subjects, grid_lines, {3, 120, 20});
  exercise(subjects, grid_lines, {1, 160, 60});
}

TEST_CASE("integer lines that are nearly all on the envelope")
{
  exercise(subjects, tangent_lines, {1, 120, 36});
}

TEST_CASE("integer lines at the limits of the type")
{
  exercise(subjects, extreme_lines, {5, 50, 12, false});
}

} // namespace test::int64_lines_tests
