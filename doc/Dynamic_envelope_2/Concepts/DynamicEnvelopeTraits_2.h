// SPDX-License-Identifier: GPL-3.0-or-later

/// \ingroup PkgDynamicEnvelope2Concepts
/// What the three envelope classes need to know about points and curves. \ref envelope_own_traits
/// builds a model step by step.
///
/// The required members are a subset of %CGAL's concept `AosXMonotoneTraits_2`, whose name began with
/// "Arrangement" before %CGAL 6.1. So every traits class for planar arrangements is a model.
///
/// An envelope gets each functor from a `const` member function, such as `compare_x_2_object()` for
/// `Compare_x_2`. The functor's type needs no name, so it may be a lambda. If a required functor is
/// missing, a `static_assert` names it. Every functor must be exact. Any functor may throw, and an
/// update then leaves the envelope as it was.
///
/// The class may have state, and need not be copyable. It needs a default constructor only for those
/// constructors of an envelope that take no traits object.
///
/// Below, `p` and `q` are points, `a`, `b` and `c` are curves, and `end` is `CGAL::ARR_MIN_END` for the
/// left or `CGAL::ARR_MAX_END` for the right. A comparison returns `CGAL::SMALLER` if its first argument
/// is further left or lower.
///
/// \cgalHasModels \ref envelope_traits "CGAL's arrangement traits", such as `CGAL::Arr_segment_traits_2`;
/// `CGAL::Env_parabola_traits_2`; and every model of `DynamicEnvelopeCrossingTraits_2`.
class DynamicEnvelopeTraits_2
{
public:
  /// \name Types
  /// @{

  /// A copyable point. It must be able to hold every endpoint and every crossing exactly.
  using Point_2 = unspecified_type;
  /// A copyable curve, which is the graph of a continuous function of x.
  using X_monotone_curve_2 = unspecified_type;
  /// `CGAL::Arr_open_side_tag` if a curve may run to infinity on the left, and then that side is called
  /// *open*. Otherwise the type may be left out. `Right_side_category`, `Bottom_side_category` and
  /// `Top_side_category` say the same of the other sides.
  using Left_side_category = unspecified_type;
  /// @}

  /// \name Functors that are always required
  /// @{

  /// `Comparison_result operator()(p, q)` compares the x-coordinates of two points.
  using Compare_x_2 = unspecified_type;
  /// `Comparison_result operator()(p, c)` compares the height of `p` with that of `c` at the same x.
  /// It is called only if `c` is defined there.
  using Compare_y_at_x_2 = unspecified_type;
  /// `Comparison_result operator()(a, b, p)` compares the heights of two curves just to the right of
  /// `p`. It is called only if `p` lies on both curves, and both go on to its right.
  using Compare_y_at_x_right_2 = unspecified_type;
  /// `OutputIterator operator()(a, b, out)` writes what two curves have in common. For each point at
  /// which they cross or touch it writes a `std::pair<Point_2, Multiplicity>`, and for each piece that
  /// they share an `X_monotone_curve_2`. Either may be wrapped in a `std::variant` or `boost::variant`.
  ///
  /// In %CGAL's concept `Multiplicity` is `std::size_t`. The envelopes do not read the multiplicity,
  /// and also accept `unsigned` or any other type.
  ///
  /// If the other functors show that a crossing is missing, the envelope asks again with `a` and `b`
  /// exchanged. If it is still missing, the update throws `CGAL::Dynamic_envelope_error`.
  using Intersect_2 = unspecified_type;
  /// @}

  /// \name Functors for curves with endpoints
  /// A class whose left and right sides are open may leave both out. All its curves are then taken to
  /// be defined for all x.
  /// @{

  /// `Point_2 operator()(c)` returns the left endpoint of a curve that has one.
  using Construct_min_vertex_2 = unspecified_type;
  /// `Point_2 operator()(c)` returns the right endpoint of a curve that has one.
  using Construct_max_vertex_2 = unspecified_type;
  /// @}

  /// \name Functors for open sides
  /// @{

  /// `Comparison_result operator()(a, b, end)` compares the heights of two curves far to the left or
  /// right. It is required if the left side is open.
  ///
  /// The answer for the right serves only to confirm `Intersect_2`. For curves that are defined for
  /// all x, the functor may instead repeat its answer for the left, or throw a `std::logic_error`.
  using Compare_y_near_boundary_2 = unspecified_type;
  /// `Arr_parameter_space operator()(c, end)` returns `CGAL::ARR_INTERIOR` if that end of the curve has
  /// a finite x. It is required if curves can have endpoints, and the left or right side is open.
  using Parameter_space_in_x_2 = unspecified_type;
  /// `Arr_parameter_space operator()(c, end)` returns `CGAL::ARR_INTERIOR` if that end of the curve has
  /// a finite y. It is required if curves can have endpoints, and the bottom or top side is open.
  using Parameter_space_in_y_2 = unspecified_type;
  /// @}

  /// \name Optional functors
  /// @{

  /// `Comparison_result operator()(a, b, p)` compares the heights of two curves just to the left of a
  /// common point. It is used if the type `Has_left_category` is `CGAL::Tag_true`, and saves calls of
  /// `Intersect_2` where three curves meet.
  using Compare_y_at_x_left_2 = unspecified_type;
  /// `Comparison_result operator()(a, b, const Point_2* from, const Point_2* to)` is a
  /// \ref own_between "quick test" that saves calls of `Intersect_2`. It may return `CGAL::SMALLER` only
  /// if `a` is strictly below `b` at every x from that of `*from` to that of `*to`, both included, and
  /// `CGAL::LARGER` only if it is strictly above. It may always return `CGAL::EQUAL`, which means
  /// "they meet, or it is not certain".
  ///
  /// Both curves are defined on the whole interval. A null pointer stands for that end of their common
  /// x-range, which may be infinite. This functor is not part of %CGAL's concepts.
  using Compare_y_between_2 = unspecified_type;
  /// `std::pair<double, double> operator()(p)` returns a closed interval that contains the x of `p`,
  /// as `CGAL::to_interval()` does. Its ends may be infinite. `CGAL::Dynamic_curve_envelope_2` keeps it
  /// with each vertex, and calls `Compare_x_2` only for points whose intervals are close. This functor
  /// is not part of %CGAL's concepts.
  using Bound_x_2 = unspecified_type;
  /// `std::pair<double, double> operator()(c, double from, double to)` returns a closed interval that
  /// contains the y of every point of `c` whose x lies from `from` to `to`, both included. Its ends may
  /// be infinite, and have to allow for any rounding. A bound that is too narrow gives wrong envelopes.
  ///
  /// `from` is at most `to`. Either may be infinite, or lie outside the x-range of `c`. So the heights
  /// of a bounding box are always a right answer, and a good one for short curves.
  ///
  /// With this functor and `Bound_x_2`, an update of `CGAL::Dynamic_curve_envelope_2` passes over edges
  /// that clearly hide its curve, and a removal over curves that stay clearly hidden. It is not part of
  /// %CGAL's concepts.
  using Bound_y_2 = unspecified_type;
  /// `bool operator()(c)` returns whether a curve is vertical. It is required only if there can be
  /// vertical rays or lines.
  using Is_vertical_2 = unspecified_type;
  /// `Comparison_result operator()(p, q)` compares two points by x, and then by y. Without it, an
  /// envelope refuses vertical segments.
  using Compare_xy_2 = unspecified_type;
  /// `OutputIterator operator()(curve, out)` splits a curve of the type `Curve_2` into x-monotone curves
  /// and isolated points, and writes them. Only `insert_curve()` needs it.
  using Make_x_monotone_2 = unspecified_type;
  /// @}

  /// \name Optional members for plain numbers
  /// They let queries take and return numbers in place of points; see \ref own_numbers.
  /// @{

  /// The number type of a query's x. If the class has it, `Point_2` needs a constructor from two such
  /// numbers, and a query with a plain x is answered for `Point_2(x, 0)`. Points and curves may then
  /// have these members:
  ///
  /// | Member | Returns | Without it |
  /// |---|---|---|
  /// | `c.value_at(x)` | the exact height at a `Coordinate` in the curve's range | the envelope has no `value_at()` and no `value_as()` |
  /// | `c.value_as<T>(x)` | that height as the nearest `double` or `float`, or exactly as an integer; it throws if an integer type cannot hold it | the envelope rounds `c.value_at(x)` |
  /// | `p.x_as<T>()` | the x of the point, converted in the same way | the end of an edge rounds `p.x()`, which must be of an exact field type |
  /// | `c.point_at_x(p)` | the point of the curve with the x of `p` | `source()` and `target()` try `Point_2(p.x(), c.value_at(p.x()))`, and throw at a jump or a clipped end if there is no such call |
  ///
  /// `CGAL::write_svg()` also calls `c.value_as<double>(x)` with an `x` of type `double`, if that compiles.
  using Coordinate = unspecified_type;
  /// @}
};
