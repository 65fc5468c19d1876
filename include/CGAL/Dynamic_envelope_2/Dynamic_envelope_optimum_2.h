// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_ENVELOPE_OPTIMUM_2_H
#define CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_ENVELOPE_OPTIMUM_2_H

#include <CGAL/Dynamic_envelope_2/Optimum_status.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/graphs.h>

#include <array>
#include <optional>
#include <utility>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Support
/// The lowest or highest point of an envelope. Later updates of the envelope do not change it.
///
/// Of several optimal x it has the least, and if there is no least, the greatest. If there is neither,
/// it has 0 if that is optimal, and otherwise a round number inside the first optimal stretch.
template <class Traits, class CurveHandle>
class Dynamic_envelope_optimum_2
{
  using Number = typename internal::envelope::Graph<Traits>::Number;

public:
  /// Makes an answer whose status is `Optimum_status::INFEASIBLE`.
  Dynamic_envelope_optimum_2() = default;

  /// \cond
  explicit Dynamic_envelope_optimum_2(Optimum_status status) : m_status(status) {}

  Dynamic_envelope_optimum_2(CurveHandle handle, Number x, Number value, bool is_attained)
      : m_status(Optimum_status::OPTIMAL), m_is_attained(is_attained), m_handle(handle),
        m_point(std::array<Number, 2>{std::move(x), std::move(value)})
  {
  }
  /// \endcond

  /// Returns whether there is an optimum. It is `Optimum_status::INFEASIBLE` if no curve is defined in
  /// the range, and `Optimum_status::UNBOUNDED` if the heights improve without end.
  Optimum_status status() const { return m_status; }

  /// Returns whether `status()` is `Optimum_status::OPTIMAL`.
  explicit operator bool() const { return m_point.has_value(); }

  /// Returns whether the envelope has the optimal height somewhere. If it only approaches that height,
  /// on the losing side of a jump, the other members give the limit.
  bool is_attained() const { return m_is_attained; }

  /// Returns a curve whose edge has the point, or a null handle if there is no optimum.
  CurveHandle handle() const { return m_handle; }

  /// Returns the x as a built-in number: the nearest `double` or `float`, or the exact integer.
  /// \exception Dynamic_envelope_error if there is no optimum, or if `T` is an integer type that cannot
  /// hold the number.
  template <class T>
  T x_as() const
  {
    return exact()[0].template as<T>();
  }

  /// Returns the height at the exact x in the same way.
  template <class T>
  T value_as() const
  {
    return exact()[1].template as<T>();
  }

private:
  const std::array<Number, 2>& exact() const
  {
    if (!m_point)
      throw Dynamic_envelope_error(Dynamic_envelope_error::Cause::NO_POINT,
                                   m_status == Optimum_status::UNBOUNDED
                                       ? "there is no optimum: the envelope is unbounded"
                                       : "there is no optimum: no curve is defined in the range");
    return *m_point;
  }

  Optimum_status m_status = Optimum_status::INFEASIBLE;
  bool m_is_attained = false;
  CurveHandle m_handle;
  std::optional<std::array<Number, 2>> m_point;
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_ENVELOPE_OPTIMUM_2_H
