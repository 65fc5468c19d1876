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

#include <CGAL/Iterator_range.h>

#include <cstddef>
#include <initializer_list>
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
  using Traits_2 = typename State::Traits;    ///< The traits class.
  using Side_tag = typename State::Side;      ///< Says which envelope is kept.
  using Point_2 = typename Traits_2::Point_2; ///< The point type.
  using X_monotone_curve_2 = typename Traits_2::X_monotone_curve_2; ///< The curve type.

  /// Refers to a curve in the envelope: `*h` and `h->` give the curve, read-only. It is null, and
  /// converts to `false`, when default-constructed. It has `==`, `<` and `std::hash`, and is valid
  /// until its curve is removed, also across a move or swap of the envelope. After that it can
  /// still be compared and hashed.
  using Curve_handle = typename State::Curve_handle;

  /// A forward iterator over curves that converts to `Curve_handle`. Any update invalidates it.
  using Curve_iterator = envelope::Curve_iterator<typename State::Position, Curve_handle, false>;

  /// A forward iterator over handles. Any update invalidates it.
  using Handle_iterator = envelope::Curve_iterator<typename State::Position, Curve_handle, true>;

  /// A random-access range of `Edge`, with `size()`, `[]`, `front()` and `back()`. The edges live as
  /// long as the range or one of its iterators.
  using Edge_range = envelope::Shared_range<Dynamic_envelope_edge_2<Traits_2, Curve_handle>>;
  using Edge = CGAL::Dynamic_envelope_edge_2<Traits_2, Curve_handle>; ///< A piece of the envelope.
  using size_type = std::size_t;                                      ///< The type of `size()`.

  /// Lists of points. They are `Point_2`, or for `Env_line_traits_2` its `Exact_point_2`.
  using Polylines = std::vector<std::vector<typename Edge::End::Point_2>>;
  /// @}

  /// \name Creation
  /// A copy has handles of its own, and uses the same traits object. A move takes O(1), does not throw,
  /// and leaves an empty envelope behind.
  /// @{

  /// Makes an empty envelope with a default-constructed traits object.
  Envelope_container() : Base(Traits_holder<Traits_2>()) {}

  /// Makes an empty envelope that uses `*traits`, which must outlive it and its copies.
  explicit Envelope_container(const Traits_2* traits) : Base(Traits_holder<Traits_2>(traits)) {}

  /// Makes the envelope of a range of x-monotone curves.
  template <class InputIterator>
  Envelope_container(InputIterator first, InputIterator last) : Envelope_container()
  {
    this->insert(first, last);
  }

  /// Makes the envelope of a range of x-monotone curves, using `*traits`.
  template <class InputIterator>
  Envelope_container(InputIterator first, InputIterator last, const Traits_2* traits)
      : Envelope_container(traits)
  {
    this->insert(first, last);
  }

  /// Makes the envelope of a list of x-monotone curves in braces.
  Envelope_container(std::initializer_list<X_monotone_curve_2> list)
      : Envelope_container(list.begin(), list.end())
  {
  }

  /// Makes the envelope of a list of x-monotone curves in braces, using `*traits`.
  Envelope_container(std::initializer_list<X_monotone_curve_2> list, const Traits_2* traits)
      : Envelope_container(list.begin(), list.end(), traits)
  {
  }

  /// @}
  /// \name Updates
  /// @{

  /// Inserts a copy of `curve`, and returns its handle. Equal and overlapping curves may coexist. The
  /// class's description gives the cost of each update, and says which curves it can hold.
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
  /// \name The whole envelope
  /// @{

  /// Returns the edges from left to right. An *edge* is a longest piece of the envelope that lies on
  /// one curve; where curves overlap, the \ref envelope_ties "rules for ties" say which. An edge is a
  /// single point only where its neighbours do not reach the envelope, as at the tip of a vertical
  /// segment.
  Edge_range edges() const { return share(queries().edges({})); }

  /// Returns the edges over the closed interval from `from` to `to`, clipped to it. An edge that has only
  /// its end in the interval is left out if another edge gives the envelope's point at that x.
  ///
  /// The ends are two points, of which only the x counts, or two \ref envelope_plain_x "plain numbers". In
  /// place of a number, `std::nullopt` or an empty `std::optional` leaves a side unbounded. Unless the traits
  /// take integers only, so do `-INFINITY` as `from` and `INFINITY` as `to`. An end that is clipped at a
  /// number has the point (x, 0).
  /// \exception Dynamic_envelope_error if `from` is right of `to`.
  template <class From = Point_2,
            class To = Point_2 CGAL_DYNAMIC_ENVELOPE_2_IF(are_ends<Traits_2, From, To>)>
  Edge_range edges(const From& from, const To& to) const
  {
    return share(queries().edges(window(from, to)));
  }

  /// Returns the graph of an envelope of lines, rays, segments or polylines, from left to right, as one
  /// list of points for each stretch between gaps. A jump is a vertical step, and there is no point
  /// where the graph runs straight on, not even where it passes from one curve to another. With a
  /// kernel of doubles, each point is the exact one, rounded once. It takes the time of `edges()`, and
  /// O(1) for each piece of a polyline that is on the envelope.
  /// \exception Dynamic_envelope_error if the envelope is unbounded.
  Polylines polylines() const { return polylines_of(this->m_state.adaptor(), edges()); }

  /// Returns the same over a closed interval, which is given as for `edges(from, to)`.
  template <class From = Point_2,
            class To = Point_2 CGAL_DYNAMIC_ENVELOPE_2_IF(are_ends<Traits_2, From, To>)>
  Polylines polylines(const From& from, const To& to) const
  {
    return polylines_of(this->m_state.adaptor(), edges(from, to));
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
  Queries queries() const { return {this->m_state}; }

  template <class From, class To>
  auto window(const From& from, const To& to) const
  {
    return window_between(this->m_state.adaptor(), from, to);
  }

  /// \endcond
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_ENVELOPE_CONTAINER_H
