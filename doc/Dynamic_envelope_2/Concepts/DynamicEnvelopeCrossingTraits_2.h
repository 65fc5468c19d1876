// SPDX-License-Identifier: GPL-3.0-or-later

/// \ingroup PkgDynamicEnvelope2Concepts
/// \headerfile "" <CGAL/Dynamic_envelope_2.h>
/// The fast refinement: the traits compare crossings without constructing them, so that updates and
/// `locate()` never call `Intersect_2`.
///
/// Each curve must lie on a *support* that is unbounded on both sides, such that any two supports
/// cross once, never meet, or coincide. `CGAL::Dynamic_envelope_2` uses the functor for curves that
/// are their whole supports, and `CGAL::Dynamic_pseudo_segment_envelope_2` for all.
///
/// `CGAL::Env_line_traits_2` is a model. `Arr_linear_traits_2` and `Arr_segment_traits_2` count as
/// models, since the package supplies the functor for them. So does a class derived from any of the
/// three, such as `Arr_curve_data_traits_2`.
class DynamicEnvelopeCrossingTraits_2 : public DynamicEnvelopeTraits_2
{
public:
  /// A functor from `compare_crossing_2_object()`, with three calls that return a
  /// `Comparison_result`:
  ///
  /// | call | compares |
  /// |---|---|
  /// | `(a, b, end)` | the heights of two supports far to the left (`ARR_MIN_END`) or right
  /// (`ARR_MAX_END`) | | `(p, a, b)` | the x of point `p` with that of the crossing of `a` and `b`
  /// | | `(a, b, c, d)` | the x of the crossing of `a` and `b` with that of `c` and `d` |
  ///
  /// The last two are called only for pairs that cross. If the first, the last and
  /// `compare_crossing_2_object()` are `noexcept`, and no curve has an endpoint, updates keep no
  /// journal for undoing themselves.
  using Compare_crossing_2 = unspecified_type;
};
