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
/// Selects the default \ref envelope_layouts "layout", in which each node of the tree stores one
/// crossing. An update takes O(log² n) and a query O(log n), both in the worst case. Choose it if no
/// single update may be slow.
struct Implicit_layout_tag
{
};

/// \ingroup PkgDynamicEnvelope2Tags
/// Selects the \ref layouts_explicit "layout" that also keeps the envelope itself as a balanced tree.
/// If the envelope has h edges, a query takes O(log h), and listing the edges takes O(h). An update
/// takes O(log² n) in the worst case, with a larger constant than in the default layout.
struct Explicit_layout_tag
{
};

/// \ingroup PkgDynamicEnvelope2Tags
/// Selects the \ref layouts_amortized "layout" that sets aside the curves or points that are far from
/// the envelope. It gives the same answers as the default layout, and its updates are many times faster
/// if few curves are visible. An update takes O(log² n) amortized, but a single one can take O(n log n).
/// A query on the envelope takes O(log n) in the worst case.
struct Amortized_layout_tag
{
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_TAGS_H
