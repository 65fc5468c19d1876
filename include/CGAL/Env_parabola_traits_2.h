// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ENV_PARABOLA_TRAITS_2_H
#define CGAL_ENV_PARABOLA_TRAITS_2_H

#include <CGAL/Dynamic_envelope_2/Env_parabola_2.h>

#include <CGAL/Arr_enums.h>
#include <CGAL/Arr_tags.h>
#include <CGAL/tags.h>
#include <CGAL/version.h>

#include <boost/variant.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <variant>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Traits
/// The traits class for parabolas y = a x² + b x + c, over all x or over a closed range. Every answer
/// is exact for every finite value of `NT`, also for tangent, equal and concurrent curves.
/// \ref envelope_parabolas shows it in use.
///
/// Two parabolas can cross twice, so the class to use is `Dynamic_curve_envelope_2`. Parabolas with
/// the same a cross at most once, and `Dynamic_envelope_2` and `Dynamic_pseudo_segment_envelope_2`
/// hold them too. The static functions, such as `lower_envelope_x_monotone_2()`, take these traits;
/// `Arrangement_2` does not, because a curve cannot end at an irrational x.
///
/// Each functor takes a constant number of operations on numbers. It computes in floating point with
/// an error bound, and exactly only if that bound leaves a doubt. The class has no state and no cache,
/// so threads may query one envelope at the same time.
///
/// \tparam NT any built-in number type but `bool`, or an exact class such as `Gmpz` or `Exact_rational`.
///
/// \cgalModels `DynamicEnvelopeTraits_2`, with all its optional members.
template <class NT>
class Env_parabola_traits_2
{
public:
  /// \name Types
  /// @{

  /// The type of coefficients, of the ends of ranges, and of query coordinates.
  using Coordinate = NT;
  /// The rational type behind exact answers; see `Env_line_2::Exact_number`.
  using Exact_number = typename Env_line_2<NT>::Exact_number;
  using Point_2 = Env_parabola_point_2<NT>;      ///< A query point, an end or a crossing.
  using X_monotone_curve_2 = Env_parabola_2<NT>; ///< A parabola.
  using Curve_2 = X_monotone_curve_2;            ///< A parabola.
  /// @}

  /// \cond
  using Multiplicity = std::size_t;
  using Has_left_category = Tag_true;
  using Has_merge_category = Tag_false;
  using Has_do_intersect_category = Tag_false;
  using Left_side_category = Arr_open_side_tag;
  using Right_side_category = Arr_open_side_tag;
  // There are no vertical asymptotes: an unbounded end is on the left or right side.
  using Bottom_side_category = Arr_oblivious_side_tag;
  using Top_side_category = Arr_oblivious_side_tag;

  struct Compare_x_2
  {
    Comparison_result operator()(const Point_2& p, const Point_2& q) const
    {
      return p.m_x.compare(q.m_x);
    }
  };

  struct Bound_x_2
  {
    std::pair<double, double> operator()(const Point_2& p) const
    {
      const auto [low, high] = Bounds::of(p.m_x.estimate());
      return {low, high};
    }
  };

  // The extremes are at the two ends or at the apex. The four roundings of a height, and the one of each
  // bound, add less than 2^-49 of the sum of its terms' sizes. With a and b right to 40 bits, the apex is
  // so near its estimate that their heights differ by less than 2^-70 of that sum.
  struct Bound_y_2
  {
    std::pair<double, double> operator()(const Curve_2& f, double from, double to) const
    {
      using namespace internal::envelope;
      const Quadratic<Loose_estimate> y{enclose(f.a()), enclose(f.b()), enclose(f.c())};
      const Quadratic<double> rough{y.a.value, y.b.value, y.c.value};
      const auto doubt = [](const Loose_estimate& k) {
        return 2 * k.error + 0x1p-48 * std::abs(k.value);
      };
      const Quadratic<double> error{doubt(y.a), doubt(y.b), doubt(y.c) + 0x1p-900};
      const auto at = [&](double x) {
        const double slack = error(std::abs(x));
        return slack < 0x1p+950 ? Bounds{rough(x) - slack, rough(x) + slack} : Bounds();
      };
      const auto is_sharp = [](const Loose_estimate& k) {
        return k.value == 0
                   ? k.error == 0
                   : k.error <= 0x1p-40 * std::abs(k.value) && std::abs(k.value) > 0x1p-900;
      };
      const auto at_end = [&](double x) {
        if (!std::isinf(x))
          return at(x);
        const double limit = rough.a != 0 ? rough.a * x * x : rough.b * x;
        return rough.a == 0 && rough.b == 0 ? at(0) : Bounds{limit, limit};
      };
      Bounds all;
      if (error(1) < 0x1p+950 && is_sharp(y.a) && is_sharp(y.b)) {
        from = f.from() ? (std::max)(from, Bounds::of(enclose(*f.from())).low) : from;
        to = f.to() ? (std::min)(to, Bounds::of(enclose(*f.to())).high) : to;
        all = joined(at_end(from), at_end(to));
        if (const double apex = rough.a == 0 ? 0 : rough.b / (-2 * rough.a);
            from <= apex && apex <= to)
          all = joined(all, at(apex));
      }
      return {all.low, all.high};
    }
  };

  struct Compare_xy_2
  {
    Comparison_result operator()(const Point_2& p, const Point_2& q) const
    {
      return p.compare_xy(q);
    }
  };

  struct Equal_2
  {
    bool operator()(const Point_2& p, const Point_2& q) const { return p == q; }
    bool operator()(const Curve_2& f, const Curve_2& g) const { return f == g; }
  };

  struct Construct_min_vertex_2
  {
    Point_2 operator()(const Curve_2& f) const { return {Root(f.from().value()), f.m_y}; }
  };

  struct Construct_max_vertex_2
  {
    Point_2 operator()(const Curve_2& f) const { return {Root(f.to().value()), f.m_y}; }
  };

  struct Is_vertical_2
  {
    bool operator()(const Curve_2& f) const { return f.from() && f.from() == f.to(); }
  };

  struct Parameter_space_in_x_2
  {
    Arr_parameter_space operator()(const Curve_2& f, Arr_curve_end end) const
    {
      if (end == ARR_MIN_END)
        return f.from() ? ARR_INTERIOR : ARR_LEFT_BOUNDARY;
      return f.to() ? ARR_INTERIOR : ARR_RIGHT_BOUNDARY;
    }

    Arr_parameter_space operator()(const Point_2& /*p*/) const { return ARR_INTERIOR; }
  };

  struct Compare_y_at_x_2
  {
    Comparison_result operator()(const Point_2& p, const Curve_2& f) const
    {
      return p.m_x.compare_values(p.m_y, f.m_y);
    }
  };

  struct Compare_y_at_x_right_2
  {
    Comparison_result operator()(const Curve_2& f, const Curve_2& g, const Point_2& p) const
    {
      const Comparison_result slopes = p.m_x.compare_slopes(f.m_y, g.m_y);
      return slopes != EQUAL ? slopes : compare(f.a(), g.a());
    }
  };

  struct Compare_y_at_x_left_2
  {
    Comparison_result operator()(const Curve_2& f, const Curve_2& g, const Point_2& p) const
    {
      const Comparison_result slopes = p.m_x.compare_slopes(f.m_y, g.m_y);
      return slopes != EQUAL ? -slopes : compare(f.a(), g.a());
    }
  };

  struct Compare_y_near_boundary_2
  {
    Comparison_result operator()(const Curve_2& f, const Curve_2& g, Arr_curve_end end) const
    {
      if (f.a() != g.a())
        return compare(f.a(), g.a());
      if (f.b() != g.b())
        return end == ARR_MIN_END ? compare(g.b(), f.b()) : compare(f.b(), g.b());
      return compare(f.c(), g.c());
    }
  };

  // The difference of the curves keeps the sign that it has at both ends, unless it bends towards
  // zero, has its apex between the ends, and has roots.
  struct Compare_y_between_2
  {
    Comparison_result operator()(const Curve_2& f, const Curve_2& g, const Point_2* from,
                                 const Point_2* to) const
    {
      using namespace internal::envelope;
      using internal::envelope::RIGHT; // and not the angle
      const Quadratic<Loose_estimate> gap = estimate_of_gap(f.m_y, g.m_y);
      const std::array x{wall(f, g, from, LEFT), wall(f, g, to, RIGHT)};
      const auto order_at = [&](Direction d) {
        return x[d] ? rough_sign(gap(*x[d]))
                    : Compare_y_near_boundary_2()(f, g, d == LEFT ? ARR_MIN_END : ARR_MAX_END);
      };
      const Comparison_result order = order_at(LEFT);
      if (order == EQUAL || order != order_at(RIGHT))
        return EQUAL;
      const auto has_apex_beyond = [&](Direction d) {
        return x[d] && rough_sign(gap.derivative()(*x[d])) == order * towards(other(d));
      };
      return compare(f.a(), g.a()) != order || rough_sign(gap.discriminant()) == NEGATIVE ||
                     has_apex_beyond(LEFT) || has_apex_beyond(RIGHT)
                 ? order
                 : EQUAL;
    }
  };

  struct Intersect_2
  {
    template <class OutputIterator>
    OutputIterator operator()(const Curve_2& f, const Curve_2& g, OutputIterator out) const
    {
      using Crossing = std::pair<Point_2, Multiplicity>;
      using Result = Either<Crossing, Curve_2>;
      Curve_2 common = f;
      for (const auto d : {internal::envelope::LEFT, internal::envelope::RIGHT})
        common.m_ends[d] = common_end(f, g, d);
      if (common.is_empty())
        return out;
      if (!(f.m_y == g.m_y)) {
        Root::for_each(f.m_y, g.m_y, [&](const Root& x, Multiplicity multiplicity) {
          if ((!common.from() || x.compare(Root(*common.from())) != SMALLER) &&
              (!common.to() || x.compare(Root(*common.to())) != LARGER))
            *out++ = Result(Crossing(Point_2(x, f.m_y), multiplicity));
        });
      } else if (Is_vertical_2()(common)) {
        *out++ = Result(Crossing(Construct_min_vertex_2()(common), 0));
      } else {
        *out++ = Result(common);
      }
      return out;
    }
  };

  struct Make_x_monotone_2
  {
    template <class OutputIterator>
    OutputIterator operator()(const Curve_2& f, OutputIterator out) const
    {
      *out++ = Either<Point_2, Curve_2>(f);
      return out;
    }
  };

  struct Split_2; // the static functions of CGAL 5 name this type, and never use it

  Compare_x_2 compare_x_2_object() const { return {}; }
  Bound_x_2 bound_x_2_object() const { return {}; }
  Bound_y_2 bound_y_2_object() const { return {}; }
  Compare_xy_2 compare_xy_2_object() const { return {}; }
  Equal_2 equal_2_object() const { return {}; }
  Construct_min_vertex_2 construct_min_vertex_2_object() const { return {}; }
  Construct_max_vertex_2 construct_max_vertex_2_object() const { return {}; }
  Is_vertical_2 is_vertical_2_object() const { return {}; }
  Parameter_space_in_x_2 parameter_space_in_x_2_object() const { return {}; }
  Compare_y_at_x_2 compare_y_at_x_2_object() const { return {}; }
  Compare_y_at_x_right_2 compare_y_at_x_right_2_object() const { return {}; }
  Compare_y_at_x_left_2 compare_y_at_x_left_2_object() const { return {}; }
  Compare_y_near_boundary_2 compare_y_near_boundary_2_object() const { return {}; }
  Compare_y_between_2 compare_y_between_2_object() const { return {}; }
  Intersect_2 intersect_2_object() const { return {}; }
  Make_x_monotone_2 make_x_monotone_2_object() const { return {}; }
  /// \endcond

private:
  using Root = internal::envelope::Quadratic_root<NT>;
  using Bounds = internal::envelope::Bounds;
  using Direction = internal::envelope::Direction;

  template <class First, class Second>
  using Either = std::conditional_t<(CGAL_VERSION_MAJOR < 6), boost::variant<First, Second>,
                                    std::variant<First, Second>>;

  static Comparison_result compare(const NT& x, const NT& y)
  {
    return internal::envelope::three_way(x, y);
  }

  // End `d` of the common range of two curves.
  static const std::optional<NT>& common_end(const Curve_2& f, const Curve_2& g, Direction d)
  {
    const std::optional<NT>& x = f.m_ends[d];
    const std::optional<NT>& y = g.m_ends[d];
    return !x || (y && compare(*x, *y) == internal::envelope::towards(d)) ? y : x;
  }

  // The x of `p`, or without one that of the common end. It is nothing at infinity.
  static std::optional<internal::envelope::Loose_estimate> wall(const Curve_2& f, const Curve_2& g,
                                                                const Point_2* p, Direction d)
  {
    if (p != nullptr)
      return p->m_x.estimate();
    if (const std::optional<NT>& end = common_end(f, g, d))
      return internal::envelope::enclose(*end);
    return std::nullopt;
  }
};

} // namespace CGAL

#endif // CGAL_ENV_PARABOLA_TRAITS_2_H
