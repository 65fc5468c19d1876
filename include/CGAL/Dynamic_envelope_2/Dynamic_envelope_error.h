// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_ENVELOPE_ERROR_H
#define CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_ENVELOPE_ERROR_H

#include <stdexcept>
#include <string>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Support
/// Thrown, also under `NDEBUG`, for input that a structure of this package cannot hold. The
/// structure is left as it was.
class Dynamic_envelope_error : public std::invalid_argument
{
public:
  /// Why the input was refused.
  enum class Cause {
    NOT_FINITE,         ///< A coefficient, coordinate or value is NaN or infinite.
    VERTICAL_CURVE,     ///< The curve is vertical or a single point.
    VERTICAL_ASYMPTOTE, ///< The curve runs to infinity at a finite x.
    NESTED_X_RANGES,    ///< One curve's x-range lies strictly inside another's.
    MIXED_ENDS,         ///< Two curves differ in the sides on which they are unbounded.
    REPEATED_CROSSING,  ///< Two curves change places on their envelope more than once.
    NO_DIRECTION,       ///< A direction is zero, or a line is degenerate.
    OUT_OF_ORDER,       ///< Two envelopes, or the ends of an interval, are in the wrong order.
    INEXACT_NUMBER,     ///< A number would change if it were converted to the type in use.
    FLUSHED_NUMBER,     ///< A number is too small for a processor that flushes subnormals to zero.
    MISSED_CROSSING,    ///< `Intersect_2` contradicts the other functors of the traits.
    INEXACT_CONSTRUCTIONS, ///< The traits round the crossings that decide the envelope.
    NO_POINT,      ///< The point that was asked for does not exist, or the traits cannot make it.
    NOT_X_MONOTONE ///< A polyline that was given as x-monotone turns back, or has a step or a gap.
  };

  /// An error whose `what()` describes `cause`.
  explicit Dynamic_envelope_error(Cause cause)
      : std::invalid_argument(describe(cause)), m_cause(cause)
  {
  }

  /// \cond
  Dynamic_envelope_error(Cause cause, const std::string& message)
      : std::invalid_argument(message), m_cause(cause)
  {
  }
  /// \endcond

  /// Why the input was refused.
  Cause cause() const noexcept { return m_cause; }

private:
  static const char* describe(Cause cause)
  {
    switch (cause) {
    case Cause::NOT_FINITE:
      return "a coefficient, coordinate or value is not finite (NaN or infinity)";
    case Cause::VERTICAL_CURVE:
      return "the curve is vertical or a single point, which Dynamic_envelope_2 cannot hold; use "
             "Dynamic_pseudo_segment_envelope_2 for vertical segments";
    case Cause::VERTICAL_ASYMPTOTE:
      return "the curve has a vertical asymptote; trim it to end at a point";
    case Cause::NESTED_X_RANGES:
      return "nested x-ranges: one curve's x-range lies strictly inside another's; use "
             "Dynamic_pseudo_segment_envelope_2";
    case Cause::MIXED_ENDS:
      return "the curves' x-ranges are not all unbounded on the same sides; use "
             "Dynamic_pseudo_segment_envelope_2";
    case Cause::REPEATED_CROSSING:
      return "two curves cross twice, or cross once and change places again at an endpoint; "
             "Dynamic_curve_envelope_2 holds any curves";
    case Cause::NO_DIRECTION:
      return "the direction is zero, or the line is degenerate";
    case Cause::INEXACT_NUMBER:
      return "the number type of the traits cannot hold this number exactly; round it yourself, or "
             "choose a wider type";
    case Cause::FLUSHED_NUMBER:
      return "the number is too small for a processor that flushes subnormal numbers to zero; link "
             "without -ffast-math and -funsafe-math-optimizations";
    case Cause::MISSED_CROSSING:
      return "Intersect_2 misses a point where two curves meet: the other functors say that they "
             "change places";
    case Cause::INEXACT_CONSTRUCTIONS:
      return "the kernel rounds the crossings of these curves, so answers can be wrong; use "
             "Exact_predicates_exact_constructions_kernel";
    case Cause::NO_POINT:
      return "an unbounded end has no point; ask is_unbounded() first";
    case Cause::NOT_X_MONOTONE:
      return "the polyline is not x-monotone: it turns back, repeats a point, or has a vertical "
             "step or a gap; build it as a Curve_2 and pass it to insert_curve()";
    case Cause::OUT_OF_ORDER:
      break;
    }
    return "the arguments are out of order: the first must come before the second";
  }

  Cause m_cause;
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_ENVELOPE_ERROR_H
