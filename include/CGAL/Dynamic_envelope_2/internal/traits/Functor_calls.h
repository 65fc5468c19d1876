// SPDX-License-Identifier: GPL-3.0-or-later

// Compares points and curves by calling the functors of a traits class, for any curves of which the
// package has no knowledge of its own.
//
// All comparisons are of plain heights: SMALLER means "below". The result of Intersect_2 is used only
// after the other functors have confirmed it, so a missed crossing ends in an error and not in a wrong
// envelope.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTOR_CALLS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTOR_CALLS_H

#include <CGAL/Dynamic_envelope_2/internal/traits/circle_filter.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/traits_features.h>

#include <boost/container/small_vector.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <boost/variant.hpp>

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <utility>
#include <variant>

namespace CGAL::internal::envelope {

// Calls visit(value) for a value that is bare or in a variant, which is Boost's in CGAL 5 and the
// standard one in CGAL 6.
template <class Visit>
struct Unwrapping
{
  template <class Value>
  void operator()(const Value& value) const
  {
    (*visit)(value);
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

  const Visit* visit;
};

// An output iterator for what a traits class writes.
template <class Visit>
auto unwrapping(const Visit& visit)
{
  return boost::make_function_output_iterator(Unwrapping<Visit>{&visit});
}

template <class Traits>
using Rational_function_cache = decltype(std::declval<const Traits&>().cache().rat_func_map());
template <class Traits>
using Floating_kernel = std::enable_if_t<std::is_floating_point_v<typename Traits::Kernel::FT>>;

template <class Traits>
class Functor_calls
    : public Default_calls<typename Traits::Point_2, typename Traits::X_monotone_curve_2>
{
  using Offers = Features<Traits>;

public:
  using Point = typename Traits::Point_2;
  using Curve = typename Traits::X_monotone_curve_2;
  using Points = boost::container::small_vector<std::shared_ptr<const Point>, 3>;

  static constexpr bool asks_functors = true;
  static constexpr bool compares_beside = true;
  static constexpr bool compares_heights = has_compare_xy_2<Traits>;
  static constexpr bool rounds = is_detected<Floating_kernel, Traits>;

  explicit Functor_calls(const Traits& traits) : m_traits(&traits) {}

  const Traits& traits() const { return *m_traits; }

  static const Point& inward(const Point& p) { return finite_point(p); }

  // The cache of Arr_rational_function_traits_2 cleans itself when it has doubled, and then inserts
  // beside an entry that it may just have erased. Cleaning it earlier keeps it from getting there.
  void tend_cache([[maybe_unused]] std::size_t& size_when_cleaned) const
  {
    if constexpr (is_detected<Rational_function_cache, Traits>) {
      const auto& functions = m_traits->cache().rat_func_map();
      if (functions.size() < size_when_cleaned ||
          functions.size() > size_when_cleaned + size_when_cleaned / 4 + 16) {
        m_traits->cleanup_cache();
        size_when_cleaned = functions.size();
      }
    }
  }

  bool is_bounded([[maybe_unused]] const Curve& c, [[maybe_unused]] Direction d) const
  {
    if constexpr (Offers::has_ends && Offers::open_in_x)
      return m_traits->parameter_space_in_x_2_object()(c, curve_end(d)) == ARR_INTERIOR;
    else
      return Offers::has_ends;
  }

  bool has_endpoint(const Curve& c, Direction d) const
  {
    if constexpr (Offers::has_ends && Offers::open_in_y)
      if (m_traits->parameter_space_in_y_2_object()(c, curve_end(d)) != ARR_INTERIOR)
        return false;
    return is_bounded(c, d);
  }

  bool is_vertical_ray([[maybe_unused]] const Curve& c) const
  {
    if constexpr (has_is_vertical_2<Traits>)
      return m_traits->is_vertical_2_object()(c);
    else
      return false;
  }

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

  Comparison_result compare_x(const Point& p, const Point& q) const
  {
    return m_traits->compare_x_2_object()(p, q);
  }

  // The x of a point with a proven error, or unknown.
  Loose_estimate rough_x([[maybe_unused]] const Point& p) const
  {
    if constexpr (has_bound_x_2<Traits>) {
      const std::pair<double, double> bounds = m_traits->bound_x_2_object()(p);
      CGAL_assertion(!(bounds.first > bounds.second));
      return Loose_estimate::of_interval(bounds);
    } else if constexpr (is_detected<If_circle_segment, Curve>) {
      return enclose(p.x());
    } else {
      return Loose_estimate::unknown();
    }
  }

  // The heights of a curve over an interval, if the traits have Bound_y_2.
  Bounds rough_y(const Curve& c, const Bounds& x) const
  {
    const std::pair<double, double> y = m_traits->bound_y_2_object()(c, x.low, x.high);
    return y.first <= y.second ? Bounds{y.first, y.second} : Bounds();
  }

  Comparison_result compare_heights(const Point& p, const Point& q) const
  {
    return m_traits->compare_xy_2_object()(p, q);
  }

  Comparison_result compare_y(const Point& p, const Curve& c) const
  {
    if constexpr (is_detected<If_circle_segment, Curve>)
      if (const Comparison_result result = compare_y_roughly(p, c); result != EQUAL)
        return result;
    return m_traits->compare_y_at_x_2_object()(p, c);
  }

  Comparison_result compare_beside(const Curve& a, const Curve& b, const Point& p,
                                   Direction d) const
  {
    if (d == RIGHT)
      return m_traits->compare_y_at_x_right_2_object()(a, b, p);
    if constexpr (Offers::compares_left)
      return m_traits->compare_y_at_x_left_2_object()(a, b, p);
    else
      return EQUAL;
  }

  Comparison_result compare_far([[maybe_unused]] const Curve& a, [[maybe_unused]] const Curve& b,
                                [[maybe_unused]] Direction d) const
  {
    if constexpr (has_compare_y_near_boundary_2<Traits> && Offers::open_in_x)
      return m_traits->compare_y_near_boundary_2_object()(a, b, curve_end(d));
    else
      return EQUAL;
  }

  // The order of two curves if a filter shows that they do not meet between the walls or on them,
  // and EQUAL if not. A null wall stands for that end of their common x-range.
  Comparison_result compare_between([[maybe_unused]] const Curve& a,
                                    [[maybe_unused]] const Curve& b,
                                    [[maybe_unused]] const Walls<Point>& wall) const
  {
    if constexpr (has_compare_y_between_2<Traits>)
      return m_traits->compare_y_between_2_object()(a, b, wall[LEFT], wall[RIGHT]);
    else if constexpr (is_detected<If_circle_segment, Curve>)
      return compare_between_roughly(a, b, wall);
    else
      return EQUAL;
  }

  // Believes Intersect_2 only where the other functors agree with it.
  template <class Adaptor>
  Relation<Point> relation(const Adaptor& curves, const Curve& a, const Curve& b,
                           const Walls<Point>& wall) const
  {
    if (const Comparison_result order = compare_between(a, b, wall); order != EQUAL)
      return {order, {}};
    Points points;
    for (const bool is_swapped : {false, true}) {
      add_common_points(curves, is_swapped ? b : a, is_swapped ? a : b, points);
      if (auto result = relation_at(curves, a, b, points); is_confirmed(curves, a, b, result))
        return result;
    }
    refuse(Cause::MISSED_CROSSING);
  }

  // What Intersect_2 writes: points with a multiplicity, and common pieces.
  template <class Adaptor>
  void add_common_points(const Adaptor& curves, const Curve& a, const Curve& b,
                         Points& points) const
  {
    const auto take = [&](const auto& found) {
      if constexpr (is_detected<Point_with_multiplicity, std::decay_t<decltype(found)>>) {
        points.push_back(std::make_shared<const Point>(found.first));
      } else {
        for (const Direction d : {LEFT, RIGHT})
          if (auto end = curves.endpoint(found, d))
            points.push_back(std::move(end));
      }
    };
    m_traits->intersect_2_object()(a, b, unwrapping(take));
    sort_distinct(points);
  }

  // The relation of two curves, if they meet at these points and perhaps at their common start.
  template <class Adaptor>
  Relation<Point> relation_at(const Adaptor& curves, const Curve& a, const Curve& b,
                              Points& points) const
  {
    Relation<Point> result{curves.compare_at_end(a, b, LEFT), {}};
    if (result.at_start == EQUAL) {
      if (auto start = curves.common_end(a, b, LEFT)) {
        points.push_back(std::move(start));
        sort_distinct(points);
      }
    }
    for (const auto& p : points) {
      const bool is_last = curves.is_at_an_end(*p, a, b, RIGHT);
      const Comparison_result after = is_last ? EQUAL : compare_beside(a, b, *p, RIGHT);
      result.add(p, after, is_last || (after == EQUAL && curves.is_at_an_end(*p, a, b, LEFT)));
    }
    return result;
  }

private:
  template <class Found>
  using Point_with_multiplicity = std::enable_if_t<
      std::is_same_v<Found, std::pair<typename Found::first_type, typename Found::second_type>> &&
      !std::is_same_v<Found, Curve>>;

  static Arr_curve_end curve_end(Direction d) { return d == LEFT ? ARR_MIN_END : ARR_MAX_END; }

  // Not every traits class keeps to this order for curves directed leftwards.
  void sort_distinct(Points& points) const
  {
    if (points.size() < 2)
      return;
    const auto compares = [this](Comparison_result result) {
      return [this, result](const auto& p, const auto& q) { return compare_x(*p, *q) == result; };
    };
    std::sort(points.begin(), points.end(), compares(SMALLER));
    points.erase(std::unique(points.begin(), points.end(), compares(EQUAL)), points.end());
  }

  // Whether each stretch between two contacts ends in the order in which it starts. A common right
  // end that Intersect_2 left out is added.
  template <class Adaptor>
  bool is_confirmed(const Adaptor& curves, const Curve& a, const Curve& b,
                    Relation<Point>& pair) const
  {
    const bool has_end = is_bounded(a, RIGHT) || is_bounded(b, RIGHT);
    if (has_end && (pair.contacts.empty() || pair.latest() != EQUAL ||
                    !curves.is_at_an_end(*pair.contacts.back().point, a, b, RIGHT))) {
      const Comparison_result at_end = curves.compare_at_end(a, b, RIGHT);
      if (at_end == EQUAL)
        pair.add(curves.common_end(a, b, RIGHT), EQUAL, true);
      else if (at_end != pair.latest())
        return false;
    }
    if (!has_end && !is_confirmed_far_right(a, b, pair.latest()))
      return false;
    if constexpr (Offers::compares_left) {
      Comparison_result before = pair.at_start;
      for (const auto& contact : pair.contacts) {
        const bool is_first = &contact == &pair.contacts.front() && before == EQUAL &&
                              curves.is_at_an_end(*contact.point, a, b, LEFT);
        if (!is_first && compare_beside(a, b, *contact.point, LEFT) != before)
          return false;
        before = contact.after;
      }
    }
    return true;
  }

  // The concept asks Compare_y_near_boundary_2 about the left only. A functor that refuses the
  // right, or answers for the left whatever it is asked, is no witness.
  bool is_confirmed_far_right(const Curve& a, const Curve& b, Comparison_result expected) const
  {
    if (is_bounded(a, LEFT) || is_bounded(b, LEFT)) {
      constexpr bool models_cgal_concept =
          has_equal_2<Traits> && has_compare_y_near_boundary_2<Traits>;
      return !models_cgal_concept || compare_far(a, b, RIGHT) == expected;
    }
    try {
      const Comparison_result at_infinity = compare_far(a, b, RIGHT);
      return at_infinity == expected || at_infinity == compare_far(a, b, LEFT);
    } catch (const std::logic_error&) {
      return true;
    }
  }

  const Traits* m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTOR_CALLS_H
