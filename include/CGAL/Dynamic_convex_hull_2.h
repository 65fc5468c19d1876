// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_CONVEX_HULL_2_H
#define CGAL_DYNAMIC_CONVEX_HULL_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/Dynamic_hull_chain_2.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Container.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/calipers.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/hull_measures.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Shared_range.h>
#include <CGAL/Dynamic_envelope_2/tags.h>
#include <CGAL/Dynamic_envelope_2/version.h>
#include <CGAL/Iterator_range.h>

#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Classes
/// Maintains the convex hull of a set of points in the plane, while points are inserted and removed.
/// \code
/// CGAL::Dynamic_convex_hull_2<Kernel> hull{{0, 0}, {4, 0}, {0, 4}};
/// const auto corner = hull.insert({4, 4}); // now area() is 16
/// hull.remove(corner);                     // and now it is 8
/// \endcode
///
/// **Costs.** With n points, an update takes O(log² n) time and a search takes O(log n), both in the
/// worst case. Listing or measuring a hull of h vertices takes O(h + log n). The space is O(n).
///
/// **Preconditions.** Coordinates must be finite: every member throws `Dynamic_envelope_error` if it is
/// given NaN or an infinity. Repeated and collinear points are allowed. An update that throws leaves
/// the hull and its handles as they were, and `const` members write nothing.
///
/// A *vertex* is an extreme point of the set, so a point in the middle of an edge is not one. If
/// several points are at a vertex, the one that was inserted first stands for it. The *edges* join
/// consecutive vertices counterclockwise. A hull with two vertices has two edges, there and back, and
/// a hull with one vertex has none.
///
/// \tparam Kernel a %CGAL kernel with exact predicates, or a Cartesian kernel of built-in integers,
/// such as `Simple_cartesian<std::int64_t>`, which the hull treats exactly over their whole range. A
/// result that is a `double` is the exact one, rounded once to the nearest. It may also be another
/// model of `ConvexHullTraits_2`, such as `Projection_traits_xy_3` or `Convex_hull_traits_adapter_2`.
/// Lines and directions must then be given by two points. A coordinate that a projection drops may
/// have any value. If a point is an index or a key, what it refers to must not change while the hull
/// holds it. Your own traits need only `Less_xy_2`, `Orientation_2` and
/// `Compare_signed_distance_to_line_2`, or %CGAL 5's `Less_signed_distance_to_line_2`. Measures and
/// distances need coordinates, which a kernel gives, and so do %CGAL's projections and adapter. If
/// your own traits have a kernel's points, they must order them by those coordinates.
/// \tparam Layout `Implicit_layout_tag` or `Amortized_layout_tag`. With the latter, the costs of
/// updates are amortized, and `points()` and `point_handles()` sort the points.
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

  using Traits_2 = Kernel;                            ///< The kernel, or the traits class.
  using Point_2 = typename Kernel::Point_2;           ///< The point type.
  using size_type = std::size_t;                      ///< The type of `size()`.
  using Chain = Dynamic_hull_chain_2<Kernel, Layout>; ///< One side of the hull, as a function of x.
  using Line_2 = typename Chains::Order::Line;        ///< `Kernel::Line_2`, for a kernel.
  using Direction_2 = typename Chains::Order::Heading; ///< `Kernel::Direction_2`, for a kernel.
  using FT = typename Chains::Plane::FT;               ///< The type of the coordinates.
  /// The kernel of the numbers and points that the hull constructs: that of the coordinates, or
  /// `Simple_cartesian<double>` if those are built-in integers.
  using Result_kernel = typename Chains::Plane::Result_kernel;
  /// Refers to a point of the set: `*h` gives the point. It stays valid until that point is removed,
  /// and otherwise behaves as `Dynamic_envelope_2::Curve_handle` does.
  using Point_handle = typename Chains::Point_handle;
  /// A forward iterator over points, which converts to `Point_handle`. Any update invalidates it.
  using Point_iterator =
      internal::envelope::Curve_iterator<typename Chains::Position, Point_handle, false>;
  /// A forward iterator over handles. Any update invalidates it.
  using Handle_iterator =
      internal::envelope::Curve_iterator<typename Chains::Position, Point_handle, true>;
  /// A random-access range of `Edge`, which behaves as `Dynamic_envelope_2::Edge_range` does.
  using Edge_range = internal::envelope::Shared_range<typename Chain::Edge>;
  using Edge = std::pair<Point_handle, Point_handle>; ///< The source and the target of an edge.

  /// The two vertices that a point outside the hull sees furthest to its left and to its right.
  struct Tangents
  {
    Point_handle left;  ///< No point of the set is to the left of the ray towards this vertex.
    Point_handle right; ///< No point of the set is to the right of the ray towards this vertex.
  };

  /// @}
  /// \name Creation
  /// A copy takes O(n) and has handles of its own. A move takes O(1), does not throw, and leaves an
  /// empty hull behind.
  /// @{

  /// Creates an empty hull.
  Dynamic_convex_hull_2() : Dynamic_convex_hull_2(Kernel()) {}

  /// Creates an empty hull that uses a copy of `kernel`.
  explicit Dynamic_convex_hull_2(const Kernel& kernel)
      : Base(internal::envelope::Traits_holder<Kernel>::of_copy(kernel))
  {
  }

  /// Creates the hull of a range of n points, in O(n log n).
  template <class InputIterator>
  Dynamic_convex_hull_2(InputIterator first, InputIterator last, const Kernel& kernel = Kernel())
      : Dynamic_convex_hull_2(kernel)
  {
    insert(first, last);
  }

  /// Creates the hull of a list of n points, such as `{{0, 0}, {4, 0}, {0, 4}}`, in O(n log n).
  Dynamic_convex_hull_2(std::initializer_list<Point_2> list, const Kernel& kernel = Kernel())
      : Dynamic_convex_hull_2(list.begin(), list.end(), kernel)
  {
  }

  /// @}
  /// \name Updates
  /// @{

  /// Inserts a copy of `p` and returns its handle, in O(log² n).
  Point_handle insert(const Point_2& p) { return m_state.insert(p); }

  /// Removes the point that `h` refers to, in O(log² n).
  /// \pre `h` is a valid handle of this hull.
  void remove(Point_handle h) { m_state.remove(h); }

  /// Moves the point that `h` refers to to `p`, in O(log² n). The handle stays valid. Among equal
  /// points, this one then counts as the newest.
  /// \pre `h` is a valid handle of this hull.
  void replace(Point_handle h, const Point_2& p) { m_state.replace(h, p); }

  /// @}
  /// \name Searches
  /// @{

  /// Returns whether `p` is inside the hull, on its boundary or outside, in O(log n). A hull that is
  /// a segment or a point has no inside.
  Bounded_side bounded_side(const Point_2& p) const
  {
    return internal::envelope::side_of_hull(m_state, p);
  }

  /// Returns whether some point of the hull is at most `distance` from `p`, exactly and in O(log n).
  /// \exception Dynamic_envelope_error if `distance` is negative or not finite.
  bool is_within(const Point_2& p, const typename Result_kernel::FT& distance) const
  {
    return internal::envelope::is_hull_within(m_state, p, distance);
  }

  /// Returns the point of the hull that is nearest to `p`, in O(log n). That is `p` itself if it is
  /// inside or on the boundary, and nothing if the hull is empty. With inexact constructions, a point
  /// in the middle of an edge is rounded, and can then lie just outside the hull.
  std::optional<typename Result_kernel::Point_2> nearest_point(const Point_2& p) const
  {
    return internal::envelope::nearest_on_hull(m_state, p);
  }

  Chain lower_chain() const { return {m_state, false}; } ///< A view of the lower side, in O(1).
  Chain upper_chain() const { return {m_state, true}; }  ///< A view of the upper side, in O(1).

  /// Returns the vertex furthest in direction `d`, in O(log n). If a whole edge is furthest, returns
  /// its source. Returns a null handle if the hull is empty.
  /// \exception Dynamic_envelope_error if `d` is zero and the hull is not empty.
  Point_handle extreme_point(const Direction_2& d) const
  {
    return extreme_beside(Line_2(d.dx(), d.dy(), typename Kernel::RT(0)));
  }

  /// Returns the vertex furthest to the left of the line from `p` to `q`, by the same rules.
  /// \exception Dynamic_envelope_error if the two points are equal and the hull is not empty.
  Point_handle extreme_point(const Point_2& p, const Point_2& q) const
  {
    return extreme_beside(std::pair(p, q));
  }

  /// Returns the vertices at which the two tangents from `p` touch the hull, in O(log n). A tangent
  /// that runs along an edge touches at the end nearer to `p`. Returns nothing if the hull is empty
  /// or `p` is not strictly outside.
  std::optional<Tangents> tangents(const Point_2& p) const
  {
    if (bounded_side(p) != ON_UNBOUNDED_SIDE || empty())
      return std::nullopt;
    const auto [left, right] = internal::envelope::tangent_vertices(m_state, p);
    return Tangents{m_state.handle(left), m_state.handle(right)};
  }

  /// Writes each `Edge` that has a point in common with `line` to `out`, counterclockwise, in
  /// O(log n). There are at most four.
  /// \exception Dynamic_envelope_error if `line` is degenerate and the hull is not empty.
  template <class OutputIterator>
  OutputIterator edges_crossed_by(const Line_2& line, OutputIterator out) const
  {
    return write_edges(line, out);
  }

  /// Does the same for the line through `p` and `q`.
  template <class OutputIterator>
  OutputIterator edges_crossed_by(const Point_2& p, const Point_2& q, OutputIterator out) const
  {
    return write_edges(std::pair(p, q), out);
  }

  /// Returns the vertex that follows `*h` counterclockwise, in O(log n), or a null handle if `*h` is
  /// not at a vertex. The only vertex of a hull follows itself.
  /// \pre `h` is a valid handle of this hull.
  Point_handle next_vertex(Point_handle h) const { return adjacent(h, internal::envelope::RIGHT); }

  /// Does the same clockwise.
  /// \pre `h` is a valid handle of this hull.
  Point_handle previous_vertex(Point_handle h) const
  {
    return adjacent(h, internal::envelope::LEFT);
  }

  /// @}
  /// \name The whole hull
  /// Lists run counterclockwise from the lexicographically smallest point. One descent finds a first
  /// vertex, and each of the others then takes constant time.
  /// @{

  /// Returns the h vertices, in O(h + log n).
  std::vector<Point_2> vertices() const
  {
    std::vector<Point_2> result;
    hull_points(std::back_inserter(result));
    return result;
  }

  /// Returns the handles of the h vertices, in O(h + log n).
  std::vector<Point_handle> vertex_handles() const
  {
    return handles_of(m_state, internal::envelope::hull_vertices(m_state));
  }

  /// Returns the h edges, in O(h + log n).
  Edge_range edges() const
  {
    const std::vector<Point_handle> ring = vertex_handles();
    std::vector<Edge> result;
    for (std::size_t k = 0; ring.size() > 1 && k < ring.size(); ++k)
      result.emplace_back(ring[k], ring[(k + 1) % ring.size()]);
    return internal::envelope::share(std::move(result));
  }

  /// Writes the h vertices to `out` as `Point_2`, in O(h + log n). This is what `convex_hull_2()` writes.
  template <class OutputIterator>
  OutputIterator hull_points(OutputIterator out) const
  {
    for (const Index i : internal::envelope::hull_vertices(m_state))
      *out++ = m_state.point(i);
    return out;
  }

  /// Writes the handles of all k points on the boundary to `out`, in O(k log n). Repeated points and
  /// points in the middle of an edge are included, and each handle is written once.
  template <class OutputIterator>
  OutputIterator boundary_points(OutputIterator out) const
  {
    for (const Index i : internal::envelope::hull_boundary(m_state))
      *out++ = m_state.handle(i);
    return out;
  }

  /// @}
  /// \name Measures
  /// Each takes O(h + log n), unless it says otherwise. The lengths and the area of an empty hull are 0.
  /// @{

  /// Returns a box around all points, in O(log n), or `Bbox_2()` if there is none. It is the least
  /// one if doubles hold the coordinates.
  Bbox_2 bbox() const { return internal::envelope::hull_box(m_state); }

  /// Returns the area.
  typename Result_kernel::FT area() const { return internal::envelope::hull_area(m_state); }

  /// Returns the total length of `edges()`, so a segment counts twice. Only if the coordinates are
  /// neither built-in numbers nor rational is each edge rounded on its own.
  double perimeter() const { return internal::envelope::hull_perimeter(m_state); }

  /// Returns the greatest distance between two points.
  double diameter() const { return internal::envelope::hull_diameter(m_state); }

  /// Returns two vertices at that distance: the only vertex twice, or null handles if there is none.
  std::pair<Point_handle, Point_handle> farthest_pair() const
  {
    const internal::envelope::Frame frame = internal::envelope::longest_frame(m_state);
    return {m_state.handle(frame.source), m_state.handle(frame.top)};
  }

  /// Returns the least distance between two parallel lines that enclose the hull.
  double width() const { return internal::envelope::hull_width(m_state); }

  /// Returns the four corners of an enclosing rectangle of least area, counterclockwise. The first two
  /// are on the line of an edge. Corners repeat if the hull is flat, and there is none if it is empty.
  std::vector<typename Result_kernel::Point_2> min_rectangle() const
  {
    return internal::envelope::least_rectangle(m_state);
  }

  /// @}
  /// \name Access
  /// @{

  /// Returns the hull's copy of the kernel or traits object.
  const Traits_2* traits() const noexcept { return &m_state.traits(); }

  /// Returns all points, the inner ones too, in lexicographic order. A pass over them takes O(n).
  Iterator_range<Point_iterator> points() const
  {
    return {Point_iterator(m_state.first()), Point_iterator()};
  }

  /// Returns the handles of `points()`, in the same order.
  Iterator_range<Handle_iterator> point_handles() const
  {
    return {Handle_iterator(m_state.first()), Handle_iterator()};
  }

  /// Checks the search tree and every edge that is stored in it, in O(n log n).
  bool is_valid() const { return m_state.is_valid(); }

  /// @}

private:
  template <class Line>
  Point_handle extreme_beside(const Line& line) const
  {
    m_state.chain(false).order.require_finite_line(line);
    return empty() ? nullptr : m_state.handle(internal::envelope::extreme_vertex(m_state, line));
  }

  template <class Line, class OutputIterator>
  OutputIterator write_edges(const Line& line, OutputIterator out) const
  {
    m_state.chain(false).order.require_finite_line(line);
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
