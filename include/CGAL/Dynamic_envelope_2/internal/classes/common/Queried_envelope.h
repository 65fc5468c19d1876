// SPDX-License-Identifier: GPL-3.0-or-later

// The public queries at one x that the three envelope classes have alike. The manual shows them on
// each class's page. They only convert arguments and results; a view of the state answers them, and
// writes nothing.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_QUERIED_ENVELOPE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_QUERIED_ENVELOPE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Envelope_container.h>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <vector>

namespace CGAL::internal::envelope {

template <class Derived, class Queries>
class Queried_envelope : public Envelope_container<Derived, Queries>
{
  /// \cond
  using Base = Envelope_container<Derived, Queries>;

protected:
  using Base::queries;

public:
  using Base::Base;
  using typename Base::Curve_handle, typename Base::Point_2, typename Base::Side_tag,
      typename Base::Traits_2, typename Base::X_monotone_curve_2;
  /// \endcond

  /// \name The curves at one x
  /// Each of these takes `x` as a point, whose height is ignored. Where the traits allow it, `x` may also be a
  /// \ref envelope_plain_x "plain number", or the point of an end of one of the envelope's edges. They throw
  /// `Dynamic_envelope_error` for an x that is NaN or infinite.
  /// @{

  /// Returns a curve that is on the envelope at `x`, or a null handle if no curve is defined there. If
  /// several are, the \ref envelope_ties "rules for ties" say which.
  template <class X = Point_2 CGAL_DYNAMIC_ENVELOPE_2_IF(is_place<Traits_2, X>)>
  Curve_handle locate(const X& x) const
  {
    return queries().locate(query_point<Traits_2>(x));
  }

  /// Writes `locate(x)` to `out` for each `x` of a range. On a large `Dynamic_envelope_2` this is
  /// several times faster than a loop, and faster still if the range is sorted.
  template <class InputIterator, class OutputIterator>
  OutputIterator locate(InputIterator first, InputIterator last, OutputIterator out) const
  {
    queries().locate_each(
        first, last, [](const auto& x) { return query_point<Traits_2>(x); }, writer(out));
    return out;
  }

  /// Writes the handles of all curves that are on the envelope at `x`. `Dynamic_envelope_2` writes them in
  /// no particular order, and the other classes write the oldest first.
  template <class X = Point_2,
            class OutputIterator CGAL_DYNAMIC_ENVELOPE_2_IF(is_place<Traits_2, X>)>
  OutputIterator locate_all(const X& x, OutputIterator out) const
  {
    queries().locate_all(query_point<Traits_2>(x), writer(out));
    return out;
  }

  /// Writes the handles of the `k` best curves at `x`, the best first: the lowest for a lower envelope, and
  /// the highest for an upper one. It writes fewer if fewer are defined there. Curves of equal height come
  /// in no particular order. With n curves it takes O((k + 1) log² n).
  template <class X = Point_2,
            class OutputIterator CGAL_DYNAMIC_ENVELOPE_2_IF(is_place<Traits_2, X>)>
  OutputIterator best_curves(const X& x, std::size_t k, OutputIterator out) const
  {
    const std::vector<Curve_handle> found = queries().best_curves(query_point<Traits_2>(x), k);
    return std::copy(found.begin(), found.end(), out);
  }

  /// @}
  /// \name Heights as numbers
  /// These take a \ref envelope_plain_x "plain number" as x. They serve lines, parabolas, functions,
  /// the curves of \ref envelope_traits "CGAL's traits classes", and any curves that have a member
  /// `value_at(x)`. For a polycurve of m pieces, they take O(log m) more than is stated.
  /// @{

  /// Returns the height of the envelope at `x`, at the cost of `locate()`. For lines and parabolas it
  /// is an exact rational, and for functions it has the function's own type. For a kernel's curves it
  /// is an `FT`; a kernel of doubles gets the exact height, rounded once. It is a `CoordNT` for
  /// `Arr_circle_segment_traits_2`, an `Algebraic` for conic arcs and Bézier curves, and a `Rational` for rational
  /// functions. Algebraic curves and the circular kernel's arcs have only `value_as()`.
  /// \exception std::domain_error if no curve is defined at `x`.
  template <class Number>
  auto value_at(const Number& x) const
  {
    const auto p = value_point<Traits_2>(x);
    return height_at(this->m_state.adaptor(), curve_at(p), x, p);
  }

  /// Returns that height as a built-in number: the nearest `double` or `float`, or the exact integer.
  /// For lines with built-in coefficients it allocates nothing, and adds a few nanoseconds to `locate()`.
  /// For the curves that have no `value_at()`, it compares about 64 points with the curve.
  /// \exception std::domain_error if no curve is defined at `x`.
  /// \exception Dynamic_envelope_error if `T` is an integer type that cannot hold the height.
  template <class T, class Number>
  T value_as(const Number& x) const
  {
    const auto p = value_point<Traits_2>(x);
    return height_as<T>(this->m_state.adaptor(), curve_at(p), x, p);
  }

  /// Returns the height at `x` of one curve, such as one of `best_curves()`, in O(1).
  /// \pre `h` is a valid handle of this envelope.
  /// \exception std::domain_error if the curve is not defined at `x`.
  template <class Number>
  auto value_at(Curve_handle h, const Number& x) const
  {
    const auto p = value_point<Traits_2>(x);
    return height_at(this->m_state.adaptor(), defined_at(*h, p), x, p);
  }

  /// Returns the same as a built-in number, as `value_as(x)` does.
  template <class T, class Number>
  T value_as(Curve_handle h, const Number& x) const
  {
    const auto p = value_point<Traits_2>(x);
    return height_as<T>(this->m_state.adaptor(), defined_at(*h, p), x, p);
  }

  /// @}
  /// \name Comparing a point with the curves
  /// The height of the point matters here, so a plain number does not do. With `Env_line_traits_2`,
  /// the point may also be an `Exact_point_2`, such as the end of an edge.
  /// @{

  /// Returns `SMALLER`, `EQUAL` or `LARGER` as `p` is below, on or above the envelope, at the cost of
  /// `locate()`. Where no curve is defined, a lower envelope is above every point and an upper one
  /// below.
  template <class Point = Point_2 CGAL_DYNAMIC_ENVELOPE_2_IF(is_point<Traits_2, Point>)>
  Comparison_result compare_y_at_x(const Point& p) const
  {
    return oriented<Side_tag>(queries().compare_y(query_point<Traits_2>(p)));
  }

  /// For a lower envelope: writes the handles of all curves that pass through `p` or below it, in the
  /// order of `locate_all()`.
  template <class Point = Point_2,
            class OutputIterator CGAL_DYNAMIC_ENVELOPE_2_IF(is_point<Traits_2, Point>)>
  OutputIterator curves_below(const Point& p, OutputIterator out) const
  {
    return write_beyond<Lower_envelope_tag>(p, out);
  }

  /// For an upper envelope: does the same for the curves that pass through `p` or above it.
  template <class Point = Point_2,
            class OutputIterator CGAL_DYNAMIC_ENVELOPE_2_IF(is_point<Traits_2, Point>)>
  OutputIterator curves_above(const Point& p, OutputIterator out) const
  {
    return write_beyond<Upper_envelope_tag>(p, out);
  }

  /// @}

  /// \cond
private:
  template <class OutputIterator>
  static auto writer(OutputIterator& out)
  {
    return [&out](const Curve_handle& h) { *out++ = h; };
  }

  template <class Asked, class Point, class OutputIterator>
  OutputIterator write_beyond(const Point& p, OutputIterator out) const
  {
    static_assert(std::is_same_v<Side_tag, Asked>,
                  "a lower envelope has curves_below(), and an upper one curves_above()");
    queries().curves_beyond(query_point<Traits_2>(p), writer(out));
    return out;
  }

  template <class Point>
  const X_monotone_curve_2& curve_at(const Point& p) const
  {
    const Curve_handle best = queries().locate(p);
    if (!best)
      throw std::domain_error(this->empty() ? "an empty envelope has no value"
                                            : "x is outside the range of every curve");
    return *best;
  }

  template <class Point>
  const X_monotone_curve_2& defined_at(const X_monotone_curve_2& curve,
                                       [[maybe_unused]] const Point& p) const
  {
    if constexpr (std::is_same_v<Point,
                                 typename Queries::State::Point>) // only lines have finer points
      if (!this->m_state.adaptor().is_defined_at(curve, p))
        throw std::domain_error("x is outside the range of the curve");
    return curve;
  }
  /// \endcond
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_QUERIED_ENVELOPE_H
