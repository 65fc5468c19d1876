// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_CURVE_ENVELOPE_2_H
#define CGAL_DYNAMIC_CURVE_ENVELOPE_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record_envelope.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Merge_tree.h>
#include <CGAL/Dynamic_envelope_2/tags.h>
#include <CGAL/Dynamic_envelope_2/version.h>

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <vector>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Classes
/// The lower or upper envelope of a changing set of any x-monotone curves.
///
/// **Preconditions.** There are none on the set: the curves may have any x-ranges, and may cross, touch
/// and overlap any number of times. Each curve has to be finite and without a vertical asymptote. A
/// vertical segment counts at its x with its lowest point, or for an upper envelope with its highest.
///
/// **Costs.** The class keeps the tree of a divide-and-conquer algorithm, in which each node holds the
/// envelope of the curves below it. There are n curves and h edges, and a comparison of two curves
/// counts as one step.
///
/// | Member | Cost |
/// |---|---|
/// | `locate()`, `value_at()`, `compare_y_at_x()` | O(log h) |
/// | `edges()` | O(h), or O(k + log h) for the k edges over an interval |
/// | `locate_all()`, `best_curves()`, `curves_below()`, `curves_above()` | O((k + 1) log² n) for k curves |
/// | `insert()`, `remove()`, `replace()`, `is_on_envelope()` | O(log² n), and O(log n) more for each edge of a node that it looks at; amortized for updates |
/// | a range into an empty envelope, a copy | as for %CGAL's `lower_envelope_x_monotone_2()` |
///
/// An update looks at the O(log n) nodes above its curve, and at each only where the curve is on the
/// envelope of the node below. As a rule that is a few edges. Segments and polylines, and the curves of
/// traits with `Bound_x_2` and `Bound_y_2` such as parabolas, also pass over all edges that clearly hide
/// them in O(log n), and their removal passes over the curves that stay clearly hidden. "Clearly" means
/// that a horizontal line runs between the two. But **the worst case is linear**: a curve that hides m
/// edges takes time in proportion to m when it comes or goes. If the curves cross at most once and
/// such updates are frequent, take `Dynamic_pseudo_segment_envelope_2`.
///
/// Space is that of all the nodes' envelopes: O(n) if few curves are visible or if they are short, and
/// about n log n edges if all are long and visible. Once three quarters of the curves are gone, a
/// removal builds the tree again and returns the spare memory.
///
/// `curves()` follows the order in which the handles were made. An update that throws changes nothing,
/// and threads may share the `const` members as in `Dynamic_envelope_2`.
///
/// \tparam Traits a model of `DynamicEnvelopeTraits_2`. For vertical curves it needs `Compare_xy_2`.
/// \tparam Side `Lower_envelope_tag` or `Upper_envelope_tag`.
template <class Traits, class Side = Lower_envelope_tag>
class Dynamic_curve_envelope_2
    : public internal::envelope::Record_envelope<Dynamic_curve_envelope_2<Traits, Side>,
                                                 internal::envelope::Merge_tree<Traits, Side>>
{
  /// \cond
  using Base = typename Dynamic_curve_envelope_2::Record_envelope;

public:
  using Base::Base;
  /// \endcond

  /// A closed x-interval, from the x of one point to that of another. An end without a point is
  /// unbounded. The heights of the points mean nothing.
  struct Interval
  {
    std::optional<typename Traits::Point_2> from; ///< The left end.
    std::optional<typename Traits::Point_2> to;   ///< The right end.
  };

  /// \name Updates
  /// @{

  /// Returns where the last update changed the envelope. These are the closed intervals on which a
  /// new curve now has an edge, or a removed one had. They are disjoint and sorted from left to
  /// right, and outside them the envelope lies on the same curves as before. After `clear()` it is
  /// the whole line, and after a copy all that the envelope covers. For k intervals it takes O(k).
  std::vector<Interval> changed_intervals() const
  {
    const auto end = [](const auto& p) -> std::optional<typename Traits::Point_2> {
      if (p == nullptr)
        return std::nullopt;
      return internal::envelope::Calls_for<Traits>::outward(*p);
    };
    std::vector<Interval> intervals;
    for (const auto& window : this->structure().changes())
      intervals.push_back({end(window[0]), end(window[1])});
    return intervals;
  }

  /// Returns a running count of the stored pieces that updates have read or written, in O(1). The time
  /// of an update is in proportion to what it adds, apart from O(log² n) amortized. A program can
  /// watch it to notice input on which updates are slow, and then move its curves to a
  /// `Dynamic_pseudo_segment_envelope_2`, as the \ref envelope_script "envelope script" does.
  std::uint64_t update_steps() const { return this->structure().steps(); }

  /// @}
};

/// \cond
template <class Traits>
Dynamic_curve_envelope_2(const Traits*) -> Dynamic_curve_envelope_2<Traits>;
template <class Iterator, class Traits>
Dynamic_curve_envelope_2(Iterator, Iterator, const Traits*) -> Dynamic_curve_envelope_2<Traits>;
template <class Traits>
Dynamic_curve_envelope_2(std::initializer_list<typename Traits::X_monotone_curve_2>, const Traits*)
    -> Dynamic_curve_envelope_2<Traits>;
/// \endcond

} // namespace CGAL

#endif // CGAL_DYNAMIC_CURVE_ENVELOPE_2_H
