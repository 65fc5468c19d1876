// SPDX-License-Identifier: GPL-3.0-or-later

// A workshop makes x chairs and y tables a week. What earns most, as its constraints change?

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>

#include <fstream>
#include <iostream>
#include <map>
#include <set>
#include <string>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Region = CGAL::Dynamic_halfplane_intersection_2<Kernel>;
using Handle = Region::Halfplane_handle;

Kernel::Line_2 at_most(int a, int b, int limit) { return {-a, -b, limit}; } // a x + b y <= limit
Kernel::Line_2 at_least(int a, int b, int limit) { return {a, b, -limit}; }

int main()
{
  Region plans;
  std::map<Handle, std::string> names;
  const auto add = [&](const std::string& name, const Kernel::Line_2& constraint) {
    return names.emplace(plans.insert(constraint), name).first->first;
  };
  const auto report = [&] {
    const auto best = plans.maximize({30, 50}); // the profit on a chair and on a table
    if (best)
      std::cout << "make " << best.point() << " for " << best.value() << ", held back by:";
    else
      std::cout << "no plan meets all of:";
    std::set<std::string> sorted;
    for (const Handle h : best ? plans.tight_constraints(best) : plans.conflict())
      sorted.insert(names[h]);
    for (const std::string& name : sorted)
      std::cout << ' ' << name;
    std::cout << '\n';
  };

  add("chairs", at_least(1, 0, 0));
  add("tables", at_least(0, 1, 0));
  add("wood", at_most(1, 3, 90));
  add("varnish", at_most(2, 1, 130));
  const Handle hours = add("hours", at_most(1, 1, 50));
  report();

  CGAL::Envelope_svg_options<Handle> options;
  options.name = [&](Handle h) { return names[h]; };
  std::ofstream picture("production_plan.svg");
  CGAL::write_svg(picture, plans, options);

  add("order", at_least(1, 0, 54)); // a customer wants 54 chairs
  report();

  plans.replace(hours, at_most(1, 1, 66)); // overtime
  report();
}
