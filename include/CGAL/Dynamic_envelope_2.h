// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_H
#define CGAL_DYNAMIC_ENVELOPE_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/internal/descents/validity.h>
#include <CGAL/Dynamic_envelope_2/internal/envelope/Envelope_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/envelope/edge_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/envelope/point_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/output/Shared_range.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Tree_position.h>
#include <CGAL/Dynamic_envelope_2/tags.h>
#include <CGAL/Dynamic_envelope_2/version.h>

#include <cstddef>
#include <stdexcept>
#include <type_traits>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Classes
/// The lower or upper envelope of a changing set of lines, pseudo-lines or arcs.
///
/// The curves must keep to the \ref envelope_preconditions "preconditions": in short, no two cross
/// twice, and no x-range lies strictly inside another. For other x-ranges there is
/// `Dynamic_pseudo_segment_envelope_2`.
///
/// Costs are for the worst case and count predicates and tree steps; n is the number of
/// curves and h the number of edges. Space is O(n). As in `Compact_container`, the room
/// of removed curves is reused, and returned only when the envelope becomes empty.
///
/// An update that throws, for whatever reason, leaves the envelope and its handles as they were.
/// `const` members write nothing, so threads may share them wherever the traits allow it. A query
/// with a coordinate that is NaN or infinite throws `Dynamic_envelope_error`.
///
/// \tparam Traits a model of `DynamicEnvelopeTraits_2`.
/// \tparam Side `Lower_envelope_tag` or `Upper_envelope_tag`.
/// \tparam Layout `Implicit_layout_tag` or `Explicit_layout_tag`.
template <class Traits, class Side = Lower_envelope_tag, class Layout = Implicit_layout_tag>
class Dynamic_envelope_2
{
  using Tree = internal::envelope::Envelope_tree<Traits, Side, Layout>;
  using Position = internal::envelope::Tree_position<typename Tree::Store>;
  using Traits_holder = internal::envelope::Traits_holder<Traits>;
  using Index = internal::envelope::Index;

public:
  /// \name Types
  /// @{

  using Traits_2 = Traits;                                        ///< The traits class.
  using Side_tag = Side;                                          ///< Which envelope is kept.
  using Point_2 = typename Traits::Point_2;                       ///< The point type.
  using X_monotone_curve_2 = typename Traits::X_monotone_curve_2; ///< The curve type.
  using size_type = std::size_t;                                  ///< The type of `size()`.

#ifdef DOXYGEN_RUNNING
  /// Refers to a curve in the envelope: `*h` and `h->` give the curve, read-only. It is null, and
  /// converts to `false`, when default-constructed. It has `==`, `<` and `std::hash`, and is valid
  /// until its curve is removed, also across a move or swap of the envelope. After that it can
  /// still be compared and hashed.
  using Curve_handle = unspecified_type;
  /// A forward iterator over curves that converts to `Curve_handle`. Any update invalidates it.
  using Curve_iterator = unspecified_type;
  /// A forward iterator over handles. Any update invalidates it.
  using Handle_iterator = unspecified_type;
  /// A random-access range of `Edge`. The edges live as long as the range or one of its iterators.
  using Edge_range = unspecified_type;
#else
  using Curve_handle = typename Tree::Curve_handle;
  using Curve_iterator = internal::envelope::Curve_iterator<Position, Curve_handle, false>;
  using Handle_iterator = internal::envelope::Curve_iterator<Position, Curve_handle, true>;
  using Edge_range =
      internal::envelope::Shared_range<Dynamic_envelope_edge_2<Traits, Curve_handle>>;
#endif
  using Edge = Dynamic_envelope_edge_2<Traits, Curve_handle>; ///< A piece of the envelope.

  /// @}
  /// \name Creation
  /// A copy takes O(n), has handles of its own, and uses the same traits object. A move takes
  /// O(1), does not throw, and leaves an empty envelope behind.
  /// @{

  /// An empty envelope with a default-constructed traits object.
  Dynamic_envelope_2() : m_tree(Traits_holder()) {}

  /// An empty envelope that uses `*traits`, which must outlive it and its copies.
  explicit Dynamic_envelope_2(const Traits* traits) : m_tree(Traits_holder(traits)) {}

  /// The envelope of a range of curves; see `insert(first, last)`.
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

  /// Exchanges curves and traits in O(1). Handles follow their curves.
  void swap(Dynamic_envelope_2& other) noexcept { m_tree.swap(other.m_tree); }

  /// The same as `a.swap(b)`.
  friend void swap(Dynamic_envelope_2& a, Dynamic_envelope_2& b) noexcept { a.swap(b); }

  /// @}
  /// \name Updates
  /// @{

  /// Inserts a copy of `curve` in O(log² n). Equal curves may coexist.
  /// \exception Dynamic_envelope_error if the curve is vertical, is not finite or has a vertical
  /// asymptote, or if the update sees a \ref envelope_violations "broken precondition".
  Curve_handle insert(const X_monotone_curve_2& curve) { return m_tree.insert(curve); }

  /// Inserts all curves of a range, or none if one is refused, and returns their number m.
  /// Into an empty envelope this is a sort and O(m) more; it is never above O(m log² (n
  /// + m)). \exception Dynamic_envelope_error as for a single curve.
  template <class InputIterator>
  size_type insert(InputIterator first, InputIterator last)
  {
    const size_type before = size();
    m_tree.insert(first, last, [](const Curve_handle& /*h*/) {});
    return size() - before;
  }

  /// The same, and writes the curves' handles to `handles` in input order.
  template <class InputIterator, class OutputIterator>
  OutputIterator insert(InputIterator first, InputIterator last, OutputIterator handles)
  {
    m_tree.insert(first, last, [&](const Curve_handle& h) { *handles++ = h; });
    return handles;
  }

  /// Removes a curve in O(log² n).
  /// \pre `h` is a valid handle of this envelope.
  /// \exception Dynamic_envelope_error if the update sees a broken precondition.
  void remove(Curve_handle h) { m_tree.remove(h); }

  /// Makes `h` refer to a copy of `curve`, in O(log² n). In ties it counts as newly
  /// inserted. \pre `h` is a valid handle of this envelope. \exception Dynamic_envelope_error as
  /// for `insert()`.
  void replace(Curve_handle h, const X_monotone_curve_2& curve) { m_tree.replace(h, curve); }

  /// Removes all curves and returns their memory, in O(n).
  void clear() noexcept { m_tree.clear(); }

  /// @}
  /// \name Queries at one x
  /// @{

  /// A curve on the envelope at the x of `p`, or null if no curve is defined there. It follows the
  /// \ref envelope_ties "rule for ties": for lines, the one that is on the envelope just left of x,
  /// and of equal lines the oldest. Takes O(log n), or O(log h) in the explicit
  /// layout.
  Curve_handle locate(const Point_2& p) const
  {
    return handle(internal::envelope::locate(m_tree, p));
  }

  /// The same at `x`, for `Env_line_traits_2`. If its `NT` is an integer type, a floating-point `x`
  /// does not compile.
  template <class Number, class T = Traits,
            class = std::enable_if_t<std::is_convertible_v<Number, typename T::Coordinate>>>
  Curve_handle locate(const Number& x) const
  {
    return locate(Point_2(x, 0));
  }

  /// Writes `locate(q)` to `out` for each point (or `x`) `q` of a range. On a large envelope this
  /// is several times faster than a loop, and faster still if the range is sorted.
  template <class InputIterator, class OutputIterator>
  OutputIterator locate(InputIterator first, InputIterator last, OutputIterator out) const
  {
    const auto as_point = [](const auto& q) -> Point_2 {
      if constexpr (std::is_convertible_v<decltype(q), Point_2>)
        return q;
      else
        return Point_2(q, 0);
    };
    internal::envelope::locate_each(m_tree, first, last, as_point,
                                    [&](Index i) { *out++ = handle(i); });
    return out;
  }

  /// For `Env_line_traits_2`: the exact height of the envelope at `x`, as a `Traits::Exact_number`,
  /// at the cost of `locate()`. \exception std::domain_error if the envelope is empty.
  template <class Number, class T = Traits>
  typename T::Exact_number value_at(const Number& x) const
  {
    const Point_2 p(x, 0);
    const Curve_handle best = locate(p);
    if (!best)
      throw std::domain_error("an empty envelope has no value");
    return best->value_at(p.x());
  }

  /// Writes the handles of all k curves that attain the envelope at the x of `p`, in no
  /// particular order. Takes O((k + 1) log n) for unbounded curves of a
  /// `DynamicEnvelopeCrossingTraits_2`, and O(log n + k log² n) otherwise.
  template <class OutputIterator>
  OutputIterator locate_all(const Point_2& p, OutputIterator out) const
  {
    internal::envelope::locate_all(m_tree, p, [&](Index i) { *out++ = handle(i); });
    return out;
  }

  /// `SMALLER`, `EQUAL` or `LARGER` as `p` is below, on or above the envelope, at the cost of
  /// `locate()`. Where no curve is defined, a lower envelope is above every point and an upper one
  /// below.
  Comparison_result compare_y_at_x(const Point_2& p) const
  {
    const Curve_handle best = locate(internal::envelope::finite_point(p));
    return internal::envelope::oriented<Side>(best ? m_tree.adaptor().compare_y(p, *best)
                                                   : SMALLER);
  }

  /// For a lower envelope: writes the handles of all k curves that pass on or below `p`, in
  /// no particular order, in O(log n + k log² n).
  template <class OutputIterator>
  OutputIterator curves_below(const Point_2& p, OutputIterator out) const
  {
    static_assert(std::is_same_v<Side, Lower_envelope_tag>, "an upper envelope has curves_above()");
    internal::envelope::curves_beyond(m_tree, p, [&](Index i) { *out++ = handle(i); });
    return out;
  }

  /// For an upper envelope: the same for the curves that pass on or above `p`.
  template <class OutputIterator>
  OutputIterator curves_above(const Point_2& p, OutputIterator out) const
  {
    static_assert(std::is_same_v<Side, Upper_envelope_tag>, "a lower envelope has curves_below()");
    internal::envelope::curves_beyond(m_tree, p, [&](Index i) { *out++ = handle(i); });
    return out;
  }

  /// @}
  /// \name The whole envelope
  /// @{

  /// The edges from left to right. Each has positive width, and a curve has at most one. The call
  /// takes O(h log n), or O(h) in the explicit layout.
  Edge_range edges() const
  {
    return internal::envelope::share(internal::envelope::edges_within(m_tree, {}));
  }

  /// The k edges over the closed interval from the x of `from` to the x of `to`, clipped to
  /// it. An edge that only touches the interval is listed if no other can stand for that x. Takes
  /// O((k + 1) log n), or O(k + log h) in the explicit layout.
  /// \exception Dynamic_envelope_error if `from` is right of `to`.
  Edge_range edges(const Point_2& from, const Point_2& to) const
  {
    using namespace internal::envelope;
    return share(edges_within(m_tree, make_window(m_tree.adaptor(), from, to)));
  }

  /// Whether the curve has one of `edges()`, in O(log n). A curve that merely touches the
  /// envelope has none; `locate_all()` finds those.
  /// \pre `h` is a valid handle of this envelope.
  bool is_on_envelope(Curve_handle h) const
  {
    return internal::envelope::has_edge(m_tree,
                                        internal::envelope::Handles::slot(m_tree.pool(), h));
  }

  /// Replaces the contents of `diagram`, an `Envelope_diagram_1`, by what CGAL's static functions
  /// build from the same curves, up to the order within its lists of curves. For
  /// `Env_line_traits_2`, the diagram's traits are its `Exact_traits`. Takes O(k log n) for
  /// k listed curves if they are unbounded curves of a `DynamicEnvelopeCrossingTraits_2`.
  /// Other curves can touch the envelope anywhere, and take O(n log n) comparisons.
  template <class Diagram>
  void export_diagram(Diagram& diagram) const
  {
    internal::envelope::export_diagram(m_tree, diagram);
  }

  /// @}
  /// \name Access
  /// @{

  size_type size() const noexcept { return m_tree.pool().size(); }   ///< The number of curves.
  bool empty() const noexcept { return size() == 0; }                ///< Whether there is no curve.
  const Traits* traits() const noexcept { return &m_tree.traits(); } ///< The traits object in use.

  /// All curves, hidden ones too, in their \ref envelope_ties "order". A pass takes O(n).
  Iterator_range<Curve_iterator> curves() const
  {
    return {Curve_iterator(first()), Curve_iterator()};
  }

  /// The handles of `curves()`.
  Iterator_range<Handle_iterator> curve_handles() const
  {
    return {Handle_iterator(first()), Handle_iterator()};
  }

  /// Checks the tree and every crossing stored in it, in O(n log n). To check the curves
  /// themselves, call `check_dynamic_envelope_traits_2()`.
  bool is_valid() const
  {
    return m_tree.with_order([this](const auto& order) {
      return internal::envelope::is_valid_tree(order, m_tree.pool(), m_tree.root());
    });
  }

  /// @}

private:
  friend struct internal::envelope::Tree_access;

  Curve_handle handle(Index i) const
  {
    return i == internal::envelope::none ? Curve_handle() : m_tree.handle(i);
  }
  Position first() const { return Position::first(m_tree.pool(), m_tree.root()); }

  Tree m_tree;
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_H
