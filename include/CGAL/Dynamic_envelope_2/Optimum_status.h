// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_OPTIMUM_STATUS_H
#define CGAL_DYNAMIC_ENVELOPE_2_OPTIMUM_STATUS_H

#include <array>
#include <cstddef>
#include <ostream>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Support
/// The outcome of `minimize()` or `maximize()`.
enum class Optimum_status {
  OPTIMAL,   ///< There is a best point.
  UNBOUNDED, ///< The objective improves without end.
  INFEASIBLE ///< The region is empty, or the envelope has no curve in the range.
};

/// \ingroup PkgDynamicEnvelope2IO
/// Writes the name of the status, such as `OPTIMAL`.
inline std::ostream& operator<<(std::ostream& os, Optimum_status status)
{
  constexpr std::array names{"OPTIMAL", "UNBOUNDED", "INFEASIBLE"};
  return os << names.at(static_cast<std::size_t>(status));
}

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_OPTIMUM_STATUS_H
