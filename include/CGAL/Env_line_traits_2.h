// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ENV_LINE_TRAITS_2_H
#define CGAL_ENV_LINE_TRAITS_2_H

#include <CGAL/Dynamic_envelope_2/Env_line_2.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>

#include <CGAL/Arr_enums.h>
#include <CGAL/Arr_tags.h>
#include <CGAL/tags.h>

#include <utility>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Traits
/// The traits class for lines y = slope · x + intercept, and the
/// fastest one. Every answer is exact for every finite value of `NT`.
///
/// The class has no state and no cache. With `double` and `std::int64_t`, no predicate allocates or
/// throws.
///
/// \tparam NT `double`, `std::int64_t`, or an exact rational type such as `Exact_rational`.
///
/// It is a model of `DynamicEnvelopeCrossingTraits_2`, except that with `double` and
/// `std::int64_t` a crossing is an `Exact_point_2` and not a `Point_2`.
template <class NT>
class Env_line_traits_2
{
  using Difference = internal::envelope::Difference<NT>;

public:
  /// \name Types
  /// @{

  /// The type of coefficients and of query coordinates.
  using Coordinate = NT;
  /// Holds every value and every crossing: `NT` if it is rational, and `Exact_rational` if not.
  using Exact_number = typename Env_line_2<NT>::Exact_number;
  /// The traits class of an `Envelope_diagram_1` that can hold the envelope's vertices.
  using Exact_traits = Env_line_traits_2<Exact_number>;
  using Point_2 = Env_line_point_2<NT>;                 ///< A query point.
  using Exact_point_2 = Env_line_point_2<Exact_number>; ///< A crossing.
  using X_monotone_curve_2 = Env_line_2<NT>;            ///< A line.
  using Curve_2 = X_monotone_curve_2;                   ///< A line.
  /// @}

  /// \cond
  using Multiplicity = unsigned;
  using Has_left_category = Tag_false;
  using Has_merge_category = Tag_false;
  using Has_do_intersect_category = Tag_false;
  using Left_side_category = Arr_open_side_tag;
  using Right_side_category = Arr_open_side_tag;
  using Bottom_side_category = Arr_open_side_tag;
  using Top_side_category = Arr_open_side_tag;

  struct Compare_x_2
  {
    Comparison_result operator()(const Point_2& p, const Point_2& q) const
    {
      return compare(p.x(), q.x());
    }
  };

  struct Compare_y_at_x_2
  {
    Comparison_result operator()(const Point_2& p, const Curve_2& line) const
    {
      return internal::envelope::compare_products(
          Difference{p.y(), line.intercept()}, Difference{NT(1), NT(0)},
          Difference{line.slope(), NT(0)}, Difference{p.x(), NT(0)});
    }
  };

  struct Compare_y_at_x_right_2
  {
    Comparison_result operator()(const Curve_2& a, const Curve_2& b, const Point_2& /*p*/) const
    {
      return compare(a.slope(), b.slope());
    }
  };

  struct Compare_y_near_boundary_2
  {
    Comparison_result operator()(const Curve_2& a, const Curve_2& b, Arr_curve_end end) const
        noexcept(std::is_arithmetic_v<NT>)
    {
      const Comparison_result slopes = compare(a.slope(), b.slope());
      if (slopes == EQUAL)
        return compare(a.intercept(), b.intercept());
      return end == ARR_MIN_END ? -slopes : slopes;
    }
  };

  struct Compare_crossing_2 : Compare_y_near_boundary_2
  {
    using Compare_y_near_boundary_2::operator();

    Comparison_result operator()(const Point_2& p, const Curve_2& a, const Curve_2& b) const
    {
      return compare_quotients({p.x(), NT(0)}, {NT(1), NT(0)}, rise(a, b), run(a, b));
    }

    Comparison_result operator()(const Curve_2& a, const Curve_2& b, const Curve_2& c,
                                 const Curve_2& d) const noexcept(std::is_arithmetic_v<NT>)
    {
      return compare_quotients(rise(a, b), run(a, b), rise(c, d), run(c, d));
    }
  };

  struct Construct_crossing_2
  {
    Exact_point_2 operator()(const Curve_2& a, const Curve_2& b) const
    {
      const Env_line_2<Exact_number> first(a);
      const Env_line_2<Exact_number> second(b);
      const Exact_number x =
          (second.intercept() - first.intercept()) / (first.slope() - second.slope());
      return {x, first.value_at(x)};
    }
  };

  struct Intersect_2
  {
    template <class OutputIterator>
    OutputIterator operator()(const Curve_2& a, const Curve_2& b, OutputIterator out) const
    {
      if (a.slope() != b.slope())
        *out++ = std::pair<Exact_point_2, Multiplicity>(Construct_crossing_2()(a, b), 1);
      else if (a.intercept() == b.intercept())
        *out++ = a;
      return out;
    }
  };

  Compare_x_2 compare_x_2_object() const { return {}; }
  Compare_y_at_x_2 compare_y_at_x_2_object() const { return {}; }
  Compare_y_at_x_right_2 compare_y_at_x_right_2_object() const { return {}; }
  Compare_y_near_boundary_2 compare_y_near_boundary_2_object() const { return {}; }
  Compare_crossing_2 compare_crossing_2_object() const noexcept { return {}; }
  Construct_crossing_2 construct_crossing_2_object() const { return {}; }
  Intersect_2 intersect_2_object() const { return {}; }
  /// \endcond

private:
  static Comparison_result compare(const NT& x, const NT& y)
  {
    return internal::envelope::three_way(x, y);
  }

  // Two lines cross at x = rise / run.
  static Difference rise(const Curve_2& a, const Curve_2& b)
  {
    return {b.intercept(), a.intercept()};
  }
  static Difference run(const Curve_2& a, const Curve_2& b) { return {a.slope(), b.slope()}; }

  // Compares a / b with c / d.
  static Comparison_result compare_quotients(const Difference& a, const Difference& b,
                                             const Difference& c, const Difference& d)
  {
    return internal::envelope::compare_products(a, d, c, b) * compare(b.plus, b.minus) *
           compare(d.plus, d.minus);
  }
};

} // namespace CGAL

#endif // CGAL_ENV_LINE_TRAITS_2_H
