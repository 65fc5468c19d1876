// SPDX-License-Identifier: GPL-3.0-or-later

// Checks a traits class and a sample of its curves for check_dynamic_envelope_traits_2().
//
// It first holds the functors against each other, and then each pair of curves against the
// preconditions. Every endpoint and common point is known to lie on its curves, and so serves as a
// test of the other functors. It reports only what the functors' own answers prove to be wrong.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CHECKER_TRAITS_CHECKER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CHECKER_TRAITS_CHECKER_H

#include <CGAL/Dynamic_envelope_2/Envelope_fault.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/Geometry.h>

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// What an envelope class asks of its curves.
enum class Demands { PSEUDO_LINES, ONE_CROSSING, NOTHING };

template <class Traits, class Side>
class Traits_checker
{
  using Curves = Geometry<Traits, Side>;
  using Calls = Calls_for<Traits>;
  using Point = typename Calls::Point;
  using Curve = typename Traits::X_monotone_curve_2;
  using Shared_point = std::shared_ptr<const Point>;

public:
  Traits_checker(const Traits& traits, std::vector<Curve> sample, Demands demands)
      : m_traits(traits), m_curves(traits), m_sample(std::move(sample)),
        m_witnesses(m_sample.size()), m_demands(demands)
  {
  }

  std::optional<Envelope_fault> run()
  {
    try {
      for (m_first = 0; m_first < m_sample.size(); ++m_first) {
        m_second = m_first;
        check_curve();
      }
      if (Calls::rounds && !m_sample.empty()) {
        m_first = m_second = 0;
        refuse(Cause::INEXACT_CONSTRUCTIONS);
      }
      // Lines of machine numbers have no functor to doubt, and no crossing that is a point.
      if constexpr (std::is_same_v<typename Exact_point<Traits>::type, typename Traits::Point_2>) {
        if constexpr (Calls::asks_functors) {
          for_each_pair([this] { check_common_points(); });
          for_each_pair([this] { check_heights(); });
          if constexpr (has_bound_x_2<Traits>)
            for_each_pair([this] { check_bounds(); });
          if constexpr (has_bound_y_2<Traits>)
            for_each_pair([this] { check_height_bounds(); });
          if constexpr (has_compare_crossing_2<Traits>)
            for_each_pair([this] { check_crossing_predicates(); });
        }
        for_each_pair([this] { check_precondition(); });
      }
    } catch (const Dynamic_envelope_error& error) {
      if (error.cause() == Cause::MISSED_CROSSING)
        return fault("Intersect_2", std::nullopt, error.what());
      return fault("", error.cause(), error.what());
    } catch (const Broken& broken) {
      return fault(broken.functor, std::nullopt,
                   std::string(broken.functor) + ' ' + broken.complaint);
    }
    return std::nullopt;
  }

private:
  struct Broken
  {
    const char* functor;
    const char* complaint;
  };

  static void require(bool condition, const char* functor, const char* complaint)
  {
    if (!condition)
      throw Broken{functor, complaint};
  }

  Envelope_fault fault(const char* functor, std::optional<Cause> cause,
                       const std::string& text) const
  {
    const std::string place = m_first == m_second ? "curve " + std::to_string(m_first)
                                                  : "curves " + std::to_string(m_first) + " and " +
                                                        std::to_string(m_second);
    return {functor, cause, m_first, m_second, place + ": " + text};
  }

  const Curve& a() const { return m_sample[m_first]; }
  const Curve& b() const { return m_sample[m_second]; }

  template <class Check>
  void for_each_pair(const Check& check)
  {
    for (m_first = 0; m_first < m_sample.size(); ++m_first)
      for (m_second = m_first + 1; m_second < m_sample.size(); ++m_second)
        if (!m_curves.is_vertical(a()) && !m_curves.is_vertical(b()))
          check();
  }

  void check_curve()
  {
    Family<Traits>::sketch(a());
    m_curves.calls().admit(a());
    if (m_demands != Demands::PSEUDO_LINES && m_curves.is_vertical(a())) {
      m_curves.tip(a());
      return;
    }
    m_curves.check_graph(a());
    require(
        m_curves.compare_ends(a(), LEFT, a(), RIGHT) == SMALLER &&
            m_curves.compare_ends(a(), RIGHT, a(), LEFT) == LARGER,
        "Compare_x_2",
        "does not put the point of Construct_min_vertex_2 left of that of Construct_max_vertex_2");
    for (const Direction d : {LEFT, RIGHT}) {
      if (Shared_point end = m_curves.endpoint(a(), d)) {
        require(m_curves.compare_y(*end, a()) == EQUAL, "Compare_y_at_x_2",
                "says that an endpoint is not on its curve");
        m_ends.push_back(end);
        m_witnesses[m_first].push_back(std::move(end));
      }
    }
  }

  bool is_on(const Point& p, const Curve& c) const
  {
    return m_curves.is_defined_at(c, p) && m_curves.compare_y(p, c) == EQUAL;
  }

  auto common_points(const Curve& first, const Curve& second) const
  {
    typename Calls::Points points;
    m_curves.calls().add_common_points(m_curves, first, second, points);
    return points;
  }

  void check_common_points()
  {
    if (!m_curves.ranges_meet(a(), b()))
      return;
    const auto points = common_points(a(), b());
    for (const Shared_point& p : points) {
      require(is_on(*p, a()) && is_on(*p, b()), "Intersect_2",
              "gives a point that Compare_y_at_x_2 does not find on both curves");
      m_witnesses[m_first].push_back(p);
      m_witnesses[m_second].push_back(p);
    }
    require(points.size() == common_points(b(), a()).size(), "Intersect_2",
            "depends on the order of its arguments");
  }

  // Between two contacts, all witnesses must agree with each other and with the functor that spoke.
  void check_heights() const
  {
    if (!m_curves.ranges_meet(a(), b()))
      return;
    auto points = common_points(a(), b());
    Relation<Point> pair = m_curves.calls().relation_at(
        Curve_adaptor<Traits, Lower_envelope_tag>(m_traits), a(), b(), points);
    if (std::is_same_v<Side, Upper_envelope_tag>)
      pair.flip();
    std::vector<std::optional<Comparison_result>> seen(pair.contacts.size() + 1);
    for_each_witness([&](const Point& p, Comparison_result heights) {
      std::size_t passed = 0;
      for (const auto& contact : pair.contacts) {
        const Comparison_result position = m_curves.compare_x(p, *contact.point);
        if (position == EQUAL)
          return;
        passed += position == LARGER ? 1 : 0;
      }
      const bool is_expected = heights != EQUAL || m_curves.compare_at(pair, p) == EQUAL;
      require(is_expected && seen[passed].value_or(heights) == heights, "Intersect_2",
              "misses a point where the curves meet");
      seen[passed] = heights;
    });
    const char* const complaint = "disagrees with Compare_y_at_x_2, or Intersect_2 misses a point";
    require(seen[0].value_or(pair.at_start) == pair.at_start,
            m_curves.is_bounded(a(), LEFT) || m_curves.is_bounded(b(), LEFT)
                ? "Compare_y_at_x_2"
                : "Compare_y_near_boundary_2",
            complaint);
    for (std::size_t k = 0; k < pair.contacts.size(); ++k)
      require(seen[k + 1].value_or(pair.contacts[k].after) == pair.contacts[k].after,
              "Compare_y_at_x_right_2", complaint);
    if constexpr (has_compare_y_between_2<Traits>)
      check_intervals(pair);
  }

  // The bounds of two points must allow the order that Compare_x_2 gives them.
  void check_bounds() const
  {
    const auto bound = m_traits.bound_x_2_object();
    const Point* last = nullptr;
    for_each_witness([&](const Point& p, Comparison_result /*heights*/) {
      const Point* q = std::exchange(last, &p);
      if (q == nullptr)
        return;
      const std::pair<double, double> x = bound(p);
      const std::pair<double, double> y = bound(*q);
      const Comparison_result order = m_curves.compare_x(p, *q);
      require(order == EQUAL ? x.first <= y.second && y.first <= x.second
                             : (order == SMALLER ? x.first < y.second : y.first < x.second),
              "Bound_x_2", "orders two points unlike Compare_x_2");
    });
  }

  // Over any interval around an x, the bounds of two curves must allow the order that they have there.
  void check_height_bounds() const
  {
    const Calls& calls = m_curves.calls();
    for_each_witness([&](const Point& p, Comparison_result heights) {
      const Comparison_result order = oriented<Side>(heights);
      const Bounds x = Bounds::of(calls.rough_x(p));
      const double reach = 1 + std::abs(x.low);
      for (const Bounds& around : {x, Bounds{x.low - reach, x.high + reach}, Bounds()}) {
        const Bounds first = calls.rough_y(a(), around);
        const Bounds second = calls.rough_y(b(), x);
        require((order == LARGER || first.low <= second.high) &&
                    (order == SMALLER || second.low <= first.high),
                "Bound_y_2", "orders two curves unlike Compare_y_at_x_2");
      }
    });
  }

  // Compare_y_between_2 may always pass, but an order that it names must hold on the whole interval.
  void check_intervals(const Relation<Point>& pair) const
  {
    const auto check = [&](const Walls<Point>& wall) {
      const auto order = oriented<Side>(m_curves.calls().compare_between(a(), b(), wall));
      const Relation<Point> part = m_curves.restricted(pair, wall, {true, true});
      require(order == EQUAL || (order == part.at_start && part.contacts.empty()),
              "Compare_y_between_2", "names an order that does not hold on the whole interval");
    };
    check({});
    const Point* last = nullptr;
    for_each_witness([&](const Point& p, Comparison_result /*heights*/) {
      check({&p, nullptr});
      check({nullptr, &p});
      if (const Point* q = std::exchange(last, &p))
        check(m_curves.compare_x(p, *q) == SMALLER ? Walls<Point>{&p, q} : Walls<Point>{q, &p});
    });
  }

  // Calls visit(p, how the two curves compare there) for the witnesses in their common range.
  template <class Visit>
  void for_each_witness(const Visit& visit) const
  {
    for (const Shared_point& p : m_witnesses[m_first])
      if (m_curves.is_defined_at(b(), *p))
        visit(*p, m_curves.compare_y(*p, b()));
    for (const Shared_point& p : m_witnesses[m_second])
      if (m_curves.is_defined_at(a(), *p))
        visit(*p, -m_curves.compare_y(*p, a()));
    // An end of any curve that lies between the two owes nothing to Intersect_2.
    for (const Shared_point& p : m_ends)
      if (m_curves.is_defined_at(a(), *p) && m_curves.is_defined_at(b(), *p))
        if (const auto order = three_way(m_curves.compare_y(*p, b()), m_curves.compare_y(*p, a()));
            order != EQUAL)
          visit(*p, order);
  }

  void check_crossing_predicates()
  {
    const auto compare = m_traits.compare_crossing_2_object();
    const Comparison_result start = oriented<Side>(compare(a(), b(), ARR_MIN_END));
    const Comparison_result stop = oriented<Side>(compare(a(), b(), ARR_MAX_END));
    for_each_witness([&](const Point& p, Comparison_result heights) {
      require(heights == (start == stop ? start : stop * compare(p, a(), b())),
              "Compare_crossing_2", "disagrees with Compare_y_at_x_2");
    });
    if (start == stop || !m_curves.ranges_meet(a(), b()))
      return;
    for (const Shared_point& p : common_points(a(), b())) {
      if (m_last_crossing)
        require(compare(a(), b(), m_sample[m_last_crossing->first],
                        m_sample[m_last_crossing->second]) ==
                    m_curves.compare_x(*p, *m_last_crossing->point),
                "Compare_crossing_2", "orders two crossings unlike Compare_x_2");
      m_last_crossing = {m_first, m_second, p};
    }
  }

  void check_precondition() const
  {
    if (m_demands != Demands::PSEUDO_LINES) {
      if (m_curves.ranges_meet(a(), b()) && m_curves.relation(a(), b()).changes(EQUAL) > 1 &&
          m_demands == Demands::ONE_CROSSING)
        refuse(Cause::REPEATED_CROSSING);
      return;
    }
    using Rule = Own_ranges<Traits, Side>;
    m_curves.check_same_kind(a(), b());
    const bool is_swapped = Rule::compare_curves(m_curves, a(), b()) == LARGER;
    Rule::check_neighbours(m_curves, is_swapped ? b() : a(), is_swapped ? a() : b());
    Rule::crossing(m_curves, is_swapped ? b() : a(), is_swapped ? a() : b());
  }

  struct Crossing
  {
    std::size_t first;
    std::size_t second;
    Shared_point point;
  };

  const Traits& m_traits;
  typename Curves::Adaptor m_curves;
  std::vector<Curve> m_sample;
  std::vector<std::vector<Shared_point>> m_witnesses;
  std::vector<Shared_point> m_ends;
  std::optional<Crossing> m_last_crossing;
  Demands m_demands;
  std::size_t m_first = 0;
  std::size_t m_second = 0;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CHECKER_TRAITS_CHECKER_H
