// SPDX-License-Identifier: GPL-3.0-or-later

/// \ingroup PkgDynamicEnvelope2Concepts
/// A traits class that compares the crossings of curves without constructing them. With it, updates
/// and `locate()` never call `Intersect_2`. That \ref own_crossings "saves time" only if a comparison
/// takes a few arithmetic operations, as it does for lines.
///
/// A segment lies on a line, which we call its *support*. In the same way, each curve of a model
/// must lie on a support that is defined for all x. Any two supports must cross exactly once, never
/// meet, or be equal. `CGAL::Dynamic_pseudo_segment_envelope_2` uses the functor for all curves, and
/// `CGAL::Dynamic_envelope_2` for curves that have no endpoints.
///
/// \cgalRefines `DynamicEnvelopeTraits_2`
///
/// \cgalHasModels `CGAL::Env_line_traits_2`. The package itself supplies the functor for
/// `CGAL::Arr_linear_traits_2`, `CGAL::Arr_segment_traits_2` and `CGAL::Arr_non_caching_segment_traits_2`,
/// and for classes derived from them, such as `CGAL::Arr_curve_data_traits_2`.
class DynamicEnvelopeCrossingTraits_2
{
public:
  /// Compares supports and their crossings. `compare_crossing_2_object()` returns this functor. It
  /// can be called in three ways, with curves `a`, `b`, `c` and `d`, and returns a `Comparison_result`:
  ///
  /// | Call | Compares |
  /// |---|---|
  /// | `(a, b, end)` | the heights of the two supports far to the left if `end` is `ARR_MIN_END`, or far to the right if it is `ARR_MAX_END` |
  /// | `(p, a, b)` | the x of the point `p` with the x at which the supports of `a` and `b` cross |
  /// | `(a, b, c, d)` | the x at which those of `a` and `b` cross with the x at which those of `c` and `d` cross |
  ///
  /// The last two are called only for supports that do cross.
  ///
  /// An update normally records its changes, so that it can undo them if a functor throws. It saves
  /// that work if no curve has an endpoint, and the first call, the last call and
  /// `compare_crossing_2_object()` are all `noexcept`.
  using Compare_crossing_2 = unspecified_type;
};
