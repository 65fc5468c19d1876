// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_ENVELOPE_FAULT_H
#define CGAL_DYNAMIC_ENVELOPE_2_ENVELOPE_FAULT_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>

#include <cstddef>
#include <optional>
#include <string>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Support
/// What `check_dynamic_envelope_traits_2()` found: a functor at fault, or curves that an envelope
/// cannot hold.
struct Envelope_fault
{
  std::string functor; ///< Its name, or empty if the curves are at fault.
  std::optional<Dynamic_envelope_error::Cause> cause; ///< Why the curves are at fault, if they are.
  std::size_t first;   ///< The position in the sample of a curve that shows the fault, from 0.
  std::size_t second;  ///< That of the other curve, or `first` if one alone shows it.
  std::string message; ///< All of this in a sentence.
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_ENVELOPE_FAULT_H
