// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_PSEUDO_SEGMENT_ENVELOPE_2_H
#define CGAL_DYNAMIC_PSEUDO_SEGMENT_ENVELOPE_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/internal/output/Shared_range.h>
#include <CGAL/Dynamic_envelope_2/internal/segments/segment_queries.h>
#include <CGAL/Dynamic_envelope_2/tags.h>
#include <CGAL/Dynamic_envelope_2/version.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <type_traits>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Classes
/// The lower or upper envelope of a changing set of segments, rays, lines or arcs with any
/// x-ranges, of which each pair crosses at most once.
///
/// A vertical segment counts at its x with its lowest point, or for an upper envelope its highest;
/// a vertical curve without such a point is refused.
///
/// With n curves, space is O(n log n). The costs of updates are amortised, and those
/// of queries are for the worst case. Exceptions, handles and concurrent readers are as in
/// `Dynamic_envelope_2`, which is several times faster for the curves that it can hold.
///
/// \tparam Traits a model of `DynamicEnvelopeTraits_2` with exact constructions. For vertical
/// curves it needs `Compare_xy_2`. \tparam Side `Lower_envelope_tag` or `Upper_envelope_tag`.
template <class Traits, class Side = Lower_envelope_tag>
class Dynamic_pseudo_segment_envelope_2
{
  static_assert(std::is_same_v<typename internal::envelope::Exact_point<Traits>::type,
                               typename Traits::Point_2>,
                "for lines with double or integer coefficients, use Dynamic_envelope_2");

  using Set = internal::envelope::Segment_set<Traits, Side>;
  using Traits_holder = internal::envelope::Traits_holder<Traits>;

public:
  /// \name Types
  /// @{

  using Traits_2 = Traits;                                        ///< The traits class.
  using Side_tag = Side;                                          ///< Which envelope is kept.
  using Point_2 = typename Traits::Point_2;                       ///< The point type.
  using X_monotone_curve_2 = typename Traits::X_monotone_curve_2; ///< The curve type.
  using size_type = std::size_t;                                  ///< The type of `size()`.

#ifdef DOXYGEN_RUNNING
  using Curve_handle = unspecified_type;    ///< As `Dynamic_envelope_2::Curve_handle`.
  using Curve_iterator = unspecified_type;  ///< As `Dynamic_envelope_2::Curve_iterator`.
  using Handle_iterator = unspecified_type; ///< As `Dynamic_envelope_2::Handle_iterator`.
  using Edge_range = unspecified_type;      ///< As `Dynamic_envelope_2::Edge_range`.
#else
  using Curve_handle = typename Set::Curve_handle;
  using Curve_iterator =
      internal::envelope::Curve_iterator<typename Set::Position, Curve_handle, false>;
  using Handle_iterator =
      internal::envelope::Curve_iterator<typename Set::Position, Curve_handle, true>;
  using Edge_range =
      internal::envelope::Shared_range<Dynamic_envelope_edge_2<Traits, Curve_handle>>;
#endif
  using Edge = Dynamic_envelope_edge_2<Traits, Curve_handle>; ///< A piece of the envelope.

  /// @}
  /// \name Creation
  /// A copy costs as much as a bulk load, has handles of its own, and uses the same traits object.
  /// A move takes O(1), does not throw, and leaves an empty envelope behind.
  /// @{

  /// An empty envelope with a default-constructed traits object.
  Dynamic_pseudo_segment_envelope_2() : m_set(Traits_holder()) {}

  /// An empty envelope that uses `*traits`, which must outlive it and its copies.
  explicit Dynamic_pseudo_segment_envelope_2(const Traits* traits) : m_set(Traits_holder(traits)) {}

  /// The envelope of a range of curves; see `insert(first, last)`.
  template <class InputIterator>
  Dynamic_pseudo_segment_envelope_2(InputIterator first, InputIterator last)
      : m_set(Traits_holder())
  {
    insert(first, last);
  }

  /// The envelope of a range of curves, using `*traits`.
  template <class InputIterator>
  Dynamic_pseudo_segment_envelope_2(InputIterator first, InputIterator last, const Traits* traits)
      : m_set(Traits_holder(traits))
  {
    insert(first, last);
  }

  /// Exchanges curves and traits in O(1). Handles follow their curves.
  void swap(Dynamic_pseudo_segment_envelope_2& other) noexcept { m_set.swap(other.m_set); }

  /// The same as `a.swap(b)`.
  friend void swap(Dynamic_pseudo_segment_envelope_2& a,
                   Dynamic_pseudo_segment_envelope_2& b) noexcept
  {
    a.swap(b);
  }

  /// @}
  /// \name Updates
  /// Each throws `Dynamic_envelope_error` if it sees \ref envelope_violations "two curves that
  /// cross twice", and for a new curve that is not finite, has a vertical asymptote, or is vertical
  /// and unbounded on the envelope's side.
  /// @{

  /// Inserts a copy of `curve` in O(log³ n). Equal and overlapping curves may coexist.
  Curve_handle insert(const X_monotone_curve_2& curve)
  {
    Curve_handle h;
    insert(std::addressof(curve), std::addressof(curve) + 1, &h);
    return h;
  }

  /// Inserts all curves of a range, or none if one is refused, and returns their number m.
  /// Into an empty envelope this takes O(m log² m).
  template <class InputIterator>
  size_type insert(InputIterator first, InputIterator last)
  {
    const size_type before = size();
    m_set.insert(first, last, [](const Curve_handle& /*h*/) {});
    return size() - before;
  }

  /// The same, and writes the curves' handles to `handles` in input order.
  template <class InputIterator, class OutputIterator>
  OutputIterator insert(InputIterator first, InputIterator last, OutputIterator handles)
  {
    m_set.insert(first, last, [&](const Curve_handle& h) { *handles++ = h; });
    return handles;
  }

  /// Removes a curve in O(log³ n).
  /// \pre `h` is a valid handle of this envelope.
  void remove(Curve_handle h) { m_set.remove(h); }

  /// Makes `h` refer to a copy of `curve`, in O(log³ n). In ties it counts as newly
  /// inserted. \pre `h` is a valid handle of this envelope.
  void replace(Curve_handle h, const X_monotone_curve_2& curve) { m_set.replace(h, curve); }

  /// Removes all curves and returns their memory.
  void clear() noexcept { m_set.clear(); }

  /// @}
  /// \name Queries at one x
  /// @{

  /// A curve on the envelope at the x of `p`, or null if no curve is defined there, in
  /// O(log² n). In a tie it is any of the curves that `locate_all()` gives.
  Curve_handle locate(const Point_2& p) const
  {
    const auto* best = internal::envelope::best_record(m_set, p);
    return best == nullptr ? Curve_handle() : best->handle;
  }

  /// Writes `locate(p)` to `out` for each point `p` of a range.
  template <class InputIterator, class OutputIterator>
  OutputIterator locate(InputIterator first, InputIterator last, OutputIterator out) const
  {
    return std::transform(first, last, out, [this](const Point_2& p) { return locate(p); });
  }

  /// Writes the handles of all k curves that attain the envelope at the x of `p`, oldest
  /// first, in O((k + 1) log² n).
  template <class OutputIterator>
  OutputIterator locate_all(const Point_2& p, OutputIterator out) const
  {
    return write(internal::envelope::attaining_segments(m_set, p), out);
  }

  /// `SMALLER`, `EQUAL` or `LARGER` as `p` is below, on or above the envelope, in O(log²
  /// n). Where no curve is defined, a lower envelope is above every point and an upper one
  /// below.
  Comparison_result compare_y_at_x(const Point_2& p) const
  {
    using namespace internal::envelope;
    const auto* best = best_record(m_set, p);
    return oriented<Side>(best == nullptr ? SMALLER : compare_with_record(m_set, p, *best));
  }

  /// For a lower envelope: writes the handles of all k curves that pass on or below `p`,
  /// oldest first, in O((k + 1) log² n).
  template <class OutputIterator>
  OutputIterator curves_below(const Point_2& p, OutputIterator out) const
  {
    static_assert(std::is_same_v<Side, Lower_envelope_tag>, "an upper envelope has curves_above()");
    return write(internal::envelope::segments_beyond(m_set, p), out);
  }

  /// For an upper envelope: the same for the curves that pass on or above `p`.
  template <class OutputIterator>
  OutputIterator curves_above(const Point_2& p, OutputIterator out) const
  {
    static_assert(std::is_same_v<Side, Upper_envelope_tag>, "a lower envelope has curves_below()");
    return write(internal::envelope::segments_beyond(m_set, p), out);
  }

  /// @}
  /// \name The whole envelope
  /// The structure does not store the envelope's edges. These members compute them from the m
  /// curves over the x-range in question, in O(m α(m) log n + log n), where
  /// α is the inverse Ackermann function.
  /// @{

  /// The edges from left to right. A curve may have several, and of overlapping curves the oldest
  /// has the edge. An edge has zero width only where its neighbours do not attain the envelope, as
  /// at the tip of a vertical segment.
  Edge_range edges() const
  {
    return internal::envelope::share(internal::envelope::segment_edges(m_set, {}));
  }

  /// The edges over the closed interval from the x of `from` to the x of `to`, clipped to it. An
  /// edge that only touches the interval is listed if no other can stand for that x. \exception
  /// Dynamic_envelope_error if `from` is right of `to`.
  Edge_range edges(const Point_2& from, const Point_2& to) const
  {
    using namespace internal::envelope;
    return share(segment_edges(m_set, make_window(m_set.adaptor(), from, to)));
  }

  /// Whether the curve has one of `edges()`.
  /// \pre `h` is a valid handle of this envelope.
  bool is_on_envelope(Curve_handle h) const
  {
    return internal::envelope::segment_has_edge(m_set, m_set.record(h));
  }

  /// Replaces the contents of `diagram`, an `Envelope_diagram_1`, by what CGAL's static functions
  /// build from the same curves, up to the order within its lists of curves.
  template <class Diagram>
  void export_diagram(Diagram& diagram) const
  {
    internal::envelope::segment_diagram(m_set, {}).export_to(diagram);
  }

  /// @}
  /// \name Access
  /// @{

  size_type size() const noexcept { return m_set.size(); }          ///< The number of curves.
  bool empty() const noexcept { return size() == 0; }               ///< Whether there is no curve.
  const Traits* traits() const noexcept { return &m_set.traits(); } ///< The traits object in use.

  /// All curves, in the order in which their handles were made. A pass takes O(n).
  Iterator_range<Curve_iterator> curves() const
  {
    return {Curve_iterator(m_set.first()), Curve_iterator()};
  }

  /// The handles of `curves()`.
  Iterator_range<Handle_iterator> curve_handles() const
  {
    return {Handle_iterator(m_set.first()), Handle_iterator()};
  }

  /// Checks the segment tree and every envelope in it, in O(n log² n).
  bool is_valid() const { return m_set.is_valid(); }

  /// @}

private:
  template <class Handles, class OutputIterator>
  static OutputIterator write(const Handles& handles, OutputIterator out)
  {
    return std::copy(handles.begin(), handles.end(), out);
  }

  Set m_set;
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_PSEUDO_SEGMENT_ENVELOPE_2_H
