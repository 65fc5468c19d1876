// SPDX-License-Identifier: GPL-3.0-or-later

// Asks a model of ConvexHullTraits_2 for signs. The concept differs between CGAL 5 and 6, and two of
// CGAL's own models have faults; the answers here are the same for all of them.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_HULL_FUNCTORS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_HULL_FUNCTORS_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <boost/property_map/property_map.hpp>

#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Traits>
using Distance_comparison = std::enable_if_t<std::is_invocable_v<
    decltype(std::declval<const Traits&>().compare_signed_distance_to_line_2_object()),
    const typename Traits::Point_2&, const typename Traits::Point_2&,
    const typename Traits::Point_2&, const typename Traits::Point_2&>>;
template <class Traits>
using Distance_order =
    decltype(std::declval<const Traits&>().less_signed_distance_to_line_2_object());
template <class Traits>
using Orientation_functor = decltype(std::declval<const Traits&>().orientation_2_object());

// Compares the signed distances of r and s from the line through p and q, by the traits' functor. The
// two points of each pair differ.
//
// CGAL 5's traits have a functor Less, and CGAL 6's a functor Compare; an adapter inherits from its
// kernel the one that it does not adapt. Each call gets a functor of its own, because that of the
// constructive traits remembers its first line.
template <class Traits, class Point = typename Traits::Point_2>
Comparison_result ask_distances(const Traits& traits, const Point& p, const Point& q,
                                const Point& r, const Point& s)
{
  if constexpr (is_detected<Distance_comparison, Traits> &&
                (CGAL_VERSION_MAJOR >= 6 || !is_detected<Distance_order, Traits>)) {
    const auto compare = traits.compare_signed_distance_to_line_2_object();
    if constexpr (std::is_same_v<decltype(compare(p, q, r, s)), bool>) {
      // The functor of CGAL 6's Convex_hull_traits_adapter_2 loses the sign that it is given.
      using boost::get;
      using Base = typename Traits::Gt;
      const auto& map = traits.point_property_map();
      return ask_distances<Base, typename Base::Point_2>(traits, get(map, p), get(map, q),
                                                         get(map, r), get(map, s));
    } else {
      return compare(p, q, r, s);
    }
  } else {
    static_assert(is_detected<Distance_order, Traits>,
                  "the traits lack Compare_signed_distance_to_line_2");
    // Less may break ties, so two false calls do not mean "equal". Exchanging the pairs reverses a
    // strict outcome. If they are parallel and point the same way, it asks the same question again.
    const auto less_xy = traits.less_xy_2_object();
    if (less_xy(q, p))
      return -ask_distances(traits, q, p, r, s);
    if (less_xy(s, r))
      return -ask_distances(traits, p, q, s, r);
    return three_way<bool>(traits.less_signed_distance_to_line_2_object()(r, s, p, q),
                           traits.less_signed_distance_to_line_2_object()(p, q, r, s));
  }
}

template <class Traits, class Point = typename Traits::Point_2>
Orientation ask_orientation(const Traits& traits, const Point& p, const Point& q, const Point& r)
{
  if constexpr (is_detected<Orientation_functor, Traits>) {
    return traits.orientation_2_object()(p, q, r);
  } else {
    const auto left_turn = traits.left_turn_2_object();
    return three_way<bool>(left_turn(p, q, r), left_turn(q, p, r));
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_HULL_FUNCTORS_H
