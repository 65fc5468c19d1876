// SPDX-License-Identifier: GPL-3.0-or-later

// Compares and intersects the curves of Arr_Bezier_curve_traits_2, in the form that Curve_adaptor
// asks for.
//
// It works on the curves' polynomials, exactly, and calls none of the traits' functors. Those drop
// crossings of curves that share an end, and keep a cache whose keys are addresses of curves that
// may have died.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_BEZIER_CALLS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_BEZIER_CALLS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/parametric_curves.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/calls.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits>
using If_bezier = typename Traits::X_monotone_curve_2::Bezier_cache;

template <class Traits>
class Bezier_calls
    : public Default_calls<typename Traits::Point_2, typename Traits::X_monotone_curve_2>
{
public:
  using Point = typename Traits::Point_2;
  using Curve = typename Traits::X_monotone_curve_2;

  static constexpr bool keys_caches_by_address = true;

  explicit Bezier_calls(const Traits& /*traits*/) {}

  template <class Result, class Use>
  static Result with_endpoint(const Curve& c, Direction d, const Use& use)
  {
    return use(end(c, d));
  }

  static Comparison_result compare_x(const Point& p, const Point& q)
  {
    return p.is_same(q) ? EQUAL : CGAL::compare(exact(p).x(), exact(q).x());
  }

  static Comparison_result compare_heights(const Point& p, const Point& q)
  {
    return CGAL::compare(exact(p).y(), exact(q).y());
  }

  static Comparison_result compare_y(const Point& p, const Curve& c)
  {
    for (const Direction d : {LEFT, RIGHT})
      if (compare_x(p, end(c, d)) == EQUAL)
        return compare_heights(p, end(c, d));
    const auto origin = p.get_originator(c.supporting_curve(), c.xid());
    if (origin != p.originators_end() && origin->xid() == c.xid())
      return EQUAL;
    return Arc(c).compare(p.x(), p.y());
  }

  // `p` has rational coordinates, and its x is strictly within the curve's range.
  static Point point_at_x(const Curve& c, const Point& p)
  {
    const typename Point::Rat_point_2 rational = p;
    return Point(c.supporting_curve(), c.xid(), Arc(c).parameter_at(rational.x()));
  }

  template <class Adaptor>
  static Relation<Point> relation(const Adaptor& curves, const Curve& a, const Curve& b,
                                  const Walls<Point>& /*wall*/)
  {
    Relation<Point> result{curves.compare_at_end(a, b, LEFT), {}};
    const auto start = curves.common_end(a, b, LEFT);
    const auto stop = curves.common_end(a, b, RIGHT);
    const bool has_width = compare_x(*start, *stop) == SMALLER;
    const Arc first(a);
    const Arc second(b);
    std::vector<std::shared_ptr<const Point>> points;
    if (result.at_start == EQUAL)
      points.push_back(start);
    for (const Algebraic& s : has_width ? first.meetings(second) : std::vector<Algebraic>()) {
      const Point p(a.supporting_curve(), a.xid(), s);
      if (compare_x(*start, p) != SMALLER || compare_x(p, *stop) != SMALLER ||
          second.compare(p.x(), p.y()) != EQUAL)
        continue;
      // With both parameters, the point also serves CGAL's own functors.
      if (const auto roots = second.parameters(p.x(), p.y()); roots.degree() == 1)
        p.add_originator({b.supporting_curve(), b.xid(), Algebraic(-roots[0] / roots[1])});
      points.push_back(std::make_shared<const Point>(p));
    }
    for (std::size_t k = 0; k < points.size(); ++k) {
      const Point& next = k + 1 < points.size() ? *points[k + 1] : *stop;
      Comparison_result after = EQUAL;
      if (has_width) {
        const auto [x, y] = first.point_between(points[k]->x(), next.x());
        after = second.compare(x, y);
      }
      result.add(points[k], after, points[k] == start);
    }
    if (has_width && curves.compare_at_end(a, b, RIGHT) == EQUAL)
      result.add(stop, EQUAL, true);
    return result;
  }

private:
  using Numbers = typename Curve::Nt_traits;
  using Rational = typename Numbers::Rational;
  using Algebraic = typename Numbers::Algebraic;

  static const Point& exact(const Point& p)
  {
    if (!p.is_exact()) {
      typename Curve::Bezier_cache empty;
      p.make_exact(empty);
    }
    return p;
  }

  static const Point& end(const Curve& c, Direction d)
  {
    return exact(d == LEFT ? c.left() : c.right());
  }

  // A curve as two polynomials over the parameters of its ends.
  class Arc
  {
  public:
    explicit Arc(const Curve& c)
        : m_curve{rational(c.supporting_curve().x_polynomial(), c.supporting_curve().x_norm()),
                  rational(c.supporting_curve().y_polynomial(), c.supporting_curve().y_norm())},
          m_range{parameter(c, LEFT), parameter(c, RIGHT)},
          m_runs_right(m_range[LEFT] < m_range[RIGHT])
    {
      if (!m_runs_right)
        std::swap(m_range[LEFT], m_range[RIGHT]);
    }

    // A point whose x is strictly within the arc's range. Bisection tells unless it is on the arc.
    Comparison_result compare(const Algebraic& x, const Algebraic& y) const
    {
      constexpr int patience = 16;
      Rational steepest(0);
      for (const Rational& term : CGAL::differentiate(m_curve.y))
        steepest += CGAL::abs(term);
      Comparison_result result = EQUAL;
      int steps = 0;
      bisect([&](const Rational& t, const Rational& radius) {
        const Rational height = m_curve.y.evaluate(t);
        const Comparison_result position = CGAL::compare(x, Algebraic(m_curve.x.evaluate(t)));
        const Rational doubt = position == EQUAL ? Rational(0) : Rational(steepest * radius);
        if (y < Algebraic(Rational(height - doubt)))
          result = SMALLER;
        else if (y > Algebraic(Rational(height + doubt)))
          result = LARGER;
        else if (!(++steps == patience && has_on(x, y)))
          return position;
        return EQUAL;
      });
      return result;
    }

    std::array<Algebraic, 2> point_between(const Algebraic& from, const Algebraic& to) const
    {
      std::array<Algebraic, 2> p;
      bisect([&](const Rational& t, const Rational& /*radius*/) {
        p = {Algebraic(m_curve.x.evaluate(t)), Algebraic(m_curve.y.evaluate(t))};
        return p[0] <= from ? LARGER : (p[0] >= to ? SMALLER : EQUAL);
      });
      return p;
    }

    // Its roots are the parameters at which the whole curve passes through the point.
    Polynomial<Algebraic> parameters(const Algebraic& x, const Algebraic& y) const
    {
      const auto less = [](const Polynomial<Rational>& p, const Algebraic& value) {
        const std::vector<Algebraic> terms(p.begin(), p.end());
        return Polynomial<Algebraic>(terms.begin(), terms.end()) - Polynomial<Algebraic>(value);
      };
      return CGAL::gcd(less(m_curve.x, x), less(m_curve.y, y));
    }

    // From left to right, the inner parameters at which it may meet another arc.
    std::vector<Algebraic> meetings(const Arc& arc) const
    {
      return inner_roots(CGAL::make_square_free(meeting_parameters(m_curve, arc.m_curve)));
    }

    // `x` is strictly within the arc's range.
    Algebraic parameter_at(const Rational& x) const
    {
      return inner_roots(CGAL::make_square_free(m_curve.x - Polynomial<Rational>(x))).at(0);
    }

  private:
    std::vector<Algebraic> inner_roots(Polynomial<Rational> polynomial) const
    {
      for (const int end : {0, 1}) // lowers the degree where the curves share an end
        if (CGAL::is_zero(polynomial.evaluate(Rational(end))))
          polynomial /= Polynomial<Rational>(Rational(-end), Rational(1));
      typename Numbers::Polynomial integral;
      typename Numbers::Integer denominator;
      Numbers().construct_polynomial(
          &*polynomial.begin(), static_cast<unsigned>(polynomial.degree()), integral, denominator);
      std::vector<Algebraic> roots;
      Numbers().compute_polynomial_roots(integral, 0, 1, std::back_inserter(roots));
      const auto is_outside = [this](const Algebraic& t) {
        return t <= m_range[LEFT] || t >= m_range[RIGHT];
      };
      roots.erase(std::remove_if(roots.begin(), roots.end(), is_outside), roots.end());
      std::sort(roots.begin(), roots.end());
      if (!m_runs_right)
        std::reverse(roots.begin(), roots.end());
      return roots;
    }

    static Polynomial<Rational> rational(const typename Numbers::Polynomial& polynomial,
                                         const typename Numbers::Integer& denominator)
    {
      std::vector<Rational> terms;
      for (int k = 0; k <= Numbers().degree(polynomial); ++k)
        terms.push_back(Rational(Numbers().get_coefficient(polynomial, static_cast<unsigned>(k))) /
                        Rational(denominator));
      if (terms.empty())
        return Polynomial<Rational>(Rational(0));
      return Polynomial<Rational>(terms.begin(), terms.end());
    }

    static Algebraic parameter(const Curve& c, Direction d)
    {
      const Point& p = end(c, d);
      const auto origin = p.get_originator(c.supporting_curve(), c.xid());
      if (origin == p.originators_end() || !origin->has_parameter())
        throw std::invalid_argument("an end of the Bezier arc was not made from its curve");
      return origin->parameter();
    }

    bool has_on(const Algebraic& x, const Algebraic& y) const
    {
      return has_root_between(parameters(x, y), m_range[LEFT], m_range[RIGHT]);
    }

    // Halves [0, 1] until choose(t, radius) is EQUAL. It is asked for inner parameters of the arc,
    // and says whether what it seeks, which is within `radius` of t, lies to the left or right.
    template <class Choose>
    void bisect(const Choose& choose) const
    {
      Rational radius = Rational(1) / Rational(2);
      for (Rational t = radius;;) {
        Comparison_result move = Algebraic(t) <= m_range[LEFT] ? LARGER : SMALLER;
        if (move == SMALLER && Algebraic(t) < m_range[RIGHT])
          move = choose(t, radius) * towards(right_if(m_runs_right));
        if (move == EQUAL)
          return;
        radius /= 2;
        t += move == LARGER ? radius : Rational(-radius);
      }
    }

    Parametric<Rational> m_curve;
    std::array<Algebraic, 2> m_range; // the smaller first
    bool m_runs_right;
  };
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_BEZIER_CALLS_H
