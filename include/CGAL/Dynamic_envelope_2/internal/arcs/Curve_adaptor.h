// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ARCS_CURVE_ADAPTOR_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ARCS_CURVE_ADAPTOR_H

#include <CGAL/Dynamic_envelope_2/internal/arcs/Relation.h>
#include <CGAL/Dynamic_envelope_2/internal/order/traits_features.h>
#include <CGAL/Dynamic_envelope_2/tags.h>

#include <boost/iterator/function_output_iterator.hpp>
#include <boost/variant.hpp>

#include <algorithm>
#include <array>
#include <memory>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace CGAL::internal::envelope {

// Turns a comparison of heights into one in which SMALLER means "better".
template <class Side>
constexpr Comparison_result oriented(Comparison_result heights)
{
  static_assert(std::is_same_v<Side, Lower_envelope_tag> ||
                    std::is_same_v<Side, Upper_envelope_tag>,
                "Side must be Lower_envelope_tag or Upper_envelope_tag");
  return std::is_same_v<Side, Lower_envelope_tag> ? heights
                                                  : static_cast<Comparison_result>(-int{heights});
}

// The functors of an arrangement traits class, seen from one side: in every comparison of heights,
// SMALLER means "better". An unbounded end compares as that side's infinity.
template <class Traits, class Side>
class Curve_adaptor
{
  using Offers = Features<Traits>;

public:
  using Point = typename Traits::Point_2;
  using Curve = typename Traits::X_monotone_curve_2;
  using Shared_point = std::shared_ptr<const Point>;

  explicit Curve_adaptor(const Traits& traits) : m_traits(&traits) {}

  bool is_bounded([[maybe_unused]] const Curve& c, [[maybe_unused]] Direction d) const
  {
    if constexpr (Offers::has_ends && Offers::open_in_x)
      return m_traits->parameter_space_in_x_2_object()(c, curve_end(d)) == ARR_INTERIOR;
    else
      return Offers::has_ends;
  }

  bool is_whole(const Curve& c) const { return !is_bounded(c, LEFT) && !is_bounded(c, RIGHT); }

  // Whether the curve ends at a point, and does not run to infinity in x or y.
  bool has_endpoint(const Curve& c, Direction d) const
  {
    if constexpr (Offers::has_ends && Offers::open_in_y)
      if (m_traits->parameter_space_in_y_2_object()(c, curve_end(d)) != ARR_INTERIOR)
        return false;
    return is_bounded(c, d);
  }

  bool has_asymptote(const Curve& c, Direction d) const
  {
    return is_bounded(c, d) && !has_endpoint(c, d);
  }

  bool is_vertical(const Curve& c) const
  {
    if (has_endpoint(c, LEFT) && has_endpoint(c, RIGHT))
      return compare_ends(c, LEFT, c, RIGHT) == EQUAL;
    if constexpr (has_is_vertical_2<Traits>)
      return m_traits->is_vertical_2_object()(c);
    else
      return false;
  }

  // Throws unless the curve is the graph of a continuous function on a closed x-range.
  void check_graph(const Curve& c) const
  {
    if (is_vertical(c))
      refuse(Cause::VERTICAL_CURVE);
    if (has_asymptote(c, LEFT) || has_asymptote(c, RIGHT))
      refuse(Cause::VERTICAL_ASYMPTOTE);
  }

  // Throws unless the curves are unbounded on the same sides.
  void check_same_kind(const Curve& a, const Curve& b) const
  {
    if (is_bounded(a, LEFT) != is_bounded(b, LEFT) || is_bounded(a, RIGHT) != is_bounded(b, RIGHT))
      refuse(is_strictly_inside(a, b) || is_strictly_inside(b, a) ? Cause::NESTED_X_RANGES
                                                                  : Cause::MIXED_ENDS);
  }

  // Returns use(the endpoint), which the traits may hand out by value or by reference.
  template <class Result, class Use>
  Result with_endpoint([[maybe_unused]] const Curve& c, [[maybe_unused]] Direction d,
                       [[maybe_unused]] const Use& use) const
  {
    if constexpr (Offers::has_ends)
      return d == LEFT ? use(m_traits->construct_min_vertex_2_object()(c))
                       : use(m_traits->construct_max_vertex_2_object()(c));
    else
      return Result();
  }

  // Null if there is none.
  Shared_point endpoint(const Curve& c, Direction d) const
  {
    if (!has_endpoint(c, d))
      return nullptr;
    return with_endpoint<Shared_point>(
        c, d, [](const Point& p) { return std::make_shared<const Point>(p); });
  }

  Comparison_result compare_x(const Point& p, const Point& q) const
  {
    return &p == &q ? EQUAL : m_traits->compare_x_2_object()(p, q);
  }

  // For two points with the same x. Only vertical curves call for it, so it needs to work only for
  // traits that can have them.
  Comparison_result compare_heights([[maybe_unused]] const Point& p,
                                    [[maybe_unused]] const Point& q) const
  {
    if constexpr (has_compare_xy_2<Traits>)
      return oriented<Side>(m_traits->compare_xy_2_object()(p, q));
    else
      refuse(Cause::VERTICAL_CURVE);
  }

  // The best point of a vertical curve. Throws if it has none.
  Shared_point tip(const Curve& c) const
  {
    Shared_point p = endpoint(c, right_if(std::is_same_v<Side, Upper_envelope_tag>));
    if (p == nullptr || !has_compare_xy_2<Traits>)
      refuse(Cause::VERTICAL_CURVE);
    return p;
  }

  Comparison_result compare_with_end(const Point& p, const Curve& c, Direction d) const
  {
    if (!is_bounded(c, d))
      return towards(other(d));
    return with_endpoint<Comparison_result>(c, d, [&](const Point& q) { return compare_x(p, q); });
  }

  Comparison_result compare_ends(const Curve& a, Direction da, const Curve& b, Direction db) const
  {
    if (!is_bounded(a, da))
      return da == db && !is_bounded(b, db) ? EQUAL : towards(da);
    return with_endpoint<Comparison_result>(
        a, da, [&](const Point& p) { return compare_with_end(p, b, db); });
  }

  bool is_defined_at(const Curve& c, const Point& p) const
  {
    return compare_with_end(p, c, LEFT) != SMALLER && compare_with_end(p, c, RIGHT) != LARGER;
  }

  bool ranges_meet(const Curve& a, const Curve& b) const
  {
    return compare_ends(a, LEFT, b, RIGHT) != LARGER && compare_ends(b, LEFT, a, RIGHT) != LARGER;
  }

  bool is_strictly_inside(const Curve& inner, const Curve& outer) const
  {
    return compare_ends(inner, LEFT, outer, LEFT) == LARGER &&
           compare_ends(inner, RIGHT, outer, RIGHT) == SMALLER;
  }

  Comparison_result compare_y(const Point& p, const Curve& c) const
  {
    return oriented<Side>(m_traits->compare_y_at_x_2_object()(p, c));
  }

  // Just beside a common point, where both curves are defined. To the left, traits that cannot
  // tell answer EQUAL.
  Comparison_result compare_beside(const Curve& a, const Curve& b, const Point& p,
                                   Direction d) const
  {
    if (d == RIGHT)
      return oriented<Side>(m_traits->compare_y_at_x_right_2_object()(a, b, p));
    if constexpr (Offers::compares_left)
      return oriented<Side>(m_traits->compare_y_at_x_left_2_object()(a, b, p));
    else
      return EQUAL;
  }

  // At the left end of the common x-range, which must exist.
  Comparison_result compare_at_start(const Curve& a, const Curve& b) const
  {
    if constexpr (Offers::open_left)
      if (!is_bounded(a, LEFT) && !is_bounded(b, LEFT))
        return oriented<Side>(m_traits->compare_y_near_boundary_2_object()(a, b, ARR_MIN_END));
    const auto start_against = [this](const Curve& later, const Curve& earlier) {
      return with_endpoint<Comparison_result>(
          later, LEFT, [&](const Point& p) { return compare_y(p, earlier); });
    };
    return compare_ends(a, LEFT, b, LEFT) == LARGER ? start_against(a, b) : -start_against(b, a);
  }

  // Calls Intersect_2 once. The x-ranges must meet.
  Relation<Point> relation(const Curve& a, const Curve& b) const
  {
    Relation<Point> result{compare_at_start(a, b), {}};
    Comparison_result before = result.at_start;
    for (const Shared_point& p : common_points(a, b, result.at_start == EQUAL)) {
      const bool is_last =
          compare_with_end(*p, a, RIGHT) == EQUAL || compare_with_end(*p, b, RIGHT) == EQUAL;
      const bool is_first =
          compare_with_end(*p, a, LEFT) == EQUAL || compare_with_end(*p, b, LEFT) == EQUAL;
      const Comparison_result after = is_last ? EQUAL : compare_beside(a, b, *p, RIGHT);
      if (is_first || is_last || before != EQUAL || after != EQUAL)
        result.contacts.push_back({p, after});
      before = after;
    }
    return result;
  }

  // What a relation says of an open interval within the common range. A null wall is infinite.
  Relation<Point> restricted(const Relation<Point>& pair,
                             const std::array<const Point*, 2>& wall) const
  {
    Relation<Point> part{pair.at_start, {}};
    for (const auto& contact : pair.contacts) {
      if (wall[LEFT] != nullptr && compare_x(*contact.point, *wall[LEFT]) != LARGER)
        part.at_start = contact.after;
      else if (wall[RIGHT] == nullptr || compare_x(*contact.point, *wall[RIGHT]) == SMALLER)
        part.contacts.push_back(contact);
    }
    return part;
  }

  // Compares two curves at the x of `p`, which lies in their common range.
  Comparison_result compare_at(const Relation<Point>& pair, const Point& p) const
  {
    Comparison_result result = pair.at_start;
    for (const auto& contact : pair.contacts) {
      const Comparison_result position = compare_x(p, *contact.point);
      if (position == SMALLER)
        break;
      result = position == EQUAL ? EQUAL : contact.after;
    }
    return result;
  }

  // Sorted, and each once: not every traits class keeps to that for curves directed leftwards.
  std::vector<Shared_point> common_points(const Curve& a, const Curve& b, bool start_together) const
  {
    std::vector<Shared_point> points;
    if (start_together)
      if (Shared_point start = endpoint(compare_ends(a, LEFT, b, LEFT) == LARGER ? a : b, LEFT))
        points.push_back(std::move(start));
    m_traits->intersect_2_object()(a, b,
                                   boost::make_function_output_iterator(Collector{this, &points}));
    const auto compares = [this](Comparison_result result) {
      return [this, result](const Shared_point& p, const Shared_point& q) {
        return compare_x(*p, *q) == result;
      };
    };
    std::sort(points.begin(), points.end(), compares(SMALLER));
    points.erase(std::unique(points.begin(), points.end(), compares(EQUAL)), points.end());
    return points;
  }

private:
  static Arr_curve_end curve_end(Direction d) { return d == LEFT ? ARR_MIN_END : ARR_MAX_END; }

  // Takes what Intersect_2 writes: a point with a multiplicity or a common piece, bare or in a
  // variant, which is Boost's in CGAL 5 and the standard one in CGAL 6.
  struct Collector
  {
    template <class Multiplicity>
    void operator()(const std::pair<Point, Multiplicity>& crossing) const
    {
      points->push_back(std::make_shared<const Point>(crossing.first));
    }

    void operator()(const Curve& overlap) const
    {
      for (const Direction d : {LEFT, RIGHT})
        if (Shared_point end = adaptor->endpoint(overlap, d))
          points->push_back(std::move(end));
    }

    template <class... Alternatives>
    void operator()(const boost::variant<Alternatives...>& either) const
    {
      boost::apply_visitor([this](const auto& value) { (*this)(value); }, either);
    }

    template <class... Alternatives>
    void operator()(const std::variant<Alternatives...>& either) const
    {
      std::visit(*this, either);
    }

    const Curve_adaptor* adaptor;
    std::vector<Shared_point>* points;
  };

  const Traits* m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ARCS_CURVE_ADAPTOR_H
