// SPDX-License-Identifier: GPL-3.0-or-later

// Compares a kernel's segments, rays and lines for Curve_adaptor, without the functors of their traits.
// Each predicate is filtered, and then evaluated exactly on the numbers that the user gave, so it is
// right over a kernel of doubles too. SMALLER means "below".

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_CALLS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_CALLS_H

#include <CGAL/Dynamic_envelope_2/internal/traits/calls.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/straight/straight_curves.h>

#include <memory>

namespace CGAL::internal::envelope {

template <class Traits>
class Straight_calls : public Default_calls<typename Straight_curves_of<Traits>::Point,
                                            typename Traits::X_monotone_curve_2>
{
  using Curves = Straight_curves_of<Traits>;

public:
  using Point = typename Curves::Point;
  using Curve = typename Traits::X_monotone_curve_2;

  static constexpr bool compares_beside = true;

  explicit Straight_calls(const Traits& /*traits*/) {}

  static Point inward(const typename Traits::Point_2& p) { return Point(p); }
  static typename Traits::Point_2 outward(const Point& p) { return p.constructed(); }

  static void admit(const Curve& c)
  {
    Curves::check(c);
    if constexpr (is_floating<typename Curves::Kernel>)
      Curves::line(c); // reads every number
    Curves::settle(c);
  }

  static bool is_bounded(const Curve& c, Direction d)
  {
    return Curves::has_end(c, d) || Curves::is_vertical(c);
  }
  static bool has_endpoint(const Curve& c, Direction d) { return Curves::has_end(c, d); }
  static bool is_vertical_ray(const Curve& c) { return Curves::is_vertical(c); }

  template <class Result, class Use>
  static Result with_endpoint(const Curve& c, Direction d, const Use& use)
  {
    return use(Point(Curves::end(c, d)));
  }

  // About the x of an end, with no bound on the error.
  static double rough_end(const Curve& c, Direction d)
  {
    return Curves::has_end(c, d) ? CGAL::to_double(roughly(Curves::end(c, d)).x())
                                 : Loose_estimate::at_infinity(d).value;
  }

  static Comparison_result compare_x(const Point& p, const Point& q)
  {
    return compare_abscissae(p, q);
  }
  static Comparison_result compare_heights(const Point& p, const Point& q)
  {
    return compare_ordinates(p, q);
  }

  static Comparison_result compare_y(const Point& p, const Curve& c)
  {
    const Loose_estimate height = Curves::rough_line(c).height(p.x());
    return p.y().is_apart_from(height) ? three_way(p.y().value, height.value)
                                       : p.compare_with(Curves::line(c));
  }

  static Comparison_result compare_beside(const Curve& a, const Curve& b, const Point& /*p*/,
                                          Direction d)
  {
    return compare_far(a, b, d);
  }

  static Comparison_result compare_far(const Curve& a, const Curve& b, Direction d)
  {
    const Loose_estimate first = Curves::rough_line(a).slope;
    const Loose_estimate second = Curves::rough_line(b).slope;
    if (first.is_apart_from(second))
      return three_way(first.value, second.value) * towards(d);
    return envelope::compare_far(Curves::line(a), Curves::line(b), d);
  }

  // The order at the two ends of the common range tells all.
  template <class Adaptor>
  static Relation<Point> relation(const Adaptor& curves, const Curve& a, const Curve& b,
                                  const Walls<Point>& wall)
  {
    const Rough_line first = Curves::rough_line(a);
    const Rough_line second = Curves::rough_line(b);
    const Loose_estimate x = first.crossing(second);
    for (const Direction d : {LEFT, RIGHT})
      if (wall[d] != nullptr && x.is_apart_from(wall[d]->x()) &&
          three_way(x.value, wall[d]->x().value) == towards(d))
        return {three_way(first.slope.value, second.slope.value) * towards(other(d)), {}};

    Relation<Point> result{curves.compare_at_end(a, b, LEFT), {}};
    const Comparison_result at_end = curves.compare_at_end(a, b, RIGHT);
    if (result.at_start != EQUAL && at_end == -result.at_start)
      result.add(
          std::make_shared<const Point>(Curves::line(a), Curves::line(b), x, first.height(x)),
          at_end, false);
    if (result.at_start == EQUAL)
      if (auto start = curves.common_end(a, b, LEFT))
        result.add(std::move(start), at_end, true);
    if (at_end == EQUAL)
      if (auto end = curves.common_end(a, b, RIGHT);
          end != nullptr &&
          (result.contacts.empty() || compare_x(*end, *result.contacts[0].point) != EQUAL))
        result.add(std::move(end), EQUAL, true);
    return result;
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_CALLS_H
