// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LINES_LINE_FAMILIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LINES_LINE_FAMILIES_H

// The traits classes whose curves are known to lie on straight lines, and classes derived from
// them, such as Arr_curve_data_traits_2. A family provides a filter:
//   Sketch, sketch(curve)     what is kept beside a curve; throws if it is not finite
//   compare_slopes(a, b)      EQUAL if the filter cannot tell
//   rough_slope(a)            if it is_filtered
//   is_machine                whether curves have slope() and intercept() as machine numbers
//   estimate(a, b), estimate(p)   of the x of a crossing and of a point
// and crossing_point(traits, a, b), which only callers who ask for a vertex pay for.

#include <CGAL/Dynamic_envelope_2/internal/arcs/Curve_adaptor.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/estimates.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/order/Stored_curve.h>

#include <CGAL/Exact_rational.h>

#include <type_traits>

namespace CGAL {

template <class NT>
class Env_line_traits_2;
template <class Kernel>
class Arr_linear_traits_2;
template <class Kernel>
class Arr_segment_traits_2;

namespace internal::envelope {

template <class NT>
Loose_estimate enclose(const NT& x)
{
  return Loose_estimate::of_interval(CGAL::to_interval(finite(x)));
}

template <class Object>
using Lazy_approximation = decltype(std::declval<const Object&>().approx().rep());

// A lazy kernel's object in intervals: reading the object itself would allocate a number.
template <class Object>
decltype(auto) roughly(const Object& object)
{
  if constexpr (is_detected<Lazy_approximation, Object>)
    return object.approx();
  else
    return object;
}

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

  template <class... Arguments>
  static Estimate estimate(const Arguments&... /*arguments*/)
  {
    return Estimate::unknown();
  }

  template <class Traits, class Curve>
  static auto crossing_point(const Traits& traits, const Curve& a, const Curve& b)
  {
    return *Curve_adaptor<Traits, Lower_envelope_tag>(traits).relation(a, b).contacts.at(0).point;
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
    const Estimate& first = a.sketch().slope;
    const Estimate& second = b.sketch().slope;
    return first.is_apart_from(second) ? three_way(first.value, second.value) : EQUAL;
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
    return enclose(roughly(p).x());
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
  static double rough_slope(const Item& a)
  {
    return static_cast<double>(a.curve().slope());
  }

  template <class Item>
  static Estimate estimate(const Item& a, const Item& b)
  {
    const double rise = rounded(Difference<NT>{b.curve().intercept(), a.curve().intercept()});
    const double run = rounded(Difference<NT>{a.curve().slope(), b.curve().slope()});
    // A quotient of integers is never near the limits of a double.
    return std::is_integral_v<NT> ? Estimate::of_value(rise / run) : Estimate::quotient(rise, run);
  }

  template <class Point>
  static Estimate estimate(const Point& p)
  {
    return Estimate::of_value(static_cast<double>(finite(p.x())));
  }
};

template <class NT>
struct Env_line_family
    : std::conditional_t<std::is_arithmetic_v<NT>, Machine_lines<NT>, Sketched_lines>
{
  using Base_traits = Env_line_traits_2<NT>;

  template <class Curve>
  static auto sketch(const Curve& line)
  {
    if constexpr (std::is_arithmetic_v<NT>) {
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
// traits lack, made of the kernel's predicates on the lines' coefficients.
template <class Kernel, class Base_traits_>
struct Kernel_line_family : Sketched_lines
{
  using Base_traits = Base_traits_;
  using Curve = typename Base_traits::X_monotone_curve_2;
  using Point = typename Kernel::Point_2;

  static const typename Kernel::Line_2& line(const Curve& c)
  {
    if constexpr (std::is_same_v<Base_traits, Arr_linear_traits_2<Kernel>>)
      return c.supporting_line();
    else
      return c.line();
  }

  static Sketch sketch(const Curve& c)
  {
    if constexpr (std::is_same_v<Base_traits, Arr_linear_traits_2<Kernel>>)
      if (!c.is_line() && !c.is_ray() && !c.is_segment())
        refuse(Cause::VERTICAL_CURVE);
    const auto& rough = roughly(line(c));
    const Estimate divisor = -enclose(rough.b());
    return {enclose(rough.a()) / divisor, enclose(rough.c()) / divisor};
  }

  // An inexact kernel gets the exact crossing, rounded.
  static Point crossing_point(const Base_traits& /*traits*/, const Curve& first,
                              const Curve& second)
  {
    using FT = typename Kernel::FT;
    using Exact = std::conditional_t<std::is_floating_point_v<FT>, Exact_rational, FT>;
    const auto cofactor = [&](const auto& u, const auto& v) -> Exact {
      return Exact(u(line(first))) * Exact(v(line(second))) -
             Exact(v(line(first))) * Exact(u(line(second)));
    };
    const auto a = [](const auto& l) -> FT { return l.a(); };
    const auto b = [](const auto& l) -> FT { return l.b(); };
    const auto c = [](const auto& l) -> FT { return l.c(); };
    const Exact x = cofactor(b, c) / cofactor(a, b);
    const Exact y = cofactor(c, a) / cofactor(a, b);
    if constexpr (std::is_floating_point_v<FT>)
      return Point(CGAL::to_double(x), CGAL::to_double(y));
    else
      return Point(x, y);
  }

  Comparison_result operator()(const Curve& a, const Curve& b, Arr_curve_end end) const
  {
    const Comparison_result slopes = Kernel().compare_slope_2_object()(line(a), line(b));
    if (slopes == EQUAL)
      return Kernel().compare_y_at_x_2_object()(Point(0, 0), line(a), line(b));
    return end == ARR_MIN_END ? -slopes : slopes;
  }

  Comparison_result operator()(const Point& p, const Curve& a, const Curve& b) const
  {
    return Kernel().compare_x_2_object()(p, line(a), line(b));
  }

  Comparison_result operator()(const Curve& a, const Curve& b, const Curve& c, const Curve& d) const
  {
    return Kernel().compare_x_2_object()(line(a), line(b), line(c), line(d));
  }
};

template <class NT>
Env_line_family<NT> family_of(const Env_line_traits_2<NT>*);
template <class Kernel>
Kernel_line_family<Kernel, Arr_linear_traits_2<Kernel>>
family_of(const Arr_linear_traits_2<Kernel>*);
template <class Kernel>
Kernel_line_family<Kernel, Arr_segment_traits_2<Kernel>>
family_of(const Arr_segment_traits_2<Kernel>*);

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
using Family = typename Family_of<Traits>::type;

} // namespace internal::envelope
} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LINES_LINE_FAMILIES_H
