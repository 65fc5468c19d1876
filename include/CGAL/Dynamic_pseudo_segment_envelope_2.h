// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_PSEUDO_SEGMENT_ENVELOPE_2_H
#define CGAL_DYNAMIC_PSEUDO_SEGMENT_ENVELOPE_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record_envelope.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Segment_index.h>
#include <CGAL/Dynamic_envelope_2/tags.h>
#include <CGAL/Dynamic_envelope_2/version.h>

#include <initializer_list>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Classes
/// The lower or upper envelope of a changing set of segments, rays, lines or arcs with any
/// x-ranges, of which each pair crosses at most once. An update that sees
/// \ref envelope_violations "two curves cross twice" throws `Dynamic_envelope_error`.
///
/// It is a segment tree with an envelope in each slab, and takes O(n log n) space for n curves.
///
/// | Member | Cost |
/// |---|---|
/// | `insert()`, `remove()`, `replace()` | O(log³ n), amortised |
/// | `locate()`, `compare_y_at_x()` | O(log² n) |
/// | `locate_all()`, `curves_below()`, `curves_above()` | O((k + 1) log² n) for k curves |
/// | `edges()`, `is_on_envelope()` | O(m α(m) log n + log n) to merge the m curves that may show |
/// | a range of m curves into an empty envelope, a copy | O(m log² m) |
///
/// `edges()` computes its answer from the curves that may show. Of segments and rays, it passes over
/// those that are far from the envelope. Of other curves, it takes a shortlist that the updates keep
/// and prune, so m is \ref limits_edges "as a rule" a few times the number of edges.
/// `is_on_envelope()` first tries to hide its curve with a few others. α is the inverse Ackermann function.
///
/// `curves()` follows the order in which the handles were made. Exceptions, handles and concurrent
/// readers are as in `Dynamic_envelope_2`, which is several times faster for the curves that it can hold.
///
/// \tparam Traits a model of `DynamicEnvelopeTraits_2`. For vertical curves it needs `Compare_xy_2`.
/// \tparam Side `Lower_envelope_tag` or `Upper_envelope_tag`.
template <class Traits, class Side = Lower_envelope_tag>
class Dynamic_pseudo_segment_envelope_2
    : public internal::envelope::Record_envelope<Dynamic_pseudo_segment_envelope_2<Traits, Side>,
                                                 internal::envelope::Segment_index<Traits, Side>>
{
  /// \cond
  using Base = typename Dynamic_pseudo_segment_envelope_2::Record_envelope;
  using Traits_holder = internal::envelope::Traits_holder<Traits>;
  /// \endcond

public:
  /// \name Creation
  /// A copy has handles of its own, and uses the same traits object. A move takes O(1), does not
  /// throw, and leaves an empty envelope behind.
  /// @{

  /// Makes an empty envelope with a default-constructed traits object.
  Dynamic_pseudo_segment_envelope_2() : Base(Traits_holder()) {}

  /// Makes an empty envelope that uses `*traits`, which must outlive it and its copies.
  explicit Dynamic_pseudo_segment_envelope_2(const Traits* traits) : Base(Traits_holder(traits)) {}

  /// Makes the envelope of a range of x-monotone curves.
  template <class InputIterator>
  Dynamic_pseudo_segment_envelope_2(InputIterator first, InputIterator last)
      : Dynamic_pseudo_segment_envelope_2()
  {
    this->insert(first, last);
  }

  /// Makes the envelope of a range of x-monotone curves, using `*traits`.
  template <class InputIterator>
  Dynamic_pseudo_segment_envelope_2(InputIterator first, InputIterator last, const Traits* traits)
      : Dynamic_pseudo_segment_envelope_2(traits)
  {
    this->insert(first, last);
  }

  /// Makes the envelope of a list of x-monotone curves in braces.
  Dynamic_pseudo_segment_envelope_2(std::initializer_list<typename Traits::X_monotone_curve_2> list)
      : Dynamic_pseudo_segment_envelope_2(list.begin(), list.end())
  {
  }

  /// Makes the envelope of a list of x-monotone curves in braces, using `*traits`.
  Dynamic_pseudo_segment_envelope_2(std::initializer_list<typename Traits::X_monotone_curve_2> list,
                                    const Traits* traits)
      : Dynamic_pseudo_segment_envelope_2(list.begin(), list.end(), traits)
  {
  }

  /// @}
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_PSEUDO_SEGMENT_ENVELOPE_2_H
