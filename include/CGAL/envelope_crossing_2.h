// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ENVELOPE_CROSSING_2_H
#define CGAL_ENVELOPE_CROSSING_2_H

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/envelope/handover.h>

#include <optional>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Support
/// The place where the envelope of two sets of curves passes from the first set to the second.
template <class Traits, class CurveHandle>
struct Envelope_crossing_2
{
  CurveHandle first;  ///< The first envelope's curve, up to the crossing.
  CurveHandle second; ///< The second envelope's curve, after it.
  /// Where `first` ends on the joint envelope: at a vertex, or for bounded curves also at a jump or
  /// a gap. It is valid until either envelope is changed or destroyed.
  Dynamic_envelope_end_2<Traits> end;
};

/// \ingroup PkgDynamicEnvelope2Functions
/// Finds where two envelopes cross, in O(log n). This is the step with which `Dynamic_envelope_2`
/// merges the envelopes of two sets of curves; see \ref envelope_algorithm.
///
/// \pre Every curve of `first` comes before every curve of `second`, or equals it, in the
/// \ref envelope_ties "order of curves". For a lower envelope of lines, that means that no slope in
/// `first` is smaller than one in `second`. Together, the curves meet the
/// \ref envelope_preconditions "preconditions".
///
/// Those of `Env_function_traits_2` may instead be split by their \ref functions_ranking "rise", as
/// translates of a convex function are by their shift. If they are in the order of curves but not in
/// that of their rises, the call takes O(n log n).
///
/// \returns nothing if one of the two is empty or has no edge on their joint envelope.
/// \exception Dynamic_envelope_error if the envelopes are out of order, or on seeing a broken
/// precondition.
template <class Traits, class Side, class FirstLayout, class SecondLayout>
std::optional<Envelope_crossing_2<Traits, typename Dynamic_envelope_2<Traits, Side>::Curve_handle>>
envelope_crossing_2(const Dynamic_envelope_2<Traits, Side, FirstLayout>& first,
                    const Dynamic_envelope_2<Traits, Side, SecondLayout>& second)
{
  using namespace internal::envelope;
  using Crossing =
      Envelope_crossing_2<Traits, typename Dynamic_envelope_2<Traits, Side>::Curve_handle>;
  if (first.empty() || second.empty())
    return std::nullopt;
  const auto& left = State_access::state(first);
  const auto& right = State_access::state(second);
  const auto& last_left = left.pool().item(Avl(left.pool()).extreme(left.root(), Direction::RIGHT));
  const auto& first_right =
      right.pool().item(Avl(right.pool()).extreme(right.root(), Direction::LEFT));
  if constexpr (is_of_functions<Traits>)
    if (left.traits().from() != right.traits().from() || left.traits().to() != right.traits().to())
      throw Dynamic_envelope_error(Cause::MIXED_ENDS,
                                   "the two envelopes' functions have different ranges");
  left.adaptor().check_same_kind(last_left.curve(), first_right.curve());
  return left.with_order([&](const auto& order) -> std::optional<Crossing> {
    if (const auto found = find_handover(order, left, right, last_left, first_right))
      return Crossing{left.handle(found->curve[0]), right.handle(found->curve[1]), found->end};
    return std::nullopt;
  });
}

} // namespace CGAL

#endif // CGAL_ENVELOPE_CROSSING_2_H
