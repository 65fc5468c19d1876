// SPDX-License-Identifier: GPL-3.0-or-later

// A compound of two elements A and B is a point: its share of B, and its energy of formation. It is
// stable if it lies below the lower hull of the others. If not, it decays into the ends of the edge
// beneath it.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <CGAL/Dynamic_convex_hull_2.h>

#include <iostream>
#include <map>
#include <string>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Hull = CGAL::Dynamic_convex_hull_2<Kernel>;

int main()
{
  const std::map<std::string, Kernel::Point_2> compounds{{"A3B", {0.25, -120.0}},
                                                         {"AB", {0.5, -400.0}},
                                                         {"A3B5", {0.625, -310.0}},
                                                         {"AB3", {0.75, -280.0}}};
  Hull hull;
  std::map<Hull::Point_handle, std::string> names{{hull.insert({0, 0}), "A"},
                                                  {hull.insert({1, 0}), "B"}};
  std::map<std::string, Hull::Point_handle> handles;
  for (const auto& [name, point] : compounds)
    names[handles[name] = hull.insert(point)] = name;

  const Hull::Chain lower = hull.lower_chain(); // it follows the updates
  for (const auto& [name, point] : compounds) {
    hull.remove(handles[name]);
    const double above = point.y() - lower.value_at(point.x());
    const auto [left, right] = lower.edge_at(point.x()).value();
    std::cout << name << " is " << (above < 0 ? "stable" : "unstable") << ": " << above
              << " meV above a mixture of " << names[left] << " and " << names[right] << '\n';
    names[hull.insert(point)] = name;
  }
}
