// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ENV_LINE_TRAITS_2_H
#define CGAL_ENV_LINE_TRAITS_2_H

#include <CGAL/Dynamic_envelope_2/Env_line_2.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>

#include <CGAL/Arr_enums.h>
#include <CGAL/Arr_tags.h>
#include <CGAL/tags.h>

#include <cstddef>
#include <utility>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Traits
/// The traits class for lines y = slope · x + intercept. It is the fastest traits class for
/// `Dynamic_envelope_2`, and every answer is exact for every finite value of `NT`.
///
/// \code
/// CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<double>> envelope;
/// envelope.insert({0.5, 3}); // y = 0.5 x + 3
/// \endcode
///
/// Each predicate takes a constant number of operations on numbers. With `float`, `double` and integers
/// of up to 64 bits, none allocates or throws. The class has no state and no cache, so threads may
/// query one envelope at the same time.
///
/// \tparam NT any built-in number type but `bool`, or an exact class such as `Gmpz` or `Exact_rational`.
///
/// \cgalModels `DynamicEnvelopeCrossingTraits_2`, with one difference. Two lines with `double` or
/// integer coefficients cross at a fraction, which a `Point_2` cannot hold, so a crossing is an
/// `Exact_point_2`. The two point types are the same if `NT` is rational. Only then do the two classes
/// for bounded curves take these traits.
template <class NT>
class Env_line_traits_2
{
  using Difference =
      decltype(internal::envelope::difference(std::declval<NT>(), std::declval<NT>()));
  static constexpr bool is_machine = internal::envelope::is_machine_number<NT>;

public:
  /// \name Types
  /// @{

  /// The type of coefficients and of query coordinates.
  using Coordinate = NT;
  /// A rational type that holds every height and every crossing exactly; see `Env_line_2::Exact_number`.
  using Exact_number = typename Env_line_2<NT>::Exact_number;
  /// The traits class to give to an `Envelope_diagram_1`, so that `export_diagram()` can store the
  /// exact vertices in it.
  using Exact_traits = Env_line_traits_2<Exact_number>;
  using Point_2 = Env_line_point_2<NT>;                 ///< A query point.
  using Exact_point_2 = Env_line_point_2<Exact_number>; ///< A crossing.
  using X_monotone_curve_2 = Env_line_2<NT>;            ///< A line.
  using Curve_2 = X_monotone_curve_2;                   ///< A line.
  /// @}

  /// \cond
  using Multiplicity = std::size_t;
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
      return internal::envelope::compare_products(minus(p.y(), line.intercept()),
                                                  minus(NT(1), NT(0)), minus(line.slope(), NT(0)),
                                                  minus(p.x(), NT(0)));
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
        noexcept(is_machine)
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
      return compare_quotients(minus(p.x(), NT(0)), minus(NT(1), NT(0)), rise(a, b), run(a, b));
    }

    Comparison_result operator()(const Curve_2& a, const Curve_2& b, const Curve_2& c,
                                 const Curve_2& d) const noexcept(is_machine)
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
      using internal::envelope::quotient;
      const Exact_number run = first.slope() - second.slope();
      return {quotient(Exact_number(second.intercept() - first.intercept()), run),
              quotient(Exact_number(first.slope() * second.intercept() -
                                    second.slope() * first.intercept()),
                       run)};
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

  static Difference minus(const NT& x, const NT& y) { return internal::envelope::difference(x, y); }

  // Two lines cross at x = rise / run.
  static Difference rise(const Curve_2& a, const Curve_2& b)
  {
    return minus(b.intercept(), a.intercept());
  }
  static Difference run(const Curve_2& a, const Curve_2& b) { return minus(a.slope(), b.slope()); }

  // Compares a / b with c / d.
  static Comparison_result compare_quotients(const Difference& a, const Difference& b,
                                             const Difference& c, const Difference& d)
  {
    return internal::envelope::compare_products(a, d, c, b) *
           internal::envelope::three_way(b.plus, b.minus) *
           internal::envelope::three_way(d.plus, d.minus);
  }
};

} // namespace CGAL

#endif // CGAL_ENV_LINE_TRAITS_2_H
