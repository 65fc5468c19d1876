// SPDX-License-Identifier: GPL-3.0-or-later

// The one way to the curves of a traits class. It turns comparisons of heights into "better" and
// "worse", so that no code above it has to know which envelope is kept. Behind it stands one class of
// calls, chosen by the traits; see calls.h.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CURVE_ADAPTOR_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CURVE_ADAPTOR_H

#include <CGAL/Dynamic_envelope_2/internal/traits/Bezier_calls.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/Function_calls.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/Functor_calls.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/Polycurve_calls.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/straight/Straight_calls.h>

#include <array>
#include <memory>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits>
auto choose_calls()
{
  if constexpr (is_of_functions<Traits>)
    return Type<Function_calls<Traits>>();
  else if constexpr (is_straight<Traits>)
    return Type<Straight_calls<Traits>>();
  else if constexpr (is_detected<If_polycurve, Traits>)
    return Type<Polycurve_calls<Traits>>();
  else if constexpr (is_detected<If_bezier, Traits>)
    return Type<Bezier_calls<Traits>>();
  else
    return Type<Functor_calls<Traits>>();
}

template <class Traits>
using Calls_for = typename decltype(choose_calls<Traits>())::type;

// In every comparison of heights, SMALLER means "better". An unbounded end compares as that side's
// infinity.
template <class Traits_, class Side_>
class Curve_adaptor
{
public:
  using Traits = Traits_;
  using Side = Side_;
  using Calls = Calls_for<Traits>;
  using Point = typename Calls::Point;
  using Curve = typename Traits::X_monotone_curve_2;
  using Shared_point = std::shared_ptr<const Point>;

  explicit Curve_adaptor(const Traits& traits) : m_calls(traits) {}
  explicit Curve_adaptor(const Calls& calls) : m_calls(calls) {}

  const Calls& calls() const { return m_calls; }

  bool is_bounded(const Curve& c, Direction d) const { return m_calls.is_bounded(c, d); }
  bool is_whole(const Curve& c) const { return !is_bounded(c, LEFT) && !is_bounded(c, RIGHT); }

  // Whether the curve ends at a point, and does not run to infinity in x or y.
  bool has_endpoint(const Curve& c, Direction d) const { return m_calls.has_endpoint(c, d); }

  bool is_vertical([[maybe_unused]] const Curve& c) const
  {
    if constexpr (is_of_functions<Traits>)
      return false;
    else if (has_endpoint(c, LEFT) && has_endpoint(c, RIGHT))
      return compare_ends(c, LEFT, c, RIGHT) == EQUAL;
    else
      return m_calls.is_vertical_ray(c);
  }

  // Throws unless the curve is the graph of a continuous function on a closed x-range.
  void check_graph(const Curve& c) const
  {
    if (is_vertical(c))
      refuse(Cause::VERTICAL_CURVE);
    for (const Direction d : {LEFT, RIGHT})
      if (is_bounded(c, d) && !has_endpoint(c, d))
        refuse(Cause::VERTICAL_ASYMPTOTE);
  }

  // Throws unless the curves are unbounded on the same sides.
  void check_same_kind(const Curve& a, const Curve& b) const
  {
    if (is_bounded(a, LEFT) != is_bounded(b, LEFT) || is_bounded(a, RIGHT) != is_bounded(b, RIGHT))
      refuse(is_strictly_inside(a, b) || is_strictly_inside(b, a) ? Cause::NESTED_X_RANGES
                                                                  : Cause::MIXED_ENDS);
  }

  // Returns use(the endpoint), which may be a temporary.
  template <class Result, class Use>
  Result with_endpoint(const Curve& c, Direction d, const Use& use) const
  {
    return m_calls.template with_endpoint<Result>(c, d, use);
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
    return &p == &q ? EQUAL : m_calls.compare_x(p, q);
  }

  // For two points with the same x. Only vertical curves call for it, so it needs to work only for
  // traits that can have them.
  Comparison_result compare_heights([[maybe_unused]] const Point& p,
                                    [[maybe_unused]] const Point& q) const
  {
    if constexpr (Calls::compares_heights)
      return oriented<Side>(m_calls.compare_heights(p, q));
    else
      refuse_vertical_curve();
  }

  // The best point of a vertical curve. Throws if it has none.
  Shared_point tip(const Curve& c) const
  {
    Shared_point p = endpoint(c, right_if(std::is_same_v<Side, Upper_envelope_tag>));
    if (p == nullptr)
      throw Dynamic_envelope_error(Cause::VERTICAL_CURVE,
                                   "the curve is vertical and unbounded on the envelope's side");
    if (!Calls::compares_heights)
      refuse_vertical_curve();
    return p;
  }

  // Of a vertical curve, its tip twice.
  Window<Point> ends(const Curve& c) const
  {
    if (!is_vertical(c))
      return {endpoint(c, LEFT), endpoint(c, RIGHT)};
    const Shared_point p = tip(c);
    return {p, p};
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

  // The curve is not vertical.
  Comparison_result compare_y(const Point& p, const Curve& c) const
  {
    return oriented<Side>(m_calls.compare_y(p, c));
  }

  // Just beside a common point, where both curves are defined. Calls that cannot tell answer EQUAL.
  Comparison_result compare_beside([[maybe_unused]] const Curve& a, [[maybe_unused]] const Curve& b,
                                   [[maybe_unused]] const Point& p,
                                   [[maybe_unused]] Direction d) const
  {
    if constexpr (Calls::compares_beside)
      return oriented<Side>(m_calls.compare_beside(a, b, p, d));
    else
      return EQUAL;
  }

  // The next three are about end `d` of the common x-range, which must exist.
  Shared_point common_end(const Curve& a, const Curve& b, Direction d) const
  {
    return endpoint(compare_ends(a, d, b, d) == towards(other(d)) ? a : b, d);
  }

  bool is_at_an_end(const Point& p, const Curve& a, const Curve& b, Direction d) const
  {
    return compare_with_end(p, a, d) == EQUAL || compare_with_end(p, b, d) == EQUAL;
  }

  Comparison_result compare_at_end(const Curve& a, const Curve& b, Direction d) const
  {
    if (!is_bounded(a, d) && !is_bounded(b, d))
      return oriented<Side>(m_calls.compare_far(a, b, d));
    const auto end_against = [&](const Curve& shorter, const Curve& longer) {
      return with_endpoint<Comparison_result>(shorter, d,
                                              [&](const Point& p) { return compare_y(p, longer); });
    };
    return compare_ends(a, d, b, d) == towards(other(d)) ? end_against(a, b) : -end_against(b, a);
  }

  // The x-ranges must meet. Given walls within the common range, it is right from the left wall up
  // to the right one, contacts on the walls included, and may leave out what lies beyond.
  Relation<Point> relation(const Curve& a, const Curve& b, const Walls<Point>& wall = {}) const
  {
    Relation<Point> result =
        m_calls.relation(Curve_adaptor<Traits, Lower_envelope_tag>(m_calls), a, b, wall);
    if constexpr (std::is_same_v<Side, Upper_envelope_tag>)
      result.flip();
    return result;
  }

  // What a relation says of an interval within the common range, with or without its ends.
  Relation<Point> restricted(Relation<Point> pair, const Walls<Point>& wall,
                             const std::array<bool, 2>& is_closed = {}) const
  {
    const auto is_beyond = [&](const auto& contact, Direction d) {
      if (wall[d] == nullptr)
        return false;
      const Comparison_result position = compare_x(*contact.point, *wall[d]);
      return position == towards(d) || (position == EQUAL && !is_closed[d]);
    };
    auto first = pair.contacts.begin();
    for (; first != pair.contacts.end() && is_beyond(*first, LEFT); ++first)
      pair.at_start = first->after;
    pair.contacts.erase(pair.contacts.begin(), first);
    while (!pair.contacts.empty() && is_beyond(pair.contacts.back(), RIGHT))
      pair.contacts.pop_back();
    return pair;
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

  Comparison_result compare_at(const Curve& a, const Curve& b, const Point& p) const
  {
    return compare_at(relation(a, b, {&p, &p}), p);
  }

private:
  [[noreturn]] static void refuse_vertical_curve()
  {
    throw Dynamic_envelope_error(Cause::VERTICAL_CURVE,
                                 "the curve is vertical, and the traits lack Compare_xy_2");
  }

  Calls m_calls;
};

// Splits a curve with the traits' Make_x_monotone_2. Isolated points are left out. Traits whose cache is
// keyed by addresses get a fresh object for each curve, since a new curve may have the address of a dead one.
template <class Traits>
std::vector<typename Traits::X_monotone_curve_2>
monotone_pieces(const Traits& traits, const typename Traits::Curve_2& curve)
{
  std::vector<typename Traits::X_monotone_curve_2> pieces;
  const auto take = [&]([[maybe_unused]] const auto& piece) {
    if constexpr (!std::is_same_v<std::decay_t<decltype(piece)>, typename Traits::Point_2>)
      pieces.push_back(piece);
  };
  if constexpr (Calls_for<Traits>::keys_caches_by_address &&
                std::is_default_constructible_v<Traits>)
    Traits().make_x_monotone_2_object()(curve, unwrapping(take));
  else
    traits.make_x_monotone_2_object()(curve, unwrapping(take));
  return pieces;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CURVE_ADAPTOR_H
