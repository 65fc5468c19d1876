// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_HULL_CHAIN_2_H
#define CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_HULL_CHAIN_2_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Chain_function.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Hull_chains.h>

#include <optional>
#include <utility>
#include <vector>

namespace CGAL {

template <class Kernel, class Layout>
class Dynamic_convex_hull_2;

/// \ingroup PkgDynamicEnvelope2Support
/// The lower or the upper side of a `Dynamic_convex_hull_2` as a function of x, without vertical edges.
/// \code
/// CGAL::Dynamic_convex_hull_2<Kernel> hull{{0, 0}, {2, -2}, {4, 0}, {4, 4}};
/// hull.lower_chain().value_at(1); // -1
/// hull.upper_chain().value_at(4); // 4
/// \endcode
///
/// It is a view: it shows the hull as it is at the time of each call, and must not outlive that object.
///
/// An x may be any number that the type of the coordinates holds exactly. For one that it does not
/// hold, or that is not finite, the members throw `Dynamic_envelope_error`. With traits that give no
/// coordinates, x is a `Point_2`, the traits need `Less_x_2`, and `value_at()` is not available.
template <class Kernel, class Layout>
class Dynamic_hull_chain_2
{
  using Chains = internal::envelope::Hull_chains<Kernel, Layout>;

public:
  using FT = typename Chains::Plane::Result_kernel::FT; ///< The hull's `Result_kernel::FT`.
  using Point_handle = typename Chains::Point_handle;   ///< The hull's `Point_handle`.
  using Edge = std::pair<Point_handle, Point_handle>;   ///< The hull's `Edge`.

  /// Returns the height at `x`, in O(log n). It is exact, or rounded once if `FT` rounds.
  /// \exception Dynamic_envelope_error if `x` is outside the hull's x-range, or the hull is empty.
  template <class X>
  FT value_at(const X& x) const
  {
    return m_function.value_at(m_function.admit(x));
  }

  /// Returns the edge that has the chain's point at `x`, in O(log n); of two, the right one. It is
  /// one of the hull's `edges()`, so on the upper chain its source is its right end. Returns nothing
  /// if `x` is outside the hull's x-range, or if the chain is a single point.
  template <class X>
  std::optional<Edge> edge_at(const X& x) const
  {
    const auto [source, target] = m_function.part_at(m_function.admit(x));
    if (source == target)
      return std::nullopt;
    return Edge(m_function.hull().handle(source), m_function.hull().handle(target));
  }

  /// Returns the handles of the chain's h vertices from left to right, in O(h + log n).
  std::vector<Point_handle> vertex_handles() const
  {
    return handles_of(m_function.hull(), m_function.vertices());
  }

private:
  /// \cond
  friend class Dynamic_convex_hull_2<Kernel, Layout>;
  /// \endcond

  Dynamic_hull_chain_2(const Chains& hull, bool is_upper) : m_function(hull, is_upper) {}

  internal::envelope::Chain_function<Chains> m_function;
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_DYNAMIC_HULL_CHAIN_2_H
