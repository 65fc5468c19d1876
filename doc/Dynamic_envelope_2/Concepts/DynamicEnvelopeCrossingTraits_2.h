// SPDX-License-Identifier: GPL-3.0-or-later

/// \ingroup PkgDynamicEnvelope2Concepts
/// The fast refinement: the traits compare crossings without constructing them, so that updates and
/// `locate()` never call `Intersect_2`.
///
/// Each curve must lie on a *support* that is unbounded on both sides, such that any two supports
/// cross once, never meet, or coincide. `CGAL::Dynamic_envelope_2` uses the functor for curves that
/// are their whole supports, and `CGAL::Dynamic_pseudo_segment_envelope_2` for all.
///
/// \ref own_crossings "It pays" only if the functor is cheap.
///
/// \cgalRefines `DynamicEnvelopeTraits_2`
///
/// \cgalHasModels `CGAL::Env_line_traits_2`. The package supplies the functor for
/// `CGAL::Arr_linear_traits_2`, `CGAL::Arr_segment_traits_2` and `CGAL::Arr_non_caching_segment_traits_2`,
/// and for classes derived from them, such as `CGAL::Arr_curve_data_traits_2`.
class DynamicEnvelopeCrossingTraits_2
{
public:
  /// A functor from `compare_crossing_2_object()`, with three calls that return a
  /// `Comparison_result`:
  ///
  /// | call | compares |
  /// |---|---|
  /// | `(a, b, end)` | the heights of two supports far to the left (`ARR_MIN_END`) or right (`ARR_MAX_END`) |
  /// | `(p, a, b)` | the x of point `p` with that of the crossing of `a` and `b` |
  /// | `(a, b, c, d)` | the x of the crossing of `a` and `b` with that of `c` and `d` |
  ///
  /// The last two are called only for pairs that cross. If the first, the last and
  /// `compare_crossing_2_object()` are `noexcept`, and no curve has an endpoint, updates keep no
  /// journal for undoing themselves.
  using Compare_crossing_2 = unspecified_type;
};
