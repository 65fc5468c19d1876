// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_H
#define CGAL_DYNAMIC_ENVELOPE_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Envelope_container.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/Envelope_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/edge_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/point_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/validity.h>
#include <CGAL/Dynamic_envelope_2/tags.h>
#include <CGAL/Dynamic_envelope_2/version.h>

#include <stdexcept>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Classes
/// The lower or upper envelope of a changing set of lines, pseudo-lines or arcs.
///
/// The curves must keep to the \ref envelope_preconditions "preconditions": in short, no two cross
/// twice, and no x-range lies strictly inside another. For other x-ranges there is
/// `Dynamic_pseudo_segment_envelope_2`, and for any curves `Dynamic_curve_envelope_2`.
///
/// Costs are for the worst case and count predicates and tree steps; n is the number of curves and
/// h the number of edges. Space is O(n). As in `Compact_container`, the room of removed curves is
/// reused, and returned only when the envelope becomes empty. A range of m curves goes into an empty
/// envelope in a sort and O(m) more, and never takes more than O(m log² (n + m)). `curves()` follows
/// the \ref envelope_ties "order of curves".
///
/// An update that throws, for whatever reason, leaves the envelope and its handles as they were.
/// `const` members write nothing, so threads may share them \ref limits_threads "wherever the traits allow it".
/// A query with a coordinate that is NaN or infinite throws `Dynamic_envelope_error`.
///
/// \tparam Traits a model of `DynamicEnvelopeTraits_2`, or `Env_function_traits_2`.
/// \tparam Side `Lower_envelope_tag` or `Upper_envelope_tag`.
/// \tparam Layout `Implicit_layout_tag`, `Explicit_layout_tag` or `Amortized_layout_tag`. With the
/// last, the costs of updates are amortised, and members that look at hidden curves
/// \ref layouts_amortized "cost more".
template <class Traits, class Side = Lower_envelope_tag, class Layout = Implicit_layout_tag>
class Dynamic_envelope_2 : public internal::envelope::Envelope_container<
                               Dynamic_envelope_2<Traits, Side, Layout>,
                               internal::envelope::Envelope_tree<Traits, Side, Layout>>
{
  /// \cond
  using Base = typename Dynamic_envelope_2::Envelope_container;
  using Traits_holder = internal::envelope::Traits_holder<Traits>;
  using Base::inward;
  using Base::m_state;

public:
  using Base::edges, Base::insert, Base::locate, Base::locate_all;
  using typename Base::Curve_handle, typename Base::Edge_range, typename Base::Point_2,
      typename Base::X_monotone_curve_2;
  /// \endcond

  /// \name Creation
  /// A copy takes O(n), has handles of its own, and uses the same traits object. A move takes O(1),
  /// does not throw, and leaves an empty envelope behind.
  /// @{

  /// An empty envelope with a default-constructed traits object.
  Dynamic_envelope_2() : Base(Traits_holder()) {}

  /// An empty envelope that uses `*traits`, which must outlive it and its copies.
  explicit Dynamic_envelope_2(const Traits* traits) : Base(Traits_holder(traits)) {}

  /// The envelope of a range of curves.
  template <class InputIterator>
  Dynamic_envelope_2(InputIterator first, InputIterator last) : Dynamic_envelope_2()
  {
    insert(first, last);
  }

  /// The envelope of a range of curves, using `*traits`.
  template <class InputIterator>
  Dynamic_envelope_2(InputIterator first, InputIterator last, const Traits* traits)
      : Dynamic_envelope_2(traits)
  {
    insert(first, last);
  }

  /// @}
  /// \name Updates
  /// @{

  /// Inserts a copy of `curve` in O(log² n). Equal curves may coexist.
  /// \exception Dynamic_envelope_error if the curve is vertical, is not finite or has a vertical
  /// asymptote, or if the update sees a \ref envelope_violations "broken precondition".
  Curve_handle insert(const X_monotone_curve_2& curve) { return m_state.insert(curve); }

  /// Removes a curve in O(log² n).
  /// \pre `h` is a valid handle of this envelope.
  /// \exception Dynamic_envelope_error if the update sees a broken precondition.
  void remove(Curve_handle h) { m_state.remove(h); }

  /// Makes `h` refer to a copy of `curve`, in O(log² n). In ties it counts as newly inserted.
  /// \pre `h` is a valid handle of this envelope.
  /// \exception Dynamic_envelope_error as for `insert()`.
  void replace(Curve_handle h, const X_monotone_curve_2& curve) { m_state.replace(h, curve); }

  /// @}
  /// \name Queries at one x
  /// @{

  /// A curve on the envelope at the x of `p`, or null if no curve is defined there. It follows the
  /// \ref envelope_ties "rule for ties": for lines, the one that is on the envelope just left of x,
  /// and of equal lines the oldest. Takes O(log n), or O(log h) in the explicit layout.
  Curve_handle locate(const Point_2& p) const
  {
    return m_state.handle(internal::envelope::locate(m_state, inward(p)));
  }

  /// Writes `locate(q)` to `out` for each point or plain x `q` of a range. On a large envelope this
  /// is several times faster than a loop, and faster still if the range is sorted.
  template <class InputIterator, class OutputIterator>
  OutputIterator locate(InputIterator first, InputIterator last, OutputIterator out) const
  {
    internal::envelope::locate_each(m_state, first, last, typename Base::Inward(),
                                    [&](Curve_handle h) { *out++ = h; });
    return out;
  }

  /// The height of the envelope at `x`, at the cost of `locate()`. For `Env_line_traits_2` it is an
  /// exact `Env_line_2::Value`, and for `Env_function_traits_2` of the function's own type.
  /// \exception std::domain_error if no curve is defined at `x`.
  template <class Number>
  auto value_at(const Number& x) const
  {
    static_assert(internal::envelope::has_values<Traits>,
                  "value_at() needs Env_line_traits_2 or Env_function_traits_2; with other traits, "
                  "evaluate the curve that locate() gives");
    const Point_2 p = internal::envelope::point_at<Traits>(x);
    const Curve_handle best = locate(p);
    if (!best)
      throw std::domain_error(this->empty() ? "an empty envelope has no value"
                                            : "x is outside the range of the functions");
    return internal::envelope::value_of<Traits>(*best, p.x());
  }

  /// Writes the handles of all k curves that attain the envelope at the x of `p`, in no particular
  /// order. Takes O((k + 1) log n) for unbounded curves of a `DynamicEnvelopeCrossingTraits_2`, and
  /// O(log n + k log² n) otherwise.
  template <class OutputIterator>
  OutputIterator locate_all(const Point_2& p, OutputIterator out) const
  {
    internal::envelope::locate_all(m_state, inward(p), [&](Curve_handle h) { *out++ = h; });
    return out;
  }

  /// `SMALLER`, `EQUAL` or `LARGER` as `p` is below, on or above the envelope, at the cost of
  /// `locate()`. Where no curve is defined, a lower envelope is above every point and an upper one
  /// below.
  Comparison_result compare_y_at_x(const Point_2& p) const
  {
    const Curve_handle best = locate(p);
    return internal::envelope::oriented<Side>(best ? m_state.adaptor().compare_y(inward(p), *best)
                                                   : SMALLER);
  }

  /// For a lower envelope: writes the handles of all k curves that pass on or below `p`, in no
  /// particular order, in O(log n + k log² n).
  template <class OutputIterator>
  OutputIterator curves_below(const Point_2& p, OutputIterator out) const
  {
    Base::template require_side<Lower_envelope_tag>();
    internal::envelope::curves_beyond(m_state, inward(p), [&](Curve_handle h) { *out++ = h; });
    return out;
  }

  /// For an upper envelope: the same for the curves that pass on or above `p`.
  template <class OutputIterator>
  OutputIterator curves_above(const Point_2& p, OutputIterator out) const
  {
    Base::template require_side<Upper_envelope_tag>();
    internal::envelope::curves_beyond(m_state, inward(p), [&](Curve_handle h) { *out++ = h; });
    return out;
  }

  /// @}
  /// \name The whole envelope
  /// @{

  /// The edges from left to right. Each has positive width, and a curve has at most one. The call
  /// takes O(h log n), or O(h) in the explicit layout.
  Edge_range edges() const
  {
    return internal::envelope::share(internal::envelope::edges_within(m_state, {}));
  }

  /// The k edges over the closed interval from the x of `from` to the x of `to`, clipped to it. An
  /// edge that only touches the interval is listed if no other can stand for that x. Takes
  /// O((k + 1) log n), or O(k + log h) in the explicit layout.
  /// \exception Dynamic_envelope_error if `from` is right of `to`.
  Edge_range edges(const Point_2& from, const Point_2& to) const
  {
    using namespace internal::envelope;
    return share(edges_within(m_state, make_window(m_state.adaptor(), inward(from), inward(to))));
  }

  /// Whether the curve has one of `edges()`, in O(log n). A curve that merely touches the envelope
  /// has none; `locate_all()` finds those.
  /// \pre `h` is a valid handle of this envelope.
  bool is_on_envelope(Curve_handle h) const { return internal::envelope::has_edge(m_state, h); }

  /// Replaces the contents of `diagram`, an `Envelope_diagram_1`, by what %CGAL's static functions
  /// build from the same curves, up to the order within its lists of curves. For
  /// `Env_line_traits_2`, the diagram's traits are its `Exact_traits`. Takes O(k log n) for k listed
  /// curves if they are unbounded curves of a `DynamicEnvelopeCrossingTraits_2`. Other curves can
  /// touch the envelope anywhere, and take O(n log n) comparisons.
  template <class Diagram>
  void export_diagram(Diagram& diagram) const
  {
    internal::envelope::export_diagram(m_state, diagram);
  }

  /// @}
  /// \name Access
  /// @{

  /// Checks the tree and every crossing stored in it, in O(n log n). To check the curves themselves,
  /// call `check_dynamic_envelope_traits_2()`.
  bool is_valid() const
  {
    return m_state.with_order([this](const auto& order) {
      return internal::envelope::is_valid_tree(order, m_state.pool(), m_state.root()) &&
             m_state.store().is_consistent(order);
    });
  }

  /// @}
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_H
