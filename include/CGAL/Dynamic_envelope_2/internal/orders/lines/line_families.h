// SPDX-License-Identifier: GPL-3.0-or-later

// Floating-point filters for the traits classes whose curves are known to lie on straight lines,
// and for classes derived from them, such as Arr_curve_data_traits_2. Such a group of traits is a
// family. A filter is either certain and right, or says that it cannot tell.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_LINES_LINE_FAMILIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_LINES_LINE_FAMILIES_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Stored_curve.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/Curve_adaptor.h>

#include <type_traits>

namespace CGAL {

template <class NT>
class Env_line_traits_2;

namespace internal::envelope {

// A family provides
//   Sketch, sketch(curve)     what is kept beside a curve; throws if it is not finite
//   compare_slopes(a, b)      EQUAL if the filter cannot tell
//   compare_parallels(a, b)   their heights; EQUAL unless the filter knows them to be parallel
//   rough_slope(a)            if it is_filtered
//   is_machine                whether curves have slope() and intercept() as machine numbers
//   estimate(a, b), estimate(p)   of the x of a crossing and of a point
// and crossing_point(traits, a, b), which only callers who ask for a vertex pay for.

// Curves of which nothing is known: no filter.
struct Unknown_family
{
  using Sketch = No_sketch;
  using Estimate = Tight_estimate;
  static constexpr bool is_filtered = false;
  static constexpr bool is_machine = false;

  template <class Curve>
  static Sketch sketch(const Curve& /*c*/)
  {
    return {};
  }

  template <class Item>
  static Comparison_result compare_slopes(const Item& /*a*/, const Item& /*b*/)
  {
    return EQUAL;
  }

  template <class Item>
  static Comparison_result compare_parallels(const Item& /*a*/, const Item& /*b*/)
  {
    return EQUAL;
  }

  template <class... Arguments>
  static Estimate estimate(const Arguments&... /*arguments*/)
  {
    return Estimate::unknown();
  }

  template <class Traits, class Curve>
  static typename Traits::Point_2 crossing_point(const Traits& traits, const Curve& a,
                                                 const Curve& b)
  {
    const auto pair = Curve_adaptor<Traits, Lower_envelope_tag>(traits).relation(a, b);
    return Calls_for<Traits>::outward(*pair.contacts.at(0).point);
  }
};

// Lines whose slopes and intercepts are kept as estimates.
struct Sketched_lines
{
  struct Sketch
  {
    Loose_estimate slope;
    Loose_estimate intercept;
  };
  using Estimate = Loose_estimate;
  static constexpr bool is_filtered = true;
  static constexpr bool is_machine = false;

  template <class Item>
  static Comparison_result compare_slopes(const Item& a, const Item& b)
  {
    return a.sketch().slope.compare_roughly(b.sketch().slope);
  }

  template <class Item>
  static Comparison_result compare_parallels(const Item& a, const Item& b)
  {
    return a.sketch().slope.is_certainly(b.sketch().slope)
               ? a.sketch().intercept.compare_roughly(b.sketch().intercept)
               : EQUAL;
  }

  template <class Item>
  static double rough_slope(const Item& a)
  {
    return a.sketch().slope.value;
  }

  template <class Item>
  static Estimate estimate(const Item& a, const Item& b)
  {
    return (b.sketch().intercept - a.sketch().intercept) / (a.sketch().slope - b.sketch().slope);
  }

  template <class Point>
  static Estimate estimate(const Point& p)
  {
    return enclose(p.x());
  }
};

// Lines whose coefficients are machine numbers, and so their own sketch.
template <class NT>
struct Machine_lines
{
  using Sketch = No_sketch;
  using Estimate = Tight_estimate;
  static constexpr bool is_filtered = true;
  static constexpr bool is_machine = true;

  template <class Item>
  static Comparison_result compare_slopes(const Item& a, const Item& b)
  {
    return three_way(a.curve().slope(), b.curve().slope());
  }

  template <class Item>
  static Comparison_result compare_parallels(const Item& a, const Item& b)
  {
    return a.curve().slope() == b.curve().slope()
               ? three_way(a.curve().intercept(), b.curve().intercept())
               : EQUAL;
  }

  template <class Item>
  static double rough_slope(const Item& a)
  {
    return static_cast<double>(a.curve().slope());
  }

  template <class Item>
  static Estimate estimate(const Item& a, const Item& b)
  {
    const double rise = rounded(difference(b.curve().intercept(), a.curve().intercept()));
    const double run = rounded(difference(a.curve().slope(), b.curve().slope()));
    // A quotient of integers is never near the limits of a double.
    return std::is_integral_v<NT> ? Estimate::of_value(rise / run) : Estimate::quotient(rise, run);
  }

  template <class Point>
  static Estimate estimate(const Point& p)
  {
    if constexpr (std::is_arithmetic_v<std::decay_t<decltype(p.x())>>) {
      return Estimate::of_value(static_cast<double>(p.x()));
    } else {
      const auto x = nearest<double>(p.x());
      return x == 0 && p.x() != 0 ? Estimate::unknown() : Estimate::quotient(x, 1);
    }
  }
};

template <class NT>
struct Env_line_family
    : std::conditional_t<is_machine_number<NT>, Machine_lines<NT>, Sketched_lines>
{
  using Base_traits = Env_line_traits_2<NT>;

  template <class Curve>
  static auto sketch(const Curve& line)
  {
    if constexpr (is_machine_number<NT>) {
      finite(line.slope());
      finite(line.intercept());
      return No_sketch();
    } else {
      return Sketched_lines::Sketch{enclose(line.slope()), enclose(line.intercept())};
    }
  }

  template <class Curve>
  static auto crossing_point(const Base_traits& traits, const Curve& a, const Curve& b)
  {
    return traits.construct_crossing_2_object()(a, b);
  }
};

// Curves on the lines of a CGAL kernel. The class is also the functor Compare_crossing_2 that their
// traits lack.
template <class Curves>
struct Kernel_line_family : Sketched_lines
{
  using Curve = typename Curves::Curve;
  using Point = typename Curves::Point;

  static Sketch sketch(const Curve& c)
  {
    Curves::check(c);
    Rough_line line = Curves::rough_line(c);
    line.slope =
        line.slope.sharpened([&](double slope) { return Curves::line(c).has_slope(slope); });
    return {line.slope, line.intercept()};
  }

  using Sketched_lines::estimate;
  static Estimate estimate(const Point& p) { return p.x(); }

  template <class Traits>
  static auto crossing_point(const Traits& /*traits*/, const Curve& a, const Curve& b)
  {
    return Point(Curves::line(a), Curves::line(b), {}, {}).constructed();
  }

  Comparison_result operator()(const Curve& a, const Curve& b, Arr_curve_end end) const
  {
    return compare_far(Curves::line(a), Curves::line(b), right_if(end == ARR_MAX_END));
  }

  Comparison_result operator()(const Point& p, const Curve& a, const Curve& b) const
  {
    return p.compare_with_crossing(Curves::line(a), Curves::line(b));
  }

  Comparison_result operator()(const Curve& a, const Curve& b, const Curve& c, const Curve& d) const
  {
    return compare_crossings(Curves::line(a), Curves::line(b), Curves::line(c), Curves::line(d));
  }
};

template <class NT>
Env_line_family<NT> family_of(const Env_line_traits_2<NT>*);

template <class Traits, class = void>
struct Family_of
{
  using type = Unknown_family;
};

template <class Traits>
using Base_family = decltype(family_of(std::declval<const Traits*>()));

template <class Traits>
struct Family_of<Traits, std::enable_if_t<std::is_base_of_v<
                             typename Base_family<Traits>::Base_traits::X_monotone_curve_2,
                             typename Traits::X_monotone_curve_2>>>
{
  using type = Base_family<Traits>;
};

template <class Traits>
struct Family_of<Traits, If_straight<Traits>>
{
  using type = Kernel_line_family<Straight_curves_of<Traits>>;
};

template <class Traits>
using Family = typename Family_of<Traits>::type;

} // namespace internal::envelope
} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_LINES_LINE_FAMILIES_H
