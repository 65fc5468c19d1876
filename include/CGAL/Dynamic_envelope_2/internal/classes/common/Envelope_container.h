// SPDX-License-Identifier: GPL-3.0-or-later

// The public members that the three envelope classes have alike, with their reference text, which
// the manual shows on each class's page.
//
// This class only converts arguments and results. The state does the updates, and a view of the
// state answers the queries, on points as the package computes with them.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_ENVELOPE_CONTAINER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_ENVELOPE_CONTAINER_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Container.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Shared_range.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/polylines.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/stretches.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/curve_values.h>

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Iterator_range.h>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <vector>

namespace CGAL::internal::envelope {

// Beyond what Container needs, `Queries::State` provides Traits, Side, Adaptor, Curve_handle, traits(),
// adaptor(), insert(curve), remove(h), replace(h, curve), and first(), the Position of its first curve.
template <class Derived, class Queries>
class Envelope_container : public Container<Derived, typename Queries::State>
{
  /// \cond
  using State = typename Queries::State;
  using Base = Container<Derived, State>;

public:
  using Base::insert;
  /// \endcond

  /// \name Types
  /// @{
#ifdef DOXYGEN_RUNNING
  using Traits_2 = Traits;                               ///< The traits class.
  using Side_tag = Side;                                 ///< Says which envelope is kept.
  using Point_2 = Traits::Point_2;                       ///< The point type.
  using X_monotone_curve_2 = Traits::X_monotone_curve_2; ///< The curve type.

  /// Refers to a curve in the envelope: `*h` and `h->` give the curve, read-only. It is null, and
  /// converts to `false`, when default-constructed. It has `==`, `<` and `std::hash`, and is valid
  /// until its curve is removed, also across a move or swap of the envelope. After that it can
  /// still be compared and hashed.
  using Curve_handle = unspecified_type;

  /// A forward iterator over curves that converts to `Curve_handle`. Any update invalidates it.
  using Curve_iterator = unspecified_type;

  /// A forward iterator over handles. Any update invalidates it.
  using Handle_iterator = unspecified_type;

  /// A random-access range of `Edge`, with `size()`, `[]`, `front()` and `back()`. The edges live as
  /// long as the range or one of its iterators.
  using Edge_range = unspecified_type;
#else
  using Traits_2 = typename State::Traits;
  using Side_tag = typename State::Side;
  using Point_2 = typename Traits_2::Point_2;
  using X_monotone_curve_2 = typename Traits_2::X_monotone_curve_2;
  using Curve_handle = typename State::Curve_handle;
  using Curve_iterator = envelope::Curve_iterator<typename State::Position, Curve_handle, false>;
  using Handle_iterator = envelope::Curve_iterator<typename State::Position, Curve_handle, true>;
  using Edge_range = Shared_range<Dynamic_envelope_edge_2<Traits_2, Curve_handle>>;
#endif
  using Edge = CGAL::Dynamic_envelope_edge_2<Traits_2, Curve_handle>; ///< A piece of the envelope.
  using size_type = std::size_t;                                      ///< The type of `size()`.

  /// Lists of points. They are `Point_2`, or for `Env_line_traits_2` its `Exact_point_2`.
  using Polylines = std::vector<std::vector<typename Edge::End::Point_2>>;
  /// @}

  /// \name Updates
  /// The class's description gives their costs, and the curves that it can hold.
  /// @{

  /// Inserts a copy of `curve`, and returns its handle. Equal and overlapping curves may coexist.
  /// \exception Dynamic_envelope_error if the class cannot hold the curve, if one of its numbers is
  /// not finite, or if the update notices a \ref envelope_violations "broken precondition".
  Curve_handle insert(const X_monotone_curve_2& curve) { return this->m_state.insert(curve); }

  /// Removes a curve.
  /// \pre `h` is a valid handle of this envelope.
  /// \exception Dynamic_envelope_error if the update notices a broken precondition.
  void remove(Curve_handle h) { this->m_state.remove(h); }

  /// Makes `h` refer to a copy of `curve`. In a tie, it counts as newly inserted.
  /// \pre `h` is a valid handle of this envelope.
  /// \exception Dynamic_envelope_error as for `insert()`.
  void replace(Curve_handle h, const X_monotone_curve_2& curve) { this->m_state.replace(h, curve); }

  /// @}
  /// \name The curves at one x
  /// Each of these takes the x as a point, whose height is ignored. Where the traits allow it, each also
  /// takes a \ref envelope_plain_x "plain number", or an end of one of the envelope's edges. They throw
  /// `Dynamic_envelope_error` for an x that is NaN or infinite.
  /// @{

  /// Returns a curve that is on the envelope at the x of `p`, or a null handle if no curve is defined
  /// there. If several are, the \ref envelope_ties "rules for ties" say which.
  Curve_handle locate(const Point_2& p) const { return queries().locate(inward(p)); }

  /// Does the same for a plain number or the end of an edge.
  template <class X CGAL_DYNAMIC_ENVELOPE_2_IF(is_other_place<Traits_2, X>)>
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

  /// Writes the handles of all curves that are on the envelope at the x of `p`. `Dynamic_envelope_2`
  /// writes them in no particular order, and the other classes write the oldest first.
  template <class OutputIterator>
  OutputIterator locate_all(const Point_2& p, OutputIterator out) const
  {
    queries().locate_all(inward(p), writer(out));
    return out;
  }

  /// Does the same for a plain number or the end of an edge.
  template <class X, class OutputIterator CGAL_DYNAMIC_ENVELOPE_2_IF(is_other_place<Traits_2, X>)>
  OutputIterator locate_all(const X& x, OutputIterator out) const
  {
    queries().locate_all(query_point<Traits_2>(x), writer(out));
    return out;
  }

  /// Writes the handles of the `k` best curves at the x of `p`, the best first: the lowest for a lower
  /// envelope, and the highest for an upper one. It writes fewer if fewer are defined there. Curves
  /// of equal height come in no particular order. With n curves it takes O((k + 1) log² n).
  template <class OutputIterator>
  OutputIterator best_curves(const Point_2& p, std::size_t k, OutputIterator out) const
  {
    const std::vector<Curve_handle> found = queries().best_curves(inward(p), k);
    return std::copy(found.begin(), found.end(), out);
  }

  /// Does the same for a plain number or the end of an edge.
  template <class X, class OutputIterator CGAL_DYNAMIC_ENVELOPE_2_IF(is_other_place<Traits_2, X>)>
  OutputIterator best_curves(const X& x, std::size_t k, OutputIterator out) const
  {
    const std::vector<Curve_handle> found = queries().best_curves(query_point<Traits_2>(x), k);
    return std::copy(found.begin(), found.end(), out);
  }

  /// @}
  /// \name Heights as numbers
  /// These take a \ref envelope_plain_x "plain number" as x. They serve lines, parabolas, functions,
  /// a kernel's segments, rays and polylines, and any curves that have a member `value_at(x)`. For a
  /// polyline of m pieces, they take O(log m) more than is stated.
  /// @{

  /// Returns the height of the envelope at `x`, at the cost of `locate()`. For lines and parabolas it
  /// is an exact rational, and for functions it has the function's own type. For a kernel's curves it
  /// is an `FT`; a kernel of doubles gets the exact height, rounded once.
  /// \exception std::domain_error if no curve is defined at `x`.
  template <class Number>
  auto value_at(const Number& x) const
  {
    const auto p = value_point<Traits_2>(x);
    return height_at(this->m_state.adaptor(), curve_at(p), x, p);
  }

  /// Returns that height as a built-in number: the nearest `double` or `float`, or the exact integer.
  /// For lines with built-in coefficients it allocates nothing, and adds a few nanoseconds to `locate()`.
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
  Comparison_result compare_y_at_x(const Point_2& p) const
  {
    return oriented<Side_tag>(queries().compare_y(inward(p)));
  }

  /// For a lower envelope: writes the handles of all curves that pass through `p` or below it, in the
  /// order of `locate_all()`.
  template <class OutputIterator>
  OutputIterator curves_below(const Point_2& p, OutputIterator out) const
  {
    return write_beyond<Lower_envelope_tag>(inward(p), out);
  }

  /// For an upper envelope: does the same for the curves that pass through `p` or above it.
  template <class OutputIterator>
  OutputIterator curves_above(const Point_2& p, OutputIterator out) const
  {
    return write_beyond<Upper_envelope_tag>(inward(p), out);
  }

  /// @}

  /// \cond
  template <class Finer, class = std::enable_if_t<is_finer_point<Traits_2, Finer>>>
  Comparison_result compare_y_at_x(const Finer& p) const
  {
    return oriented<Side_tag>(queries().compare_y(p));
  }

  template <class Finer, class OutputIterator,
            class = std::enable_if_t<is_finer_point<Traits_2, Finer>>>
  OutputIterator curves_below(const Finer& p, OutputIterator out) const
  {
    return write_beyond<Lower_envelope_tag>(p, out);
  }

  template <class Finer, class OutputIterator,
            class = std::enable_if_t<is_finer_point<Traits_2, Finer>>>
  OutputIterator curves_above(const Finer& p, OutputIterator out) const
  {
    return write_beyond<Upper_envelope_tag>(p, out);
  }
  /// \endcond

  /// \name The whole envelope
  /// @{

  /// Returns the edges from left to right. An *edge* is a longest piece of the envelope that lies on one
  /// curve; of curves that overlap there, the oldest has it. An edge is a single point only where its
  /// neighbours do not reach the envelope, as at the tip of a vertical segment.
  Edge_range edges() const { return share(queries().edges({})); }

  /// Returns the edges over the closed interval from the x of `from` to the x of `to`, clipped to it.
  /// An edge that has only its end in the interval is left out if another edge gives the envelope's
  /// point at that x.
  /// \exception Dynamic_envelope_error if `from` is right of `to`.
  Edge_range edges(const Point_2& from, const Point_2& to) const
  {
    return share(queries().edges(make_window(this->m_state.adaptor(), inward(from), inward(to))));
  }

  /// Does the same for two \ref envelope_plain_x "plain numbers". Unless the traits take integers only,
  /// `from` may be minus infinity and `to` infinity. A clipped end has the point (x, 0).
  template <class From, class To CGAL_DYNAMIC_ENVELOPE_2_IF(
                            is_abscissa<Traits_2, From>&& is_abscissa<Traits_2, To>)>
  Edge_range edges(const From& from, const To& to) const
  {
    return share(queries().edges(window_between(this->m_state.adaptor(), from, to)));
  }

  /// Returns the graph of an envelope of lines, rays, segments or polylines, from left to right, as one
  /// list of points for each stretch between gaps. A jump is a vertical step, and there is no point
  /// where the graph runs straight on, not even where it passes from one curve to another. With a
  /// kernel of doubles, each point is the exact one, rounded once. It takes the time of `edges()`, and
  /// O(1) for each piece of a polyline that is on the envelope.
  /// \exception Dynamic_envelope_error if the envelope is unbounded.
  Polylines polylines() const { return polylines_of(edges()); }

  /// Returns the same over a closed interval, which is given as for `edges(from, to)`.
  Polylines polylines(const Point_2& from, const Point_2& to) const
  {
    return polylines_of(edges(from, to));
  }

  /// Does the same for two plain numbers.
  template <class From, class To CGAL_DYNAMIC_ENVELOPE_2_IF(
                            is_abscissa<Traits_2, From>&& is_abscissa<Traits_2, To>)>
  Polylines polylines(const From& from, const To& to) const
  {
    return polylines_of(edges(from, to));
  }

  /// Returns whether the curve has one of `edges()`. A curve that merely touches the envelope has
  /// none; `locate_all()` finds those.
  /// \pre `h` is a valid handle of this envelope.
  bool is_on_envelope(Curve_handle h) const { return queries().has_edge(h); }

  /// Replaces the contents of `diagram`, an `Envelope_diagram_1`, by what %CGAL's static functions
  /// build from the same curves, up to the order within its lists of curves. For
  /// `Env_line_traits_2`, the diagram's traits are its `Exact_traits`. A hidden curve can touch the
  /// envelope anywhere, so in general this costs as much as the static functions do.
  template <class Diagram>
  void export_diagram(Diagram& diagram) const
  {
    queries().export_diagram(diagram);
  }

  /// @}
  /// \name Access
  /// @{

  /// Returns the traits object in use.
  const Traits_2* traits() const noexcept { return &this->m_state.traits(); }

  /// Returns all curves, hidden ones too. The class's description gives their order and the cost.
  Iterator_range<Curve_iterator> curves() const
  {
    return {Curve_iterator(this->m_state.first()), Curve_iterator()};
  }

  /// Returns the handles of `curves()`, in the same order.
  Iterator_range<Handle_iterator> curve_handles() const
  {
    return {Handle_iterator(this->m_state.first()), Handle_iterator()};
  }

  /// Checks the data structure against the curves that it holds, in about O(n log n). To check that the
  /// curves meet the preconditions, call `check_dynamic_envelope_traits_2()`.
  bool is_valid() const { return queries().is_valid(); }

  /// @}

  /// \cond
protected:
  explicit Envelope_container(const Traits_holder<Traits_2>& traits) : Base(traits) {}

private:
  Queries queries() const { return {this->m_state}; }

  static decltype(auto) inward(const Point_2& p) { return State::Adaptor::Calls::inward(p); }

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
    queries().curves_beyond(p, writer(out));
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
    if constexpr (std::is_same_v<Point, typename State::Point>) // only lines have finer points
      if (!this->m_state.adaptor().is_defined_at(curve, p))
        throw std::domain_error("x is outside the range of the curve");
    return curve;
  }

  Polylines polylines_of(const Edge_range& found) const
  {
    return Polyline_builder<Traits_2, Side_tag>::of_edges(this->m_state.adaptor(), found);
  }
  /// \endcond
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_ENVELOPE_CONTAINER_H
