// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/pairs.h"
#include "support/plain_x.h"
#include "support/subjects.h"

#include <CGAL/Exact_circular_kernel_2.h>

#include <CGAL/Arr_circular_arc_traits_2.h>
#include <CGAL/Arr_circular_line_arc_traits_2.h>
#include <CGAL/Arr_line_arc_traits_2.h>

namespace test::circular_kernel_tests {

namespace {

using Kernel = CGAL::Exact_circular_kernel_2;
using FT = Kernel::FT;

Kernel::Point_2 plain_point(const Q& x, const Q& y) { return {to_number<FT>(x), to_number<FT>(y)}; }

Kernel::Line_arc_2 segment(const Shape& shape)
{
  const Spot& source = shape.bends.at(shape.runs_leftwards() ? 1 : 0);
  const Spot& target = shape.bends.at(shape.runs_leftwards() ? 0 : 1);
  return {plain_point(source.x, source.y), plain_point(target.x, target.y)};
}

// These arcs always run counterclockwise.
Kernel::Circular_arc_2 arc(const Shape& shape)
{
  const auto at = [&](const Q& x) {
    const Height y = shape.height(x, Side::LOWER);
    if (*y.radicand == 0)
      return Kernel::Circular_arc_point_2(plain_point(x, y.rational));
    return Kernel::Circular_arc_point_2(Kernel::Root_for_circles_2_2(
        Kernel::Root_of_2(to_number<FT>(x)),
        CGAL::make_root_of_2(to_number<FT>(y.rational), FT(y.root_sign),
                             to_number<FT>(*y.radicand))));
  };
  return {Kernel::Circle_2(plain_point(shape.c[0], shape.c[1]), to_number<FT>(shape.c[2])),
          at(shape.half < 0 ? *shape.from : *shape.to),
          at(shape.half < 0 ? *shape.to : *shape.from)};
}

template <class Traits>
struct Circular_family : Family<Traits>
{
  using Curve = typename Traits::X_monotone_curve_2;

  static typename Traits::Point_2 point(const Q& x, const Q& y) { return plain_point(x, y); }

  static Curve curve(const Shape& shape)
  {
    if constexpr (std::is_same_v<Curve, Kernel::Line_arc_2>)
      return segment(shape);
    else if constexpr (std::is_same_v<Curve, Kernel::Circular_arc_2>)
      return arc(shape);
    else
      return shape.kind == Shape::CIRCLE ? Curve(arc(shape)) : Curve(segment(shape));
  }
};

} // namespace

TEST_CASE("all pairs of small arcs and segments of the circular kernel")
{
  exhaust(lower_of_any_curves<Circular_family<CGAL::Arr_circular_arc_traits_2<Kernel>>>(),
          small_circular_arcs());
  exhaust(lower_of_any_curves<Circular_family<CGAL::Arr_line_arc_traits_2<Kernel>>>(),
          small_segments());
  exhaust(lower_of_any_curves<Circular_family<CGAL::Arr_circular_line_arc_traits_2<Kernel>>>(),
          joined(small_circular_arcs(), small_chords()));
}

TEST_CASE("the circular kernel's curves take a plain x, and give rounded numbers")
{
  check_plain_x<Circular_family<CGAL::Arr_circular_arc_traits_2<Kernel>>>(small_circular_arcs(), 8);
  check_plain_x<Circular_family<CGAL::Arr_line_arc_traits_2<Kernel>>>(small_segments(), 20);
  check_plain_x<Circular_family<CGAL::Arr_circular_line_arc_traits_2<Kernel>>>(
      joined(small_circular_arcs(), small_chords()), 8);
}

} // namespace test::circular_kernel_tests
