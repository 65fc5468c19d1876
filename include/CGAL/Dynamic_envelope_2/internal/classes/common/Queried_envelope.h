// SPDX-License-Identifier: GPL-3.0-or-later

// The public queries that the three envelope classes have alike: at one x, of single edges, and for optima.
// The manual shows them on each class's page. They only convert arguments and results; a view of the state
// answers them, and writes nothing.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_QUERIED_ENVELOPE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_QUERIED_ENVELOPE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Envelope_container.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Optimum_search.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <vector>

namespace CGAL::internal::envelope {

// `Queries` provides intervals_if_inserted(curve), edges_to_optimize(window, goal), and
// with_finder(use), which returns use(finder). Each member of a finder returns a whole edge or nothing:
//   outermost(d), beside(edge, d), at(point), find(pred)
template <class Derived, class Queries>
class Queried_envelope : public Envelope_container<Derived, Queries>
{
  /// \cond
  using Base = Envelope_container<Derived, Queries>;

protected:
  using Base::queries;

public:
  using Base::Base;
  using typename Base::Curve_handle, typename Base::Edge, typename Base::Point_2,
      typename Base::Side_tag, typename Base::Traits_2, typename Base::X_monotone_curve_2;
  /// \endcond

  /// \name Types
  /// @{

  /// The two ends that an edge has or would have.
  using Edge_ends = CGAL::Dynamic_envelope_ends_2<Traits_2>;
  /// The answer of `minimize()` and `maximize()`.
  using Optimum = CGAL::Dynamic_envelope_optimum_2<Traits_2, Curve_handle>;

  /// @}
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

  /// \name Single edges
  /// An edge that these return is whole, and equal to the one in `edges()`. With n curves, each takes
  /// O(log n), but in `Dynamic_pseudo_segment_envelope_2`, which stores no edges, the time of `edges()`.
  /// @{

  /// Returns the leftmost edge, or nothing if the envelope is empty.
  std::optional<Edge> first_edge() const
  {
    return queries().with_finder([](const auto& finder) { return finder.outermost(LEFT); });
  }

  /// Returns the rightmost edge, or nothing if the envelope is empty.
  std::optional<Edge> last_edge() const
  {
    return queries().with_finder([](const auto& finder) { return finder.outermost(RIGHT); });
  }

  /// Returns the edge after `edge`, also across a gap, or nothing after the last. A clipped edge stands
  /// for the whole one.
  /// \pre `edge` is an edge of this envelope, and there has been no update since it was made.
  std::optional<Edge> next_edge(const Edge& edge) const { return beside(edge, RIGHT); }

  /// Does the same for the edge before `edge`.
  std::optional<Edge> previous_edge(const Edge& edge) const { return beside(edge, LEFT); }

  /// Returns an edge that has the envelope's point at `x`, which is given as for `locate()`, or nothing if no
  /// curve is defined there.
  template <class X = Point_2 CGAL_DYNAMIC_ENVELOPE_2_IF(is_place<Traits_2, X>)>
  std::optional<Edge> edge_at(const X& x) const
  {
    const auto& p = query_point<Traits_2>(x);
    return queries().with_finder([&](const auto& finder) { return finder.at(p); });
  }

  /// Returns the first edge for which `pred(edge)` is true, or nothing if there is none. It bisects, and
  /// so calls `pred` O(log n) times. To make the edge for one call takes up to O(log n).
  /// \pre From left to right, `pred` is false on some edges, or none, and true on all the others.
  template <class Predicate>
  std::optional<Edge> find_edge(Predicate pred) const
  {
    const auto holds = [&pred](const Edge& edge) { return static_cast<bool>(pred(edge)); };
    return queries().with_finder([&](const auto& finder) { return finder.find(holds); });
  }

  /// Returns, from left to right, the ends of the edges that `curve` would have if it were inserted
  /// now. So the result is empty if the curve would be hidden. It is valid until the envelope is changed
  /// or destroyed. `Dynamic_curve_envelope_2` also takes time for each edge in the curve's x-range, but for
  /// those that clearly hide the curve, and so \ref limits_curve_updates "can be far slower" than an insertion.
  /// \exception Dynamic_envelope_error as for `insert()`.
  std::vector<Edge_ends> intervals_if_inserted(const X_monotone_curve_2& curve) const
  {
    return queries().intervals_if_inserted(curve);
  }

  /// @}
  /// \name The lowest and the highest point
  /// These serve lines, parabolas, and a kernel's segments, rays and polylines. For n lines in a
  /// `Dynamic_envelope_2` they take O(log n). Otherwise they take the time of `edges()` over the range, and
  /// O(1) for each piece of a polyline that is on the envelope there.
  /// @{

  /// Returns the lowest point of the envelope.
  Optimum minimize() const { return optimize({}, SMALLER); }

  /// Returns the highest point of the envelope.
  Optimum maximize() const { return optimize({}, LARGER); }

  /// Returns the lowest point over a closed interval, which is given as for `edges(from, to)`.
  /// \exception Dynamic_envelope_error if `from` is right of `to`.
  template <class From = Point_2,
            class To = Point_2 CGAL_DYNAMIC_ENVELOPE_2_IF(are_ends<Traits_2, From, To>)>
  Optimum minimize(const From& from, const To& to) const
  {
    return optimize(Base::window(from, to), SMALLER);
  }

  /// Returns the highest point over such an interval.
  template <class From = Point_2,
            class To = Point_2 CGAL_DYNAMIC_ENVELOPE_2_IF(are_ends<Traits_2, From, To>)>
  Optimum maximize(const From& from, const To& to) const
  {
    return optimize(Base::window(from, to), LARGER);
  }

  /// @}

  /// \cond
private:
  std::optional<Edge> beside(const Edge& edge, Direction d) const
  {
    CGAL_precondition_msg(edge.handle() != nullptr, "the edge has a null handle");
    return queries().with_finder([&](const auto& finder) { return finder.beside(edge, d); });
  }

  Optimum optimize(const Window<typename Queries::State::Point>& window,
                   Comparison_result goal) const
  {
    return Optimum_search<Traits_2, Curve_handle>::run(
        this->m_state.adaptor(), queries().edges_to_optimize(window, goal), goal);
  }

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
