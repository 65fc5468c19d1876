// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_ENVELOPE_EDGE_2_H
#define CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_ENVELOPE_EDGE_2_H

#include <CGAL/Dynamic_envelope_2/Envelope_end_kind.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/graphs.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/streams.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/values.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/lines/line_families.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/point_on_curve.h>

#include <array>
#include <memory>
#include <optional>
#include <ostream>
#include <utility>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Support
/// One end of an edge. It is valid until its envelope is changed or destroyed.
template <class Traits>
class Dynamic_envelope_end_2
{
  using Curve = typename Traits::X_monotone_curve_2;
  using Calls = internal::envelope::Calls_for<Traits>;
  using Shared_point = std::shared_ptr<const typename Calls::Point>;

public:
  /// `Traits::Exact_point_2` if there is such a type, and `Traits::Point_2` if not.
  using Point_2 = typename internal::envelope::Exact_point<Traits>::type;

  /// Makes an unbounded end.
  Dynamic_envelope_end_2() = default;

  /// \cond
  Dynamic_envelope_end_2(Envelope_end_kind kind, bool is_closed, Shared_point point)
      : m_kind(kind), m_is_closed(is_closed), m_point(std::move(point))
  {
  }

  Dynamic_envelope_end_2(const Traits& traits, const Curve& first, const Curve& second)
      : m_kind(Envelope_end_kind::VERTEX), m_is_closed(true),
        m_traits(&traits), m_curves{&first, &second}
  {
  }
  /// \endcond

  /// Returns how the edge ends.
  Envelope_end_kind kind() const { return m_kind; }

  /// Returns whether `kind()` is `Envelope_end_kind::UNBOUNDED`.
  bool is_unbounded() const { return m_kind == Envelope_end_kind::UNBOUNDED; }

  /// Returns whether the edge's curve is on the envelope at the x of the end itself. It is not at an
  /// unbounded end, nor on the losing side of a jump.
  bool is_closed() const { return m_is_closed; }

  /// Returns the envelope's point at this end. At a clipped end, it returns the point that gave the
  /// interval. So at a jump or a clipped end the point need not lie on the edge's curve; to draw an
  /// edge, use `Dynamic_envelope_edge_2::source()`. If two lines cross here, this call constructs
  /// their crossing.
  /// \exception Dynamic_envelope_error if the end is unbounded.
  Point_2 point() const
  {
    if (is_unbounded())
      internal::envelope::refuse(Dynamic_envelope_error::Cause::NO_POINT);
    if constexpr (!internal::envelope::is_of_functions<Traits>)
      if (m_point == nullptr)
        return internal::envelope::Family<Traits>::crossing_point(*m_traits, *m_curves[0],
                                                                  *m_curves[1]);
    return Point_2(Calls::outward(*m_point));
  }

  /// Returns the x of `point()` as a built-in number: the nearest `double` or `float`, or the exact
  /// integer. Where an edge runs to infinity, it returns minus or plus infinity.
  /// \exception Dynamic_envelope_error if `T` is an integer type that cannot hold the x.
  template <class T>
  T x_as() const
  {
    using namespace internal::envelope;
    if (is_unbounded() && m_side != ZERO)
      return number_as<T>(int{m_side} * std::numeric_limits<double>::infinity());
    if constexpr (Family<Traits>::is_machine)
      if (!is_unbounded())
        return Graph<Traits>::template x_as<T>(*this);
    if constexpr (is_linear<Traits>)
      if (m_point != nullptr)
        return m_point->template x_as<T>();
    return x_of_point_as<T>(point());
  }

  /// Writes the kind and the point, as in `VERTEX(1 2)`, `JUMP(1 2, open)` or `UNBOUNDED`. A point
  /// without `<<` is left out.
  friend std::ostream& operator<<(std::ostream& os, const Dynamic_envelope_end_2& end)
  {
    os << end.kind();
    if constexpr (internal::envelope::is_detected<internal::envelope::If_printable, Point_2>)
      if (!end.is_unbounded())
        os << '(' << end.point() << (end.is_closed() ? ")" : ", open)");
    return os;
  }

private:
  template <class>
  friend class Dynamic_envelope_ends_2;
  template <class, class>
  friend class Dynamic_envelope_edge_2;
  friend struct internal::envelope::End_access;

  Envelope_end_kind m_kind = Envelope_end_kind::UNBOUNDED;
  bool m_is_closed = false;
  Sign m_side = ZERO; // negative at the left end of an edge, and positive at the right
  Shared_point m_point;
  const Traits* m_traits = nullptr;
  std::array<const Curve*, 2> m_curves{};
};

/// \ingroup PkgDynamicEnvelope2Support
/// The two ends of an edge. They are valid until their envelope is changed or destroyed.
template <class Traits>
class Dynamic_envelope_ends_2
{
public:
  using End = Dynamic_envelope_end_2<Traits>; ///< The type of the two ends.

  /// Makes two unbounded ends.
  Dynamic_envelope_ends_2() = default;

  /// \cond
  Dynamic_envelope_ends_2(End left, End right) : m_left(std::move(left)), m_right(std::move(right))
  {
    m_left.m_side = NEGATIVE;
    m_right.m_side = POSITIVE;
  }
  /// \endcond

  const End& left() const { return m_left; }   ///< The left end.
  const End& right() const { return m_right; } ///< The right end.

  /// Writes `from left to right`.
  friend std::ostream& operator<<(std::ostream& os, const Dynamic_envelope_ends_2& ends)
  {
    return os << "from " << ends.left() << " to " << ends.right();
  }

private:
  End m_left;
  End m_right;
};

/// \ingroup PkgDynamicEnvelope2Support
/// A piece of an envelope: one curve between two ends. It is valid until its envelope is changed or
/// destroyed.
template <class Traits, class CurveHandle>
class Dynamic_envelope_edge_2 : public Dynamic_envelope_ends_2<Traits>
{
  using Ends = Dynamic_envelope_ends_2<Traits>;
  using Calls = internal::envelope::Calls_for<Traits>;

public:
  using End = Dynamic_envelope_end_2<Traits>; ///< The type of the two ends.

  /// Makes an edge with a null handle.
  Dynamic_envelope_edge_2() = default;

  /// \cond
  Dynamic_envelope_edge_2(const Calls& calls, CurveHandle handle, End left, End right)
      : Ends(std::move(left), std::move(right)), m_calls(calls), m_handle(handle)
  {
  }
  /// \endcond

  CurveHandle handle() const { return m_handle; } ///< The curve's handle.
  const typename Traits::X_monotone_curve_2& curve() const { return *m_handle; } ///< The curve.

  /// Returns the left end as a point of the edge's own curve, also at a jump and at a clipped end.
  /// \exception Dynamic_envelope_error if the end is unbounded, or if it is inside the curve and the
  /// traits cannot make a point there. They can for lines, segments, conic arcs, circular arcs at a
  /// rational x, polycurves of those, rational functions, `Env_function_traits_2`, and curves with a
  /// `value_at(x)`.
  typename End::Point_2 source() const { return on_curve(this->left()); }

  /// Returns the same for the right end.
  typename End::Point_2 target() const { return on_curve(this->right()); }

  /// Returns the y of `source()` as a built-in number: the nearest `double` or `float`, or the exact
  /// integer. It serves lines, parabolas, and a kernel's segments, rays and polylines.
  /// \exception Dynamic_envelope_error if the end is unbounded, or if `T` is an integer type that cannot
  /// hold the y.
  template <class T>
  T source_y_as() const
  {
    return y_as<T>(this->left());
  }

  /// Returns the same for `target()`.
  template <class T>
  T target_y_as() const
  {
    return y_as<T>(this->right());
  }

  /// Writes `curve from left to right`. A curve without `<<` is left out.
  friend std::ostream& operator<<(std::ostream& os, const Dynamic_envelope_edge_2& edge)
  {
    if constexpr (!internal::envelope::is_of_functions<Traits> &&
                  internal::envelope::is_detected<internal::envelope::If_printable,
                                                  typename Traits::X_monotone_curve_2>)
      if (edge.handle())
        os << edge.curve() << ' ';
    return os << static_cast<const Ends&>(edge);
  }

private:
  typename End::Point_2 on_curve(const End& end) const
  {
    if constexpr (!internal::envelope::is_of_functions<Traits>) {
      if (!end.is_unbounded() && (!end.is_closed() || end.kind() == Envelope_end_kind::CLIPPED))
        return internal::envelope::point_on_curve<typename End::Point_2>(
            internal::envelope::Curve_adaptor<Traits, Lower_envelope_tag>(m_calls.value()), curve(),
            *end.m_point);
    }
    return end.point();
  }

  template <class T>
  T y_as(const End& end) const
  {
    using namespace internal::envelope;
    using internal::envelope::RIGHT; // and not the angle
    if (end.is_unbounded())
      refuse(Cause::NO_POINT);
    if constexpr (Family<Traits>::is_machine)
      return Graph<Traits>::template height_as<T>(curve(), end);
    else if constexpr (is_detected<If_polycurve, Traits>)
      return Graph<Traits>::height(m_calls.value().beside(curve(), *end.m_point, RIGHT), end)
          .template as<T>();
    else
      return Graph<Traits>::height(curve(), end).template as<T>();
  }

  std::optional<Calls> m_calls;
  CurveHandle m_handle;
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_ENVELOPE_EDGE_2_H
