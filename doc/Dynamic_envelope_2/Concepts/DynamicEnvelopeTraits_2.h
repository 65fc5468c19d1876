// SPDX-License-Identifier: GPL-3.0-or-later

/// \ingroup PkgDynamicEnvelope2Concepts
/// The part of %CGAL's concept `ArrangementXMonotoneTraits_2` that the envelopes need, so every
/// planar arrangement traits class is a model. \ref envelope_own_traits builds one step by step.
///
/// Each functor comes from a `const` member, such as `compare_x_2_object()` for `Compare_x_2`; its
/// type needs no name. A missing one is reported by a `static_assert`. All must be exact, and any
/// may throw. The class may have state, and needs no copy constructor. It needs a default
/// constructor only for the envelope's constructors that take no traits.
///
/// \cgalHasModels \ref envelope_traits "CGAL's arrangement traits", such as `CGAL::Arr_segment_traits_2`,
/// and every model of `DynamicEnvelopeCrossingTraits_2`.
class DynamicEnvelopeTraits_2
{
public:
  /// \name Types
  /// @{

  using Point_2 = unspecified_type; ///< A point, which can be copied.
  using X_monotone_curve_2 =
      unspecified_type; ///< The graph of a continuous function, which can be copied.
  /// `CGAL::Arr_open_side_tag` if curves may be unbounded to the left; else it may be left out. The
  /// same goes for `Right_side_category`, and for `Bottom_side_category` and `Top_side_category`.
  using Left_side_category = unspecified_type;
  /// @}

  /// \name Functors that are always needed
  /// @{

  /// `Comparison_result (p, q)`: compares the x-coordinates of two points.
  using Compare_x_2 = unspecified_type;
  /// `Comparison_result (p, c)`: `SMALLER` if point `p` is below curve `c`, which is defined at its
  /// x.
  using Compare_y_at_x_2 = unspecified_type;
  /// `Comparison_result (a, b, p)`: compares the heights of two curves just right of `p`, which is
  /// on both and is the right end of neither.
  using Compare_y_at_x_right_2 = unspecified_type;
  /// `OutputIterator (a, b, out)`: writes a `std::pair<Point_2, Multiplicity>` for each point where
  /// the curves cross or touch, and a curve for each piece that they share, bare or in a variant.
  /// The multiplicity may be of any type and is not read. If the other functors contradict it with the
  /// curves in either order, the update throws `CGAL::Dynamic_envelope_error`.
  using Intersect_2 = unspecified_type;
  /// @}

  /// \name Functors for curves with endpoints
  /// Traits that are open to the left and right and have neither are taken to have only curves that
  /// are unbounded on both sides.
  /// @{

  using Construct_min_vertex_2 = unspecified_type; ///< `Point_2 (c)`: the left endpoint.
  using Construct_max_vertex_2 = unspecified_type; ///< `Point_2 (c)`: the right endpoint.
  /// @}

  /// \name Functors for open sides
  /// @{

  /// `Comparison_result (a, b, CGAL::ARR_MIN_END)`: compares the heights of two curves far to the
  /// left. Needed if the left side is open. It is also asked about `CGAL::ARR_MAX_END`, to confirm
  /// `Intersect_2`; for whole curves it may answer as for the left, or throw a `std::logic_error`.
  using Compare_y_near_boundary_2 = unspecified_type;
  /// `Arr_parameter_space (c, end)`: `ARR_INTERIOR` if the x of that end is finite. Needed if there
  /// are endpoints and the left or right side is open.
  using Parameter_space_in_x_2 = unspecified_type;
  /// The same for y. Needed if there are endpoints and the bottom or top side is open.
  using Parameter_space_in_y_2 = unspecified_type;
  /// @}

  /// \name Optional functors
  /// @{

  /// As `Compare_y_at_x_right_2`, to the left. With `Has_left_category` as `CGAL::Tag_true`, it
  /// saves calls of `Intersect_2` where three curves meet.
  using Compare_y_at_x_left_2 = unspecified_type;
  /// `bool (c)`: needed if there can be vertical curves that are unbounded.
  using Is_vertical_2 = unspecified_type;
  /// `Comparison_result (p, q)`: by x and then y. Without it, vertical segments are refused.
  using Compare_xy_2 = unspecified_type;
  /// @}
};
