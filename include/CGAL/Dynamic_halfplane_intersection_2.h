// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_HALFPLANE_INTERSECTION_2_H
#define CGAL_DYNAMIC_HALFPLANE_INTERSECTION_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/Optimum_status.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Container.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/halfplanes/Region.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Shared_range.h>
#include <CGAL/Dynamic_envelope_2/version.h>

#include <CGAL/Iterator_range.h>
#include <CGAL/enum.h>

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <ostream>
#include <utility>
#include <vector>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Classes
/// Maintains the intersection of a set of closed half-planes, while half-planes are inserted and
/// removed. This *region* is the feasible set of a linear program in two variables. A half-plane is
/// given as a `Line_2`: the line (a, b, c) stands for a x + b y + c ≥ 0, which is the line itself and
/// its positive side.
/// \code
/// CGAL::Dynamic_halfplane_intersection_2<Kernel> region{{1, 0, 0}, {0, 1, 0}}; // x ≥ 0, y ≥ 0
/// const auto budget = region.insert({-1, -2, 8});                              // x + 2 y ≤ 8
/// region.maximize({1, 1}).value();                                             // 8, at (8, 0)
/// region.remove(budget);                                                       // unbounded again
/// \endcode
///
/// **Costs.** With n half-planes, an update takes O(log² n) time and a search, such as `maximize()`,
/// takes O(log n), both in the worst case. Listing or measuring a region of h edges takes
/// O((h + 1) log n). The space is O(n).
///
/// **Preconditions.** Coefficients and coordinates must be finite: every member throws
/// `Dynamic_envelope_error` if it is given NaN or an infinity. Lines may be vertical, parallel or equal.
/// The region may be empty, a point, a segment, a ray, a line, or any convex polygon, bounded or not.
/// An update that throws leaves the region and its handles as they were, and `const` members write
/// nothing.
///
/// \tparam Kernel a %CGAL kernel with Cartesian coordinates. Every decision is exact for the
/// coefficients that the lines hold. With inexact constructions, each coordinate, value and area is
/// the exact one, rounded once to the nearest. A rounded point can lie just outside the region: under
/// 10 y ≤ 1 the greatest y is 1/10, and the nearest `double` is larger than that.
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

  using Traits_2 = Kernel;                    ///< The kernel.
  using FT = typename Kernel::FT;             ///< The type of coordinates, values and areas.
  using Point_2 = typename Kernel::Point_2;   ///< The point type.
  using Line_2 = typename Kernel::Line_2;     ///< The type of a half-plane.
  using Vector_2 = typename Kernel::Vector_2; ///< The coefficients of an objective.
  using size_type = std::size_t;              ///< The type of `size()`.

  /// Refers to a half-plane: `*h` gives its line. It stays valid until that half-plane is removed,
  /// and otherwise behaves as `Dynamic_envelope_2::Curve_handle` does.
  using Halfplane_handle = internal::envelope::Handle<typename Set::Item>;
  /// A forward iterator over lines, which converts to `Halfplane_handle`. Any update invalidates it.
  using Halfplane_iterator =
      internal::envelope::Curve_iterator<typename Set::Position, Halfplane_handle, false>;
  /// A forward iterator over handles. Any update invalidates it.
  using Handle_iterator =
      internal::envelope::Curve_iterator<typename Set::Position, Halfplane_handle, true>;

  /// An edge of the boundary. The region lies to its left.
  struct Edge
  {
    Halfplane_handle handle;       ///< The half-plane that it bounds; of equal ones, the oldest.
    std::optional<Point_2> source; ///< Its start, or nothing if it comes from infinity.
    std::optional<Point_2> target; ///< Its end, or nothing if it goes to infinity.

    /// Writes `line from source to target`, with `infinity` for an end that is missing.
    friend std::ostream& operator<<(std::ostream& os, const Edge& edge)
    {
      os << *edge.handle << " from ";
      (edge.source ? os << *edge.source : os << "infinity") << " to ";
      return edge.target ? os << *edge.target : os << "infinity";
    }
  };

  /// A random-access range of `Edge`, which behaves as `Dynamic_envelope_2::Edge_range` does.
  using Edge_range = internal::envelope::Shared_range<Edge>;

  /// The answer of `minimize()` and `maximize()`. Later updates of the region do not change it.
  class Optimum
  {
  public:
    /// Returns whether there is an optimum, and if not, why.
    Optimum_status status() const { return m_status; }

    /// Returns whether `status()` is `Optimum_status::OPTIMAL`.
    explicit operator bool() const { return m_point.has_value(); }

    /// Constructs a best point, in O(1). It is a vertex of the region, if the region has any. With
    /// inexact constructions it is rounded, and can then lie just outside the region.
    /// \exception Dynamic_envelope_error if there is no optimum.
    Point_2 point() const { return exact().constructed(); }

    /// Returns the value of the objective at the exact optimum, in O(1). With inexact constructions
    /// it is rounded once, which is more accurate than evaluating the objective at `point()`.
    /// \exception Dynamic_envelope_error if there is no optimum.
    FT value() const { return Region::value(m_objective, exact()); }

    /// Returns at most two half-planes that prove the optimum: their lines pass through it, and they
    /// alone allow no better value. `tight_constraints()` gives all lines that pass through it.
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
    Vector_2 m_objective = NULL_VECTOR;
    Exact_point m_point;
    std::vector<Halfplane_handle> m_basis;
  };

  /// @}
  /// \name Creation
  /// A copy takes O(n) and has handles of its own. A move takes O(1), does not throw, and leaves the
  /// whole plane behind.
  /// @{

  /// Creates a region without half-planes, which is the whole plane.
  Dynamic_halfplane_intersection_2() : Base(internal::envelope::Traits_holder<Kernel>()) {}

  /// Creates the intersection of a range of n half-planes, in O(n log n).
  template <class InputIterator>
  Dynamic_halfplane_intersection_2(InputIterator first, InputIterator last)
      : Dynamic_halfplane_intersection_2()
  {
    insert(first, last);
  }

  /// Creates the intersection of a list of n half-planes, such as `{{1, 0, 0}, {0, 1, 0}}`, in
  /// O(n log n).
  Dynamic_halfplane_intersection_2(std::initializer_list<Line_2> list)
      : Dynamic_halfplane_intersection_2(list.begin(), list.end())
  {
  }

  /// @}
  /// \name Updates
  /// @{

  /// Inserts a half-plane and returns its handle, in O(log² n).
  /// \exception Dynamic_envelope_error if a = b = 0.
  Halfplane_handle insert(const Line_2& line) { return m_state.insert(line); }

  /// Removes the half-plane that `h` refers to, in O(log² n).
  /// \pre `h` is a valid handle of this region.
  void remove(Halfplane_handle h) { m_state.remove(h); }

  /// Replaces the half-plane that `h` refers to by `line`, in O(log² n). The handle stays valid.
  /// \pre `h` is a valid handle of this region.
  /// \exception Dynamic_envelope_error if a = b = 0.
  void replace(Halfplane_handle h, const Line_2& line) { m_state.replace(h, line); }

  /// @}
  /// \name Searches
  /// @{

  /// Returns whether the region has a point, in O(log n). This is not the opposite of `empty()`, which
  /// tells whether there is no half-plane.
  bool is_feasible() const { return Region(m_state).conflict().empty(); }

  /// Returns whether the region fits into some disc, in O(log n). An empty region is bounded.
  bool is_bounded() const
  {
    const Region region(m_state);
    return !region.conflict().empty() || region.is_bounded();
  }

  /// Returns `ON_BOUNDED_SIDE` if `p` is strictly inside every half-plane, `ON_UNBOUNDED_SIDE` if it is
  /// outside one, and `ON_BOUNDARY` otherwise. Takes O(log n).
  Bounded_side bounded_side(const Point_2& p) const
  {
    return static_cast<Bounded_side>(m_state.trees().side(typename Region::Point(p)));
  }

  /// Returns the point of the region that is nearest to `p`, in O(log n). That is `p` itself if it
  /// is in the region, and nothing if the region is empty. With inexact constructions any other
  /// answer is rounded, and can then lie just outside the region.
  std::optional<Point_2> nearest_point(const Point_2& p) const
  {
    internal::envelope::finite_point(p);
    const Region region(m_state);
    if (!region.conflict().empty())
      return std::nullopt;
    const auto nearest = region.nearest(p);
    return nearest ? internal::envelope::point_in_kernel<Kernel>(*nearest) : p;
  }

  /// Returns whether the region has a point that is at most `distance` from `p`, in O(log n). This is
  /// decided exactly, and tells whether a rounded point lies in the region up to a tolerance.
  /// \exception Dynamic_envelope_error if `distance` is negative.
  bool is_within(const Point_2& p, const FT& distance) const
  {
    internal::envelope::finite_point(p);
    internal::envelope::require_distance(distance);
    const Region region(m_state);
    return region.conflict().empty() && region.is_within(p, distance);
  }

  /// Finds the least value of `objective.x()` · x + `objective.y()` · y in the region, in O(log n).
  /// If the objective is zero, every point of the region is a best one.
  Optimum minimize(const Vector_2& objective) const { return optimize(objective, objective); }

  /// Finds the greatest value, in the same way.
  Optimum maximize(const Vector_2& objective) const { return optimize(objective, -objective); }

  /// Returns the k half-planes whose lines pass through the exact point of an optimum, in
  /// O(log n + k log² n).
  /// \exception Dynamic_envelope_error if there is no optimum.
  std::vector<Halfplane_handle> tight_constraints(const Optimum& optimum) const
  {
    return handles_of(m_state, m_state.trees().lines_through(optimum.exact()));
  }

  /// Returns two or three half-planes that have no common point, which explain why the region is
  /// empty. Returns none if the region has a point. Takes O(log n).
  std::vector<Halfplane_handle> conflict() const
  {
    return handles_of(m_state, Region(m_state).conflict());
  }

  /// Returns whether the region would be the same without the half-plane that `h` refers to. So each
  /// of two equal half-planes is redundant. Takes O(log n + k log² n), if k lines pass through the
  /// point where this one touches the region.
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

  /// @}
  /// \name The whole region
  /// @{

  /// Returns the h edges of the boundary counterclockwise, in O((h + 1) log n). The first starts at
  /// infinity if any does, and otherwise at the lexicographically smallest vertex. A segment, a ray
  /// and a line have two edges, there and back. A point has one, from itself to itself. The whole
  /// plane and an empty region have none.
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

  /// Returns the vertices in the order of `edges()`, each once, in O((h + 1) log n). An unbounded
  /// region has only its finite vertices listed. With inexact constructions they are rounded, so they
  /// can lie just outside the region, and two that are very close can become equal.
  std::vector<Point_2> vertices() const
  {
    std::vector<Point_2> result;
    if (const Region region(m_state); region.conflict().empty())
      for (const auto& side : region.boundary())
        if (side.source)
          result.push_back(side.source->constructed());
    return result;
  }

  /// Returns the area, in O((h + 1) log n). It is 0 for an empty region.
  /// \exception Dynamic_envelope_error if the region is unbounded.
  FT area() const
  {
    const Region region(m_state);
    if (!region.conflict().empty())
      return FT(0);
    if (!region.is_bounded())
      throw Dynamic_envelope_error(Dynamic_envelope_error::Cause::NO_POINT,
                                   "an unbounded region has no area; ask is_bounded() first");
    return region.area();
  }

  /// @}
  /// \name Access
  /// @{

  /// Returns the kernel object in use.
  const Traits_2* traits() const noexcept { return &m_state.traits(); }

  /// Returns all half-planes, the redundant ones too. A pass over them takes O(n).
  Iterator_range<Halfplane_iterator> halfplanes() const
  {
    return {Halfplane_iterator(m_state.first()), Halfplane_iterator()};
  }

  /// Returns the handles of `halfplanes()`, in the same order.
  Iterator_range<Handle_iterator> halfplane_handles() const
  {
    return {Handle_iterator(m_state.first()), Handle_iterator()};
  }

  /// Checks the search trees and the stored ends of the region, in O(n log n).
  bool is_valid() const { return m_state.is_valid(); }

  /// @}

private:
  // Finds where `cost` is least, and reports values of `objective`.
  Optimum optimize(const Vector_2& objective, const Vector_2& cost) const
  {
    const Line_2 goal(internal::envelope::finite(cost.x()), internal::envelope::finite(cost.y()),
                      0);
    const Region region(m_state);
    Optimum result;
    if (!region.conflict().empty())
      return result;
    result.m_objective = objective;
    if (cost == NULL_VECTOR) {
      result.m_point = region.any_point();
    } else if (auto best = region.optimum(Set::Order::item_of(goal))) {
      result.m_point = std::move(best->point);
      result.m_basis = handles_of(m_state, best->proof);
    }
    result.m_status = result ? Optimum_status::OPTIMAL : Optimum_status::UNBOUNDED;
    return result;
  }
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_HALFPLANE_INTERSECTION_2_H
