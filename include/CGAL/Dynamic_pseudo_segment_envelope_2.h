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
/// The lower or upper envelope of a changing set of *pseudo-segments*: curves with any x-ranges, of
/// which each pair crosses at most once. Segments, rays and lines are such curves, and so are the
/// lower halves of equal circles.
///
/// Take this class if one curve can hide or uncover a great many others, which costs it no more than
/// any other update. On most other input, `Dynamic_curve_envelope_2` is faster and smaller. For curves
/// that `Dynamic_envelope_2` can hold, that class is several times as fast.
///
/// \pre No two curves cross twice. An update that \ref envelope_violations "notices two that do"
/// throws `Dynamic_envelope_error`, and changes nothing.
///
/// With n curves it takes O(n log n) space, and its members cost:
///
/// | Member | Cost |
/// |---|---|
/// | `insert()`, `remove()`, `replace()` | O(log³ n), amortized |
/// | `locate()`, `value_at()`, `compare_y_at_x()` | O(log² n) |
/// | `locate_all()`, `best_curves()`, `curves_below()`, `curves_above()` | O((k + 1) log² n) for k curves |
/// | `edges()`, `polylines()`, `is_on_envelope()` | O(m α(m) log n + log n), if m curves may show |
/// | `edge_at()`, `next_edge()`, `find_edge()`, `intervals_if_inserted()`, `minimize()` | as `edges()` |
/// | a range of m curves into an empty envelope, a copy | O(m log² m) |
///
/// The bound on updates is amortized: now and then, one of them builds much of the structure again,
/// which can take a quarter of a second in a large envelope.
///
/// The edges are not stored. `edges()` finds the m curves that may show, and merges them; α is the
/// inverse Ackermann function. Usually m is a few times the number of edges, but
/// \ref limits_edges "it can be n". `is_on_envelope()` first tries to hide its curve behind a few
/// others, which settles most cases in O(log² n).
///
/// `curves()` lists the curves in the order in which their handles were made. Exceptions, handles and
/// concurrent readers are as in `Dynamic_envelope_2`.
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

public:
  using Base::Base;
  /// \endcond
};

/// \cond
template <class Traits>
Dynamic_pseudo_segment_envelope_2(const Traits*) -> Dynamic_pseudo_segment_envelope_2<Traits>;
template <class Iterator, class Traits>
Dynamic_pseudo_segment_envelope_2(Iterator, Iterator, const Traits*)
    -> Dynamic_pseudo_segment_envelope_2<Traits>;
template <class Traits>
Dynamic_pseudo_segment_envelope_2(std::initializer_list<typename Traits::X_monotone_curve_2>,
                                  const Traits*) -> Dynamic_pseudo_segment_envelope_2<Traits>;
/// \endcond

} // namespace CGAL

#endif // CGAL_DYNAMIC_PSEUDO_SEGMENT_ENVELOPE_2_H
