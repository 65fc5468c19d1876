// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_ENV_PARABOLA_POINT_2_H
#define CGAL_DYNAMIC_ENVELOPE_2_ENV_PARABOLA_POINT_2_H

#include <CGAL/Dynamic_envelope_2/Env_line_2.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/estimates.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/quadratics.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/values.h>

#include <CGAL/Real_embeddable_traits.h>

#include <boost/operators.hpp>

#include <cmath>
#include <limits>
#include <ostream>
#include <type_traits>
#include <utility>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Traits
/// An exact coordinate of an `Env_parabola_point_2`: a number p + q √r with rational p, q and r.
///
/// All six comparison operators are exact, also with a built-in number on one side.
/// `CGAL::to_double()` returns the nearest `double`. That is the reason for this class: for a bare
/// `Sqrt_extension` it adds two rounded terms, and loses every digit where they cancel.
///
/// Each member takes a constant number of operations on exact rationals.
template <class NT>
class Env_parabola_coordinate
#ifndef DOXYGEN_RUNNING
    : boost::totally_ordered<Env_parabola_coordinate<NT>>
#endif
{
  using Field = internal::envelope::Field_of<NT>;
  using Estimate = internal::envelope::Loose_estimate;

public:
  /// A `Sqrt_extension` over `Env_parabola_traits_2::Exact_number`.
  using Exact = typename internal::envelope::Quadratic_root<NT>::Exact;

  /// Zero.
  Env_parabola_coordinate() = default;

  /// Converts a built-in or rational number exactly.
  /// \exception Dynamic_envelope_error if it is not finite.
  template <
      class Number CGAL_DYNAMIC_ENVELOPE_2_IF(internal::envelope::is_number_for<Field, Number>)>
  Env_parabola_coordinate(const Number& x)
      : m_exact(Field(internal::envelope::exactly<Field>(x))),
        m_estimate(internal::envelope::enclose(m_exact.a0()))
  {
  }

  /// \cond
  Env_parabola_coordinate(Exact exact, const Estimate& estimate)
      : m_exact(std::move(exact)), m_estimate(estimate)
  {
  }
  /// \endcond

  /// Returns the number as a `Sqrt_extension`, whose `a0()`, `a1()` and `root()` are p, q and r.
  ///
  /// \warning Its arithmetic needs operands with the same r, or rational ones. The x and y of one point
  /// are such a pair, but the coordinates of two vertices are not. %CGAL checks this only without
  /// `NDEBUG`, and otherwise returns a wrong number. To compute with several vertices, convert them to
  /// a type that has square roots, such as the `CORE::Expr` of `<CGAL/CORE_Expr.h>`:
  /// \code
  /// const auto real = [](const auto& coordinate) {
  ///   const auto part = [](const auto& rational) {
  ///     return CORE::Expr(CORE::BigRat(boost::lexical_cast<std::string>(rational)));
  ///   };
  ///   const auto& x = coordinate.exact();
  ///   return part(x.a0()) + part(x.a1()) * CGAL::sqrt(part(x.root()));
  /// };
  /// const CORE::Expr length = real(edge.target().x()) - real(edge.source().x());
  /// \endcode
  const Exact& exact() const { return m_exact; }

  /// Returns the nearest `double` or `float`, or the exact value if `T` is an integer type.
  /// \exception Dynamic_envelope_error if `T` is an integer type that cannot hold the number.
  template <class T>
  T as() const
  {
    using namespace internal::envelope;
    return compared_as<T, Field>([this](const Field& x) { return m_exact.compare(x); },
                                 Bounds::of(m_estimate));
  }

  /// Returns `as<double>()`.
  explicit operator double() const { return as<double>(); }

  /// Returns whether the two numbers are equal.
  friend bool operator==(const Env_parabola_coordinate& x, const Env_parabola_coordinate& y)
  {
    return x.m_exact.compare(y.m_exact) == EQUAL;
  }

  /// Returns whether `x` is less than `y`.
  friend bool operator<(const Env_parabola_coordinate& x, const Env_parabola_coordinate& y)
  {
    return x.m_exact.compare(y.m_exact) == SMALLER;
  }

  /// Writes the nearest `double`.
  friend std::ostream& operator<<(std::ostream& os, const Env_parabola_coordinate& x)
  {
    return os << x.template as<double>();
  }

private:
  Exact m_exact;
  Estimate m_estimate;
};

/// \cond
template <class NT>
class Real_embeddable_traits<Env_parabola_coordinate<NT>>
    : public INTERN_RET::Real_embeddable_traits_base<Env_parabola_coordinate<NT>, Tag_true>
{
public:
  struct To_interval : cpp98::unary_function<Env_parabola_coordinate<NT>, std::pair<double, double>>
  {
    std::pair<double, double> operator()(const Env_parabola_coordinate<NT>& x) const
    {
      constexpr double infinity = std::numeric_limits<double>::infinity();
      const auto rounded = static_cast<double>(x);
      if (std::isfinite(rounded) && x == rounded)
        return {rounded, rounded};
      return {std::nextafter(rounded, -infinity), std::nextafter(rounded, infinity)};
    }
  };
};
/// \endcond

/// \ingroup PkgDynamicEnvelope2Traits
/// The point type of `Env_parabola_traits_2`. It holds a query point, an end of a curve, or a crossing
/// of two curves, all exactly.
///
/// A crossing keeps the coefficients of its curves, and an estimate of its x. If `NT` is built in,
/// making and copying a point allocate nothing. The exact coordinates are computed when they are
/// asked for, with a constant number of operations on rationals.
template <class NT>
class Env_parabola_point_2
{
  using Root = internal::envelope::Quadratic_root<NT>;
  using Polynomial = internal::envelope::Quadratic<NT>;
  using Estimate = internal::envelope::Loose_estimate;

public:
  /// The origin.
  Env_parabola_point_2() : m_x(NT()) {}

  /// The point `(x, y)`. Arguments of other types are converted exactly. If `NT` is a built-in
  /// integer type, floating-point arguments do not compile.
  /// \exception Dynamic_envelope_error if an argument is not finite, or if `NT` cannot hold it.
  template <class X,
            class Y CGAL_DYNAMIC_ENVELOPE_2_IF(internal::envelope::are_numbers_for<NT, X, Y>)>
  Env_parabola_point_2(const X& x, const Y& y)
      : m_x(internal::envelope::finite<NT>(internal::envelope::exactly<NT>(x))),
        m_y{NT(), NT(), internal::envelope::finite<NT>(internal::envelope::exactly<NT>(y))}
  {
  }

  /// Returns the exact x-coordinate.
  Env_parabola_coordinate<NT> x() const
  {
    return {m_x.exact_value(Root::identity()), closer(m_x.fine_value(nullptr), m_x.estimate())};
  }

  /// Returns the exact y-coordinate.
  Env_parabola_coordinate<NT> y() const
  {
    const Estimate rough = internal::envelope::estimate_of_gap(m_y, Polynomial())(m_x.estimate());
    return {m_x.exact_value(m_y), closer(m_x.fine_value(&m_y), rough)};
  }

  /// Returns `x().as<T>()`, such as the nearest `double`. From built-in numbers to `double` or `float`
  /// it is much faster, because it seldom needs rationals.
  template <class T>
  T x_as() const
  {
    if constexpr (std::is_floating_point_v<T>)
      if (const auto quick = m_x.fine_value(nullptr).template nearest<T>())
        return *quick;
    return x().template as<T>();
  }

  /// Returns `y().as<T>()`, in the same way.
  template <class T>
  T y_as() const
  {
    if constexpr (std::is_floating_point_v<T>)
      if (const auto quick = m_x.fine_value(&m_y).template nearest<T>())
        return *quick;
    return y().template as<T>();
  }

  /// Returns whether both coordinates are equal.
  bool operator==(const Env_parabola_point_2& q) const { return compare_xy(q) == EQUAL; }
  /// Returns whether a coordinate differs.
  bool operator!=(const Env_parabola_point_2& q) const { return !(*this == q); }

  /// Writes `x y`, each as the nearest `double`.
  friend std::ostream& operator<<(std::ostream& os, const Env_parabola_point_2& p)
  {
    return os << p.x() << ' ' << p.y();
  }

private:
  template <class>
  friend class Env_parabola_2;
  template <class>
  friend class Env_parabola_traits_2;

  Env_parabola_point_2(Root x, Polynomial y) : m_x(std::move(x)), m_y(std::move(y)) {}

  static Estimate closer(const internal::envelope::Fine_estimate& fine, const Estimate& rough)
  {
    return fine.error < rough.error && !std::isnan(fine.coarse().value) ? fine.coarse() : rough;
  }

  Comparison_result compare_xy(const Env_parabola_point_2& q) const
  {
    const Comparison_result order = m_x.compare(q.m_x);
    return order != EQUAL ? order : m_x.compare_values(m_y, q.m_y);
  }

  Root m_x;
  Polynomial m_y; // its value at m_x is the height
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_ENV_PARABOLA_POINT_2_H
