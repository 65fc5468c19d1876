// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_CURVE_ENVELOPE_2_H
#define CGAL_DYNAMIC_CURVE_ENVELOPE_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record_envelope.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Merge_tree.h>
#include <CGAL/Dynamic_envelope_2/tags.h>
#include <CGAL/Dynamic_envelope_2/version.h>

#include <initializer_list>
#include <cstdint>
#include <optional>
#include <vector>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Classes
/// The lower or upper envelope of a changing set of any x-monotone curves. They may have any
/// x-ranges, and cross, touch and overlap any number of times.
///
/// It is a merge tree: each node holds the envelope of the curves below it. With n curves and h
/// edges, counting one intersection of two curves as a step:
///
/// | Member | Cost |
/// |---|---|
/// | `locate()`, `compare_y_at_x()` | O(log h) |
/// | `edges()` | O(h), or O(k + log h) for k edges over an interval |
/// | `locate_all()`, `curves_below()`, `curves_above()` | O((k + 1) log² n) for k curves |
/// | `insert()`, `remove()`, `replace()`, `is_on_envelope()` | O(log n) for each piece that it changes or is compared with |
/// | a range into an empty envelope, a copy | as %CGAL's static function |
///
/// An update looks at the envelopes of its O(log n) ancestors, and only where its curve is on the
/// envelope one level down. **The worst case is linear**, in the size of those envelopes: a curve
/// that hides all others costs a pass over each. Once half of the curves are gone, a removal builds
/// the tree again and returns their memory. For curves that cross at most once,
/// `Dynamic_envelope_2` and `Dynamic_pseudo_segment_envelope_2` guarantee polylogarithmic updates.
///
/// Space is that of all the nodes' envelopes: O(n) if few curves are visible, and about n log n
/// pieces if all are. `curves()` follows the order in which the handles were made. Exceptions,
/// handles and concurrent readers are as in `Dynamic_envelope_2`.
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
  using Traits_holder = internal::envelope::Traits_holder<Traits>;
  /// \endcond

public:
  /// A closed x-interval, from the x of one point to that of another. An end without a point is
  /// unbounded. The heights of the points mean nothing.
  struct Interval
  {
    std::optional<typename Traits::Point_2> from; ///< The left end.
    std::optional<typename Traits::Point_2> to;   ///< The right end.
  };

  /// \name Creation
  /// A copy has handles of its own, and uses the same traits object. A move takes O(1), does not
  /// throw, and leaves an empty envelope behind.
  /// @{

  /// Makes an empty envelope with a default-constructed traits object.
  Dynamic_curve_envelope_2() : Base(Traits_holder()) {}

  /// Makes an empty envelope that uses `*traits`, which must outlive it and its copies.
  explicit Dynamic_curve_envelope_2(const Traits* traits) : Base(Traits_holder(traits)) {}

  /// Makes the envelope of a range of x-monotone curves.
  template <class InputIterator>
  Dynamic_curve_envelope_2(InputIterator first, InputIterator last) : Dynamic_curve_envelope_2()
  {
    this->insert(first, last);
  }

  /// Makes the envelope of a range of x-monotone curves, using `*traits`.
  template <class InputIterator>
  Dynamic_curve_envelope_2(InputIterator first, InputIterator last, const Traits* traits)
      : Dynamic_curve_envelope_2(traits)
  {
    this->insert(first, last);
  }

  /// Makes the envelope of a list of x-monotone curves in braces.
  Dynamic_curve_envelope_2(std::initializer_list<typename Traits::X_monotone_curve_2> list)
      : Dynamic_curve_envelope_2(list.begin(), list.end())
  {
  }

  /// Makes the envelope of a list of x-monotone curves in braces, using `*traits`.
  Dynamic_curve_envelope_2(std::initializer_list<typename Traits::X_monotone_curve_2> list,
                           const Traits* traits)
      : Dynamic_curve_envelope_2(list.begin(), list.end(), traits)
  {
  }

  /// @}
  /// \name Updates
  /// @{

  /// Where the last update changed the envelope: the closed intervals on which a new curve now has
  /// an edge, or a removed one had. They are disjoint and from left to right, and outside them every
  /// x has the same edge's curve as before. After `clear()` it is the whole line, and after a copy
  /// all that the envelope covers. The update has found the k intervals already, so this takes O(k).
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

} // namespace CGAL

#endif // CGAL_DYNAMIC_CURVE_ENVELOPE_2_H
