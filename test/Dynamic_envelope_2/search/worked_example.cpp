// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"

#include "support/Crossing_table.h"

#include <CGAL/Env_line_traits_2.h>
#include <CGAL/envelope_crossing_2.h>

#include <set>
#include <string>

namespace test::worked_example_tests {

namespace {

using Traits = CGAL::Env_line_traits_2<std::int64_t>;
using Rational = Traits::Exact_number;

// The example in section 4 of the paper by Agarwal, Cohen, Halperin and Mulzer.
const std::vector<Traits::Curve_2> lines{
    {17, 201}, {15, 183}, {12, 159}, {11, 152}, {8, 143},  {7, 147},   {4, 165},   {1, 189},
    {0, 237},  {-2, 221}, {-3, 220}, {-6, 238}, {-8, 252}, {-11, 279}, {-12, 296}, {-14, 348}};

Crossing_table table_of_lines()
{
  const auto x = [](Index a, Index b) -> Rational {
    return Rational(static_cast<int>(lines[b].intercept() - lines[a].intercept())) /
           static_cast<int>(lines[a].slope() - lines[b].slope());
  };
  std::set<Rational> all;
  for (Index b = 0; b < 16; ++b)
    for (Index a = 0; a < b; ++a)
      all.insert(x(a, b));
  Crossing_table table(16);
  for (Index b = 0; b < 16; ++b)
    for (Index a = 0; a < b; ++a)
      table.x(a, b) = static_cast<int>(std::distance(all.begin(), all.find(x(a, b))));
  return table;
}

// As in the paper's table: a vertex or a starred leaf, and then the stack.
template <class Descent>
std::string state(const Descent& descent)
{
  const auto& cursor = descent.cursor;
  std::string text = cursor.is_leaf() ? std::to_string(cursor.curve(engine::LEFT) % 8 + 1) + '*'
                                      : std::to_string(cursor.vertex());
  text += " [";
  for (const auto& trusted : descent.stack)
    text += std::to_string(trusted.vertex());
  return text + ']';
}

} // namespace

TEMPLATE_TEST_CASE("the search takes the five steps of the paper's table", "", Table_tree<false>,
                   Table_tree<true>)
{
  const Crossing_table table = table_of_lines();
  const TestType left(table, 0, 8, in_the_middle);
  const TestType right(table, 8, 16, in_the_middle);
  engine::Tentative_search search(table, left.root(), right.root());
  std::vector<std::string> states;
  do
    states.push_back(state(search.left) + ", " + state(search.right));
  while (search.step());
  CHECK(states == std::vector<std::string>{"4 [], 4 []", "6 [4], 2 [4]", "6 [4], 6 []",
                                           "7 [46], 5 [6]", "7* [46], 5* [65]"});
}

TEST_CASE("the paper's two envelopes cross at 29/4")
{
  const CGAL::Dynamic_envelope_2<Traits> left(lines.begin(), lines.begin() + 8);
  const CGAL::Dynamic_envelope_2<Traits> right(lines.begin() + 8, lines.end());
  const auto crossing = CGAL::envelope_crossing_2(left, right);
  REQUIRE(crossing);
  CHECK(*crossing->first == lines[6]);
  CHECK(*crossing->second == lines[12]);
  CHECK(crossing->end.point() == Traits::Exact_point_2(Rational(29) / 4, 194));
}

} // namespace test::worked_example_tests
