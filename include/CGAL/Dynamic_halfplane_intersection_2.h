// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_HALFPLANE_INTERSECTION_2_H
#define CGAL_DYNAMIC_HALFPLANE_INTERSECTION_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Container.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/halfplanes/Region.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Shared_range.h>

#include <CGAL/Iterator_range.h>
#include <CGAL/enum.h>

#include <array>
#include <cstddef>
#include <optional>
#include <ostream>
#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Support
/// How a linear program comes out.
enum class Optimum_status {
  OPTIMAL,   ///< There is a best point.
  UNBOUNDED, ///< The objective improves without end.
  INFEASIBLE ///< The region is empty.
};

/// \ingroup PkgDynamicEnvelope2IO
/// Writes the name of the status, such as `OPTIMAL`.
inline std::ostream& operator<<(std::ostream& os, Optimum_status status)
{
  constexpr std::array names{"OPTIMAL", "UNBOUNDED", "INFEASIBLE"};
  return os << names.at(static_cast<std::size_t>(status));
}

/// \ingroup PkgDynamicEnvelope2Classes
/// The common part of closed half-planes that come and go: a linear program in two variables. A
/// half-plane is given as a `Line_2` and is its positive side with the line itself, that is
/// a x + b y + c ≥ 0. Lines may be vertical, parallel or equal. The region may be empty, a point, a
/// segment, a ray, a line, or any convex polygon, bounded or not.
///
/// Costs are for the worst case, with n half-planes, and space is O(n). An update that throws
/// leaves the region and its handles as they were, and `const` members write nothing. Every member
/// throws `Dynamic_envelope_error` for a coordinate or coefficient that is NaN or infinite.
///
/// \tparam Kernel a %CGAL kernel with Cartesian coordinates. All answers are exact for the
/// coefficients that the lines hold. With inexact constructions the reported points are rounded.
template <class Kernel>
class Dynamic_halfplane_intersection_2
    : public internal::envelope::Container<Dynamic_halfplane_intersection_2<Kernel>,
                                           internal::envelope::Halfplane_set<Kernel>>
{
  /// \cond
  using Base = typename Dynamic_halfplane_intersection_2::Container;
  using Set = internal::envelope::Halfplane_set<Kernel>;
  using Region = internal::envelope::Region<Kernel>;
  using Exact_point = std::optional<typename Region::Point>;
  using Base::m_state;

public:
  using Base::insert;
  /// \endcond

  /// \name Types
  /// @{

  using Point_2 = typename Kernel::Point_2;   ///< The point type.
  using Line_2 = typename Kernel::Line_2;     ///< A half-plane.
  using Vector_2 = typename Kernel::Vector_2; ///< The coefficients of an objective.
  using size_type = std::size_t;              ///< The type of `size()`.

#ifdef DOXYGEN_RUNNING
  /// Refers to a half-plane, by the rules of `Dynamic_envelope_2::Curve_handle`.
  using Halfplane_handle = unspecified_type;
  /// A forward iterator over lines that converts to `Halfplane_handle`. Any update invalidates it.
  using Halfplane_iterator = unspecified_type;
#else
  using Halfplane_handle = internal::envelope::Handle<typename Set::Item>;
  using Halfplane_iterator =
      internal::envelope::Curve_iterator<typename Set::Position, Halfplane_handle, false>;
#endif

  /// A side of the region, which lies to its left.
  struct Edge
  {
    Halfplane_handle handle;       ///< Whose line it lies on: of equal half-planes, the oldest.
    std::optional<Point_2> source; ///< Empty if it comes from infinity.
    std::optional<Point_2> target; ///< Empty if it goes to infinity.

    /// Writes `line from source to target`, with `infinity` for an end that is missing.
    friend std::ostream& operator<<(std::ostream& os, const Edge& edge)
    {
      os << *edge.handle << " from ";
      (edge.source ? os << *edge.source : os << "infinity") << " to ";
      return edge.target ? os << *edge.target : os << "infinity";
    }
  };

#ifdef DOXYGEN_RUNNING
  /// A random-access range of `Edge`, as `Dynamic_envelope_2::Edge_range`.
  using Edge_range = unspecified_type;
#else
  using Edge_range = internal::envelope::Shared_range<Edge>;
#endif

  /// The answer of `minimize()` and `maximize()`. Updates do not change it.
  class Optimum
  {
  public:
    /// How the problem comes out.
    Optimum_status status() const { return m_status; }

    /// Whether `status()` is `Optimum_status::OPTIMAL`.
    explicit operator bool() const { return m_point.has_value(); }

    /// A best point: a vertex, if the region has one. It is constructed by this call.
    /// \exception Dynamic_envelope_error if there is no optimum.
    Point_2 point() const { return exact().constructed(); }

    /// At most two half-planes that are tight at `point()`, and alone allow no better value.
    /// `tight_constraints()` gives all that are tight.
    const std::vector<Halfplane_handle>& basis() const { return m_basis; }

  private:
    friend class Dynamic_halfplane_intersection_2;

    const typename Region::Point& exact() const
    {
      if (!m_point)
        throw Dynamic_envelope_error(Dynamic_envelope_error::Cause::NO_POINT,
                                     m_status == Optimum_status::UNBOUNDED
                                         ? "there is no optimum: the problem is unbounded"
                                         : "there is no optimum: the region is empty");
      return *m_point;
    }

    Optimum_status m_status = Optimum_status::INFEASIBLE;
    Exact_point m_point;
    std::vector<Halfplane_handle> m_basis;
  };

  /// @}
  /// \name Creation
  /// A copy takes O(n) and has handles of its own. A move takes O(1), does not throw, and leaves the
  /// whole plane behind.
  /// @{

  /// The whole plane.
  Dynamic_halfplane_intersection_2() : Base(internal::envelope::Traits_holder<Kernel>()) {}

  /// The common part of a range of half-planes; see `insert(first, last)`.
  template <class InputIterator>
  Dynamic_halfplane_intersection_2(InputIterator first, InputIterator last)
      : Dynamic_halfplane_intersection_2()
  {
    insert(first, last);
  }

  /// @}
  /// \name Updates
  /// @{

  /// Inserts a half-plane in O(log² n).
  /// \exception Dynamic_envelope_error if a = b = 0.
  Halfplane_handle insert(const Line_2& line) { return m_state.insert(line); }

  /// Removes a half-plane in O(log² n).
  /// \pre `h` is a valid handle of this region.
  void remove(Halfplane_handle h) { m_state.remove(h); }

  /// Puts `line` in the place of a half-plane, in O(log² n). The handle stays valid.
  /// \pre `h` is a valid handle of this region.
  /// \exception Dynamic_envelope_error if a = b = 0.
  void replace(Halfplane_handle h, const Line_2& line) { m_state.replace(h, line); }

  /// @}
  /// \name Queries
  /// Each takes O(log n), unless it says otherwise.
  /// @{

  /// Whether the region has a point. (`empty()` tells whether there is no half-plane.)
  bool is_feasible() const { return Region(m_state).conflict().empty(); }

  /// Whether some disc holds the region. An empty region is bounded.
  bool is_bounded() const
  {
    const Region region(m_state);
    return !region.conflict().empty() || region.is_bounded();
  }

  /// `ON_BOUNDED_SIDE` if `p` is strictly inside every half-plane, `ON_UNBOUNDED_SIDE` if it is
  /// outside one, and `ON_BOUNDARY` otherwise.
  Bounded_side bounded_side(const Point_2& p) const
  {
    return static_cast<Bounded_side>(Region::side(m_state.trees(), typename Region::Point(p)));
  }

  /// The least value of `objective.x()` · x + `objective.y()` · y. For a zero objective, any point
  /// of the region is a best one.
  Optimum minimize(const Vector_2& objective) const
  {
    const Line_2 goal(internal::envelope::finite(objective.x()),
                      internal::envelope::finite(objective.y()), 0);
    const Region region(m_state);
    Optimum result;
    if (!region.conflict().empty())
      return result;
    if (objective == NULL_VECTOR) {
      result.m_point = region.any_point();
    } else if (auto best = region.optimum(Set::Order::item_of(goal))) {
      result.m_point = std::move(best->point);
      result.m_basis = handles(best->proof);
    }
    result.m_status = result ? Optimum_status::OPTIMAL : Optimum_status::UNBOUNDED;
    return result;
  }

  /// The greatest value.
  Optimum maximize(const Vector_2& objective) const { return minimize(-objective); }

  /// The k half-planes whose lines pass through the exact point of an optimum, in O(log n + k log²
  /// n).
  /// \exception Dynamic_envelope_error if there is no optimum.
  std::vector<Halfplane_handle> tight_constraints(const Optimum& optimum) const
  {
    return handles(Region::lines_through(m_state.trees(), optimum.exact()));
  }

  /// Two or three half-planes that have no common point, or none if the region has a point.
  std::vector<Halfplane_handle> conflict() const { return handles(Region(m_state).conflict()); }

  /// Whether the region would be the same without this half-plane. So each of two equal ones is
  /// redundant. It takes O(log n + k log² n) if k lines meet where this one touches the region.
  /// \pre `h` is a valid handle of this region.
  /// \exception Dynamic_envelope_error if the region is empty.
  bool is_redundant(Halfplane_handle h) const
  {
    const Region region(m_state);
    if (!region.conflict().empty())
      throw Dynamic_envelope_error(Dynamic_envelope_error::Cause::NO_POINT,
                                   "the region is empty; conflict() tells why");
    return region.is_redundant(m_state.slot(h));
  }

  /// The h edges of the boundary in counterclockwise order, in O((h + 1) log n). If there is one
  /// that comes from infinity, it is first. A segment, a ray and a line have two edges, there and
  /// back; a point has one, from itself to itself; the plane and an empty region have none.
  Edge_range edges() const
  {
    const auto constructed = [](const Exact_point& p) {
      return p ? std::optional(p->constructed()) : std::nullopt;
    };
    std::vector<Edge> result;
    if (const Region region(m_state); region.conflict().empty())
      for (const auto& side : region.boundary())
        result.push_back(
            {m_state.handle(side.line), constructed(side.source), constructed(side.target)});
    return internal::envelope::share(std::move(result));
  }

  /// @}
  /// \name Access
  /// @{

  /// All half-planes, redundant ones too. A pass takes O(n).
  Iterator_range<Halfplane_iterator> halfplanes() const
  {
    return {Halfplane_iterator(m_state.first()), Halfplane_iterator()};
  }

  /// @}

private:
  template <class Slots>
  std::vector<Halfplane_handle> handles(const Slots& slots) const
  {
    std::vector<Halfplane_handle> result;
    result.reserve(slots.size());
    for (const internal::envelope::Index e : slots)
      result.push_back(m_state.handle(e));
    return result;
  }
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_HALFPLANE_INTERSECTION_2_H
