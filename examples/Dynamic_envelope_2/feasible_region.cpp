// SPDX-License-Identifier: GPL-3.0-or-later

// A region cut out by half-planes lies under the lower envelope of its ceilings and over the upper
// envelope of its floors.

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <cstdint>
#include <iostream>

using Traits = CGAL::Env_line_traits_2<std::int64_t>;

struct Region
{
  bool contains(const Traits::Point_2& p) const
  {
    return ceilings.compare_y_at_x(p) != CGAL::LARGER && floors.compare_y_at_x(p) != CGAL::SMALLER;
  }

  void report(const Traits::Point_2& p) const
  {
    std::cout << p << (contains(p) ? " is feasible" : " is not feasible") << ": y must be from "
              << floors.value_at(p.x()) << " to " << ceilings.value_at(p.x()) << '\n';
  }

  CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag> ceilings;
  CGAL::Dynamic_envelope_2<Traits, CGAL::Upper_envelope_tag> floors;
};

int main()
{
  Region region;
  region.floors.insert({0, 0});     // y >= 0
  region.floors.insert({1, -2});    // y >= x - 2
  region.ceilings.insert({2, 1});   // y <= 2x + 1
  region.ceilings.insert({-1, 10}); // y <= 10 - x
  region.report({4, 5});

  const auto cap = region.ceilings.insert({0, 3}); // y <= 3
  region.report({4, 5});
  region.report({4, 3});

  region.ceilings.remove(cap);
  region.report({4, 5});
}
