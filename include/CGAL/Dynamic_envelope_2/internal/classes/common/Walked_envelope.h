// SPDX-License-Identifier: GPL-3.0-or-later

// The public members that walk, search and optimize an envelope, which the three envelope classes have
// alike. The manual shows them on each class's page. They only convert arguments and results.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_WALKED_ENVELOPE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_WALKED_ENVELOPE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Queried_envelope.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Optimum_search.h>

#include <optional>
#include <vector>

namespace CGAL::internal::envelope {

// `Queries` provides intervals_if_inserted(curve), edges_to_optimize(window, goal), and
// with_finder(use), which returns use(finder). Each member of a finder returns a whole edge or nothing:
//   outermost(d), beside(edge, d), at(point), find(pred)
template <class Derived, class Queries>
class Walked_envelope : public Queried_envelope<Derived, Queries>
{
  /// \cond
  using Base = Queried_envelope<Derived, Queries>;

public:
  using Base::Base;
  using typename Base::Curve_handle, typename Base::Edge, typename Base::Point_2,
      typename Base::Traits_2, typename Base::X_monotone_curve_2;
  /// \endcond

  /// \name Types
  /// @{

  /// The two ends that an edge has or would have.
  using Edge_ends = CGAL::Dynamic_envelope_ends_2<Traits_2>;
  /// The answer of `minimize()` and `maximize()`.
  using Optimum = CGAL::Dynamic_envelope_optimum_2<Traits_2, Curve_handle>;

  /// @}
  /// \name Single edges
  /// An edge that these return is whole, and equal to the one in `edges()`. With n curves, each takes
  /// O(log n), but in `Dynamic_pseudo_segment_envelope_2`, which stores no edges, the time of `edges()`.
  /// @{

  /// Returns the leftmost edge, or nothing if the envelope is empty.
  std::optional<Edge> first_edge() const
  {
    return Base::queries().with_finder([](const auto& finder) { return finder.outermost(LEFT); });
  }

  /// Returns the rightmost edge, or nothing if the envelope is empty.
  std::optional<Edge> last_edge() const
  {
    return Base::queries().with_finder([](const auto& finder) { return finder.outermost(RIGHT); });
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
    return Base::queries().with_finder([&](const auto& finder) { return finder.at(p); });
  }

  /// Returns the first edge for which `pred(edge)` is true, or nothing if there is none. It bisects, and
  /// so calls `pred` O(log n) times. To make the edge for one call takes up to O(log n).
  /// \pre From left to right, `pred` is false on some edges, or none, and true on all the others.
  template <class Predicate>
  std::optional<Edge> find_edge(Predicate pred) const
  {
    const auto holds = [&pred](const Edge& edge) { return static_cast<bool>(pred(edge)); };
    return Base::queries().with_finder([&](const auto& finder) { return finder.find(holds); });
  }

  /// Returns, from left to right, the ends of the edges that `curve` would have if it were inserted
  /// now. So the result is empty if the curve would be hidden. It is valid until the envelope is changed
  /// or destroyed. `Dynamic_curve_envelope_2` also takes time for each edge in the curve's x-range, but for
  /// those that clearly hide the curve, as an insertion does.
  /// \exception Dynamic_envelope_error as for `insert()`.
  std::vector<Edge_ends> intervals_if_inserted(const X_monotone_curve_2& curve) const
  {
    return Base::queries().intervals_if_inserted(curve);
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
    return Base::queries().with_finder([&](const auto& finder) { return finder.beside(edge, d); });
  }

  Optimum optimize(const Window<typename Queries::State::Point>& window,
                   Comparison_result goal) const
  {
    return Optimum_search<Traits_2, Curve_handle>::run(
        this->m_state.adaptor(), Base::queries().edges_to_optimize(window, goal), goal);
  }
  /// \endcond
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_WALKED_ENVELOPE_H
