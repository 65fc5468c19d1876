// SPDX-License-Identifier: GPL-3.0-or-later

/// \ingroup PkgDynamicEnvelope2Ref
/// Stands in this manual for a type whose name is not part of the interface.
struct unspecified_type
{
};
