// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_VERSION_H
#define CGAL_DYNAMIC_ENVELOPE_2_VERSION_H

/// \ingroup PkgDynamicEnvelope2Ref
/// The version of the package as `10000 * major + 100 * minor + patch`.
#define CGAL_DYNAMIC_ENVELOPE_2_VERSION_NR 10300

/// \ingroup PkgDynamicEnvelope2Ref
/// The version of the package as a string, `"major.minor.patch"`.
#define CGAL_DYNAMIC_ENVELOPE_2_VERSION_STR "1.3.0"

#endif // CGAL_DYNAMIC_ENVELOPE_2_VERSION_H
