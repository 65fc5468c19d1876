// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_TAGS_H
#define CGAL_DYNAMIC_ENVELOPE_2_TAGS_H

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Tags
/// Selects the lower envelope: the pointwise minimum of the curves.
struct Lower_envelope_tag
{
};

/// \ingroup PkgDynamicEnvelope2Tags
/// Selects the upper envelope: the pointwise maximum of the curves.
struct Upper_envelope_tag
{
};

/// \ingroup PkgDynamicEnvelope2Tags
/// Each tree node stores one crossing and nothing else. This layout has the fastest updates
/// in the worst case.
struct Implicit_layout_tag
{
};

/// \ingroup PkgDynamicEnvelope2Tags
/// Each tree node also stores the part of its envelope that its parent hides, and the root stores
/// the whole envelope. With h edges, a query takes O(log h) and a walk O(h).
struct Explicit_layout_tag
{
};

/// \ingroup PkgDynamicEnvelope2Tags
/// The implicit layout, with the curves or points that are far from the envelope *parked* outside its
/// tree. It is many times faster where few are visible, and gives the same answers. Queries on the
/// envelope keep their worst case. An update takes O(log² n) amortised, and a single one can take
/// O(n log n). See \ref layouts_amortized "The amortized layout".
struct Amortized_layout_tag
{
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_TAGS_H
