// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_ENVELOPE_END_KIND_H
#define CGAL_DYNAMIC_ENVELOPE_2_ENVELOPE_END_KIND_H

#include <array>
#include <cstddef>
#include <ostream>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Support
/// How an edge of an envelope ends.
enum class Envelope_end_kind {
  UNBOUNDED, ///< The edge runs to infinity.
  VERTEX,    ///< The next edge starts at the same point.
  JUMP,      ///< The next edge starts at the same x and another height.
  GAP,       ///< No curve is defined just beyond the end.
  CLIPPED,   ///< The edge goes on beyond the interval that was asked for.
  STEP       ///< For `Env_function_traits_2`: the next edge starts at the next integer or double.
};

/// \ingroup PkgDynamicEnvelope2IO
/// Writes the name of the kind, such as `VERTEX`.
inline std::ostream& operator<<(std::ostream& os, Envelope_end_kind kind)
{
  constexpr std::array names{"UNBOUNDED", "VERTEX", "JUMP", "GAP", "CLIPPED", "STEP"};
  return os << names.at(static_cast<std::size_t>(kind));
}

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_ENVELOPE_END_KIND_H
