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
#include <optional>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Classes
/// The lower or upper envelope of a changing set of lines, or of other curves that cross at most once.
///
/// \pre No two curves cross twice, no x-range lies strictly inside another, and all curves are unbounded
/// on the same sides; see the \ref envelope_preconditions "preconditions" in full. No curve is
/// vertical. For any other curves there is `Dynamic_curve_envelope_2`.
///
/// These costs hold in the worst case, with n curves of which h are on the envelope, and k results.
/// They count predicates and steps in a tree. Space is O(n).
///
/// | Member | Cost |
/// |---|---|
/// | `insert()`, `remove()`, `replace()` | O(log² n) |
/// | a range of m curves | a sort and O(m) into an empty envelope, and never more than O(m log² (n + m)) |
/// | `locate()`, `value_at()`, `value_as()`, `compare_y_at_x()` | O(log n), or O(log h) in the explicit layout |
/// | `is_on_envelope()`, `edge()`, `edge_at()`, `next_edge()`, `intervals_if_inserted()` | O(log n) |
/// | `minimize()`, `maximize()` | O(log n) for straight lines, and otherwise as `edges()` |
/// | `locate_all()` | O((k + 1) log n) for lines, and O(log n + k log² n) in general |
/// | `curves_below()`, `curves_above()`, `best_curves()` | O(log n + k log² n) |
/// | `edges()`, `polylines()` | O((k + 1) log n) for k edges, or O(k + log h) in the explicit layout |
/// | `export_diagram()` | O(k log n) for k listed lines, and O(n log n) in general |
/// | `curves()`, a copy | O(n); functions, and curves in the amortized layout, may be sorted first |
///
/// What is said of lines holds for all unbounded curves of a `DynamicEnvelopeCrossingTraits_2`. Each
/// edge has a positive width, and a curve has at most one. `curves()` follows the
/// \ref envelope_ties "order of curves". As in `Compact_container`, the memory of removed curves is
/// reused, and is returned only when the envelope becomes empty.
///
/// An update that throws, for whatever reason, leaves the envelope and its handles as they were.
/// `const` members write nothing, so threads may call them together
/// \ref limits_threads "wherever the traits allow it".
///
/// \tparam Traits a model of `DynamicEnvelopeTraits_2`, or `Env_function_traits_2`.
/// \tparam Side `Lower_envelope_tag` or `Upper_envelope_tag`.
/// \tparam Layout `Implicit_layout_tag`, `Explicit_layout_tag` or `Amortized_layout_tag`. With the
/// last, the costs of updates are amortized, and the members that look at hidden curves
/// \ref layouts_amortized "cost more".
template <class Traits, class Side = Lower_envelope_tag, class Layout = Implicit_layout_tag>
class Dynamic_envelope_2
    : public internal::envelope::Queried_envelope<
          Dynamic_envelope_2<Traits, Side, Layout>,
          internal::envelope::Tree_queries<internal::envelope::Envelope_tree<Traits, Side, Layout>>>
{
  /// \cond
  using Base = typename Dynamic_envelope_2::Queried_envelope;

public:
  using Base::Base;
  using typename Base::Curve_handle, typename Base::Edge;
  /// \endcond

  /// \name Single edges
  /// @{

  /// Returns the edge of a curve, or nothing if the curve has none, in O(log n).
  /// \pre `h` is a valid handle of this envelope.
  std::optional<Edge> edge(Curve_handle h) const
  {
    return Base::queries().with_finder([&](const auto& finder) { return finder.of(h); });
  }

  /// @}
};

/// \cond
template <class Traits>
Dynamic_envelope_2(const Traits*) -> Dynamic_envelope_2<Traits>;
template <class Iterator, class Traits>
Dynamic_envelope_2(Iterator, Iterator, const Traits*) -> Dynamic_envelope_2<Traits>;
template <class Traits>
Dynamic_envelope_2(std::initializer_list<typename Traits::X_monotone_curve_2>, const Traits*)
    -> Dynamic_envelope_2<Traits>;
/// \endcond

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_H
