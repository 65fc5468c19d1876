// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_CONVEX_HULL_2_H
#define CGAL_DYNAMIC_CONVEX_HULL_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Container.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Hull_chains.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/hull_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/validity.h>
#include <CGAL/Dynamic_envelope_2/tags.h>
#include <CGAL/Dynamic_envelope_2/version.h>
#include <CGAL/Iterator_range.h>

#include <cstddef>
#include <optional>
#include <utility>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Classes
/// The convex hull of a changing set of points in the plane.
///
/// Repeated and collinear points are ordinary input. A *vertex* is an extreme point of the set; of
/// equal points, the oldest stands for the vertex. The *edges* join consecutive vertices
/// counterclockwise, so a hull with two vertices has two edges, and one with a single vertex none.
///
/// Costs are for the worst case, with n points, and space is O(n). An update that
/// throws leaves the hull and its handles as they were, and `const` members write nothing. Every
/// member throws `Dynamic_envelope_error` for a coordinate or coefficient that is NaN or infinite.
///
/// \tparam Kernel a %CGAL kernel with exact predicates. Nothing is constructed, so
/// `Exact_predicates_inexact_constructions_kernel` gives exact answers. It may also be traits for
/// `convex_hull_2()` with `Less_xy_2`, `Orientation_2` and `Compare_signed_distance_to_line_2` (or
/// %CGAL 5's `Less_signed_distance_to_line_2`), such as `Projection_traits_xy_3` or
/// `Convex_hull_traits_adapter_2`. Only those functors are called then, so a line or direction has to
/// be given by two points. What a point refers to must not change while the hull holds it.
/// \tparam Layout `Implicit_layout_tag` or `Amortized_layout_tag`. With the latter, the costs of
/// updates are amortised, and `points()` sorts the points.
template <class Kernel, class Layout = Implicit_layout_tag>
class Dynamic_convex_hull_2
    : public internal::envelope::Container<Dynamic_convex_hull_2<Kernel, Layout>,
                                           internal::envelope::Hull_chains<Kernel, Layout>>
{
  /// \cond
  using Base = typename Dynamic_convex_hull_2::Container;
  using Chains = internal::envelope::Hull_chains<Kernel, Layout>;
  using Index = internal::envelope::Index;
  using Base::m_state;

public:
  using Base::empty, Base::insert;
  /// \endcond

  /// \name Types
  /// @{

  using Point_2 = typename Kernel::Point_2; ///< The point type.
#ifdef DOXYGEN_RUNNING
  using Line_2 = Kernel::Line_2;           ///< The line type of a kernel.
  using Direction_2 = Kernel::Direction_2; ///< The direction type of a kernel.
#else
  using Line_2 = typename Chains::Order::Line;
  using Direction_2 = typename Chains::Order::Heading;
#endif
  using size_type = std::size_t; ///< The type of `size()`.

#ifdef DOXYGEN_RUNNING
  /// Refers to a point of the set, by the rules of `Dynamic_envelope_2::Curve_handle`.
  using Point_handle = unspecified_type;
  /// A forward iterator over points that converts to `Point_handle`. Any update invalidates it.
  using Point_iterator = unspecified_type;
#else
  using Point_handle = typename Chains::Point_handle;
  using Point_iterator =
      internal::envelope::Curve_iterator<typename Chains::Position, Point_handle, false>;
#endif
  using Edge = std::pair<Point_handle, Point_handle>; ///< The source and the target of an edge.

  /// The vertices that an outside point sees furthest to its left and to its right.
  struct Tangents
  {
    Point_handle left;  ///< No point is to the left of the ray towards this one.
    Point_handle right; ///< No point is to the right of the ray towards this one.
  };

  /// @}
  /// \name Creation
  /// A copy takes O(n) and has handles of its own. A move takes O(1), does not throw,
  /// and leaves an empty hull behind.
  /// @{

  /// An empty hull.
  Dynamic_convex_hull_2() : Dynamic_convex_hull_2(Kernel()) {}

  /// An empty hull that uses a copy of `kernel`.
  explicit Dynamic_convex_hull_2(const Kernel& kernel)
      : Base(internal::envelope::Traits_holder<Kernel>::of_copy(kernel))
  {
  }

  /// The hull of a range of points; see `insert(first, last)`.
  template <class InputIterator>
  Dynamic_convex_hull_2(InputIterator first, InputIterator last, const Kernel& kernel = Kernel())
      : Dynamic_convex_hull_2(kernel)
  {
    insert(first, last);
  }

  /// @}
  /// \name Updates
  /// @{

  /// Inserts a copy of `p` in O(log² n).
  Point_handle insert(const Point_2& p) { return m_state.insert(p); }

  /// Removes a point in O(log² n).
  /// \pre `h` is a valid handle of this hull.
  void remove(Point_handle h) { m_state.remove(h); }

  /// Makes `h` refer to a copy of `p`, in O(log² n). Among equal points it counts as newly inserted.
  /// \pre `h` is a valid handle of this hull.
  void replace(Point_handle h, const Point_2& p) { m_state.replace(h, p); }

  /// @}
  /// \name Queries in logarithmic time
  /// @{

  /// Whether `p` is inside the hull, on its boundary or outside. A hull without area has no inside.
  Bounded_side bounded_side(const Point_2& p) const
  {
    internal::envelope::finite_point(p);
    return empty() ? ON_UNBOUNDED_SIDE : internal::envelope::side_of_hull(m_state, p);
  }

  /// The vertex that is furthest in direction `d`: if an edge is, its source. Null for an empty
  /// hull.
  /// \exception Dynamic_envelope_error if `d` is zero and the hull is not empty.
  Point_handle extreme_point(const Direction_2& d) const
  {
    return empty() ? nullptr
                   : m_state.handle(internal::envelope::extreme_vertex(
                         m_state, Line_2(d.dx(), d.dy(), typename Kernel::RT(0))));
  }

  /// The same for the direction to the left of the line from `p` to `q`.
  /// \exception Dynamic_envelope_error if the two are equal and the hull is not empty.
  Point_handle extreme_point(const Point_2& p, const Point_2& q) const
  {
    return empty() ? nullptr
                   : m_state.handle(internal::envelope::extreme_vertex(m_state, std::pair(p, q)));
  }

  /// Where the two tangents from `p` touch the hull: if along an edge, at its nearer end. Nothing
  /// if the hull is empty or `p` is not strictly outside.
  std::optional<Tangents> tangents(const Point_2& p) const
  {
    if (bounded_side(p) != ON_UNBOUNDED_SIDE || empty())
      return std::nullopt;
    const auto [left, right] = internal::envelope::tangent_vertices(m_state, p);
    return Tangents{m_state.handle(left), m_state.handle(right)};
  }

  /// Writes each `Edge` that has a point in common with `line`, counterclockwise: at most four.
  /// \exception Dynamic_envelope_error if `line` is degenerate and the hull is not empty.
  template <class OutputIterator>
  OutputIterator edges_crossed_by(const Line_2& line, OutputIterator out) const
  {
    return write_edges(line, out);
  }

  /// The same for the line through `p` and `q`.
  template <class OutputIterator>
  OutputIterator edges_crossed_by(const Point_2& p, const Point_2& q, OutputIterator out) const
  {
    return write_edges(std::pair(p, q), out);
  }

  /// The vertex that follows the one at `*h` counterclockwise, or null if there is no vertex at
  /// `*h`. A single vertex follows itself.
  /// \pre `h` is a valid handle of this hull.
  Point_handle next_vertex(Point_handle h) const { return adjacent(h, internal::envelope::RIGHT); }

  /// The same, clockwise.
  /// \pre `h` is a valid handle of this hull.
  Point_handle previous_vertex(Point_handle h) const
  {
    return adjacent(h, internal::envelope::LEFT);
  }

  /// @}
  /// \name The whole hull
  /// Both write k items in O(k log n), counterclockwise from the lexicographically
  /// smallest.
  /// @{

  /// Writes the vertices as `Point_2`, which is what `convex_hull_2()` gives.
  template <class OutputIterator>
  OutputIterator hull_points(OutputIterator out) const
  {
    if (!empty())
      for (const Index i : internal::envelope::hull_vertices(m_state))
        *out++ = *m_state.handle(i);
    return out;
  }

  /// Writes the handle of every point on the boundary once, collinear and repeated points included.
  template <class OutputIterator>
  OutputIterator boundary_points(OutputIterator out) const
  {
    if (!empty())
      for (const Index i : internal::envelope::hull_boundary(m_state))
        *out++ = m_state.handle(i);
    return out;
  }

  /// @}
  /// \name Access
  /// @{

  /// All points, inner ones too, in lexicographic order. A pass takes O(n).
  Iterator_range<Point_iterator> points() const
  {
    return {Point_iterator(m_state.first()), Point_iterator()};
  }

  /// Checks the tree and every edge stored in it, in O(n log n).
  bool is_valid() const
  {
    const auto holds = [](const auto& chain) {
      return internal::envelope::is_valid_tree(chain.order, chain, chain.root);
    };
    return holds(m_state.chain(false)) && holds(m_state.chain(true)) &&
           m_state.store().is_consistent(m_state.chain(false).order);
  }

  /// @}

private:
  template <class Line, class OutputIterator>
  OutputIterator write_edges(const Line& line, OutputIterator out) const
  {
    if (!empty())
      internal::envelope::edges_meeting(m_state, line, [&](Index source, Index target) {
        *out++ = Edge(m_state.handle(source), m_state.handle(target));
      });
    return out;
  }

  Point_handle adjacent(const Point_handle& h, internal::envelope::Direction d) const
  {
    m_state.store().slot(h);
    return m_state.handle(internal::envelope::adjacent_vertex(m_state, *h, d));
  }
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_CONVEX_HULL_2_H
