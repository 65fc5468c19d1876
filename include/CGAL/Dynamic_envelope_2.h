// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_H
#define CGAL_DYNAMIC_ENVELOPE_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Queried_envelope.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/Tree_queries.h>
#include <CGAL/Dynamic_envelope_2/tags.h>
#include <CGAL/Dynamic_envelope_2/version.h>

#include <initializer_list>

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
class Dynamic_envelope_2
    : public internal::envelope::Queried_envelope<
          Dynamic_envelope_2<Traits, Side, Layout>,
          internal::envelope::Tree_queries<internal::envelope::Envelope_tree<Traits, Side, Layout>>>
{
  /// \cond
  using Base = typename Dynamic_envelope_2::Queried_envelope;
  using Traits_holder = internal::envelope::Traits_holder<Traits>;
  /// \endcond

public:
  /// \name Creation
  /// A copy takes O(n), has handles of its own, and uses the same traits object. A move takes O(1),
  /// does not throw, and leaves an empty envelope behind.
  /// @{

  /// Makes an empty envelope with a default-constructed traits object.
  Dynamic_envelope_2() : Base(Traits_holder()) {}

  /// Makes an empty envelope that uses `*traits`, which must outlive it and its copies.
  explicit Dynamic_envelope_2(const Traits* traits) : Base(Traits_holder(traits)) {}

  /// Makes the envelope of a range of x-monotone curves.
  template <class InputIterator>
  Dynamic_envelope_2(InputIterator first, InputIterator last) : Dynamic_envelope_2()
  {
    this->insert(first, last);
  }

  /// Makes the envelope of a range of x-monotone curves, using `*traits`.
  template <class InputIterator>
  Dynamic_envelope_2(InputIterator first, InputIterator last, const Traits* traits)
      : Dynamic_envelope_2(traits)
  {
    this->insert(first, last);
  }

  /// Makes the envelope of a list of x-monotone curves in braces.
  Dynamic_envelope_2(std::initializer_list<typename Traits::X_monotone_curve_2> list)
      : Dynamic_envelope_2(list.begin(), list.end())
  {
  }

  /// Makes the envelope of a list of x-monotone curves in braces, using `*traits`.
  Dynamic_envelope_2(std::initializer_list<typename Traits::X_monotone_curve_2> list,
                     const Traits* traits)
      : Dynamic_envelope_2(list.begin(), list.end(), traits)
  {
  }

  /// @}
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_H
