// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_CHECK_DYNAMIC_ENVELOPE_TRAITS_2_H
#define CGAL_CHECK_DYNAMIC_ENVELOPE_TRAITS_2_H

#include <CGAL/Dynamic_envelope_2/Envelope_fault.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/checker/Traits_checker.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/checker/check_functions.h>

#include <optional>
#include <vector>

namespace CGAL {

/// \cond
template <class Traits, class Side>
class Dynamic_pseudo_segment_envelope_2;
template <class Traits, class Side>
class Dynamic_curve_envelope_2;

namespace internal::envelope {
template <class Envelope>
inline constexpr Demands demands = Demands::PSEUDO_LINES;
template <class Traits, class Side>
inline constexpr Demands demands<Dynamic_pseudo_segment_envelope_2<Traits, Side>> =
    Demands::ONE_CROSSING;
template <class Traits, class Side>
inline constexpr Demands demands<Dynamic_curve_envelope_2<Traits, Side>> = Demands::NOTHING;
} // namespace internal::envelope
/// \endcond

/// \ingroup PkgDynamicEnvelope2Functions
/// Checks that the functors of `traits` agree with each other on a sample of curves, and that every
/// pair in the sample keeps to the \ref envelope_preconditions "preconditions" of `Envelope`. With
/// m curves it takes O(m³) predicates. A sample of a few dozen that has equal,
/// touching and concurrent curves finds the most.
///
/// Over a kernel with inexact constructions, any curves but segments, rays, lines and polylines are
/// reported as a fault: answers for them can be wrong. With `Env_function_traits_2` it compares the
/// values at every x of a range of up to 65,536, and at about as many x of a longer one, or twice
/// as many for a real x. It reports a function that is \ref functions_middle "finite only in the middle", and passes over
/// differences that \ref functions_rounding "rounding" explains.
///
/// \tparam Envelope the envelope class that is to hold the curves.
/// \returns the first fault, or nothing. What the traits throw passes through.
template <class Envelope, class InputIterator>
std::optional<Envelope_fault>
check_dynamic_envelope_traits_2(InputIterator first, InputIterator last,
                                const typename Envelope::Traits_2& traits)
{
  using Checker =
      internal::envelope::Traits_checker<typename Envelope::Traits_2, typename Envelope::Side_tag>;
  if constexpr (internal::envelope::is_of_functions<typename Envelope::Traits_2>)
    return internal::envelope::check_functions(
        traits, std::vector<typename Envelope::X_monotone_curve_2>(first, last));
  else
    return Checker(traits, {first, last}, internal::envelope::demands<Envelope>).run();
}

/// \ingroup PkgDynamicEnvelope2Functions
/// The same with a default-constructed traits object.
template <class Envelope, class InputIterator>
std::optional<Envelope_fault> check_dynamic_envelope_traits_2(InputIterator first,
                                                              InputIterator last)
{
  return check_dynamic_envelope_traits_2<Envelope>(first, last, typename Envelope::Traits_2());
}

} // namespace CGAL

#endif // CGAL_CHECK_DYNAMIC_ENVELOPE_TRAITS_2_H
