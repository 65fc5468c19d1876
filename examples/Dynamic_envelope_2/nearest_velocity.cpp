// SPDX-License-Identifier: GPL-3.0-or-later

// A robot would like to drive east at speed 4. Its motors, and each neighbour that it must avoid, allow
// only a half-plane of velocities. It takes the allowed velocity that is nearest to the preferred one.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>

#include <fstream>
#include <iostream>
#include <map>
#include <string>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Region = CGAL::Dynamic_halfplane_intersection_2<Kernel>;
using Handle = Region::Halfplane_handle;

int main()
{
  // The motors keep both components between -5 and 5. The line (a, b, c) allows a x + b y + c >= 0.
  Region allowed{{1, 0, 5}, {-1, 0, 5}, {0, 1, 5}, {0, -1, 5}};
  const Kernel::Point_2 preferred(4, 0);
  const auto steer = [&](const std::string& event) {
    if (const auto velocity = allowed.nearest_point(preferred))
      std::cout << event << ": drive at " << *velocity << '\n';
    else
      std::cout << event << ": no velocity is safe\n";
  };
  steer("alone");

  const Handle cart = allowed.insert({-1, -1, 1}); // x + y <= 1
  steer("a cart comes from the north-east");

  const Handle walker = allowed.insert({-1, 2, 4}); // x - 2 y <= 4
  steer("a walker comes from the south");

  std::map<Handle, std::string> names{{cart, "cart"}, {walker, "walker"}};
  CGAL::Envelope_svg_options<Handle> options;
  options.name = [&](Handle h) { return names[h]; };
  options.view = CGAL::Bbox_2(-9, -6, 9, 6);
  std::ofstream picture("nearest_velocity.svg");
  CGAL::write_svg(picture, allowed, options);

  allowed.replace(cart, {-1, -1, -11});
  steer("the cart is very close");

  allowed.remove(cart);
  steer("the cart has passed");
}
