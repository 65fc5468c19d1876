// SPDX-License-Identifier: GPL-3.0-or-later

// A floating-point filter for the arcs of Arr_circle_segment_traits_2, whose own predicates are slow.
// It answers only where its error bounds make the answer certain, and says EQUAL everywhere else.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CIRCLE_FILTER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CIRCLE_FILTER_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/kernel_numbers.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/calls.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/protected_members.h>

#include <type_traits>

namespace CGAL::internal::envelope {

template <class Curve>
using If_circular = decltype(std::declval<typename Curve::Point_2::CoordNT>(),
                             std::declval<const Curve&>().is_circular(),
                             std::declval<const Curve&>().supporting_circle(),
                             std::declval<const Curve&>().is_directed_right(), void());

// The filter pays only where the kernel already has an interval around each number.
template <class Curve>
using If_circle_segment = std::enable_if_t<is_lazy<typename Curve::Kernel>, If_circular<Curve>>;

// POSITIVE if a circular arc lies on the upper half of its circle, and NEGATIVE on the lower.
template <class Curve>
Sign half_of_circle(const Curve& c)
{
  return (c.orientation() == CLOCKWISE) == c.is_directed_right() ? POSITIVE : NEGATIVE;
}

struct Rough_arc
{
  // The arc is circular.
  template <class Curve>
  explicit Rough_arc(const Curve& c) : half(half_of_circle(c))
  {
    using Members = Circular_arc_members<Curve>;
    x = enclose(Members::center_x(c));
    y = enclose(Members::center_y(c));
    square = enclose(Members::squared_radius(c));
  }

  Loose_estimate height(const Loose_estimate& at) const
  {
    const Loose_estimate rise = (square - (at - x) * (at - x)).root();
    return half == POSITIVE ? y + rise : y - rise;
  }

  Loose_estimate x;
  Loose_estimate y;
  Loose_estimate square; // of the radius
  Sign half;
};

template <class Point, class Curve>
Comparison_result compare_y_roughly(const Point& p, const Curve& c)
{
  return c.is_circular() ? enclose(p.y()).compare_roughly(Rough_arc(c).height(enclose(p.x())))
                         : EQUAL;
}

// The order of two arcs that certainly do not meet between the walls or on them.
template <class Point, class Curve>
Comparison_result compare_between_roughly(const Curve& first, const Curve& second,
                                          const Walls<Point>& wall)
{
  if (wall[LEFT] == nullptr || wall[RIGHT] == nullptr || !first.is_circular() ||
      !second.is_circular())
    return EQUAL;
  const Rough_arc a(first);
  const Rough_arc b(second);
  const Loose_estimate from = enclose(wall[LEFT]->x());
  const Loose_estimate to = enclose(wall[RIGHT]->x());
  const Loose_estimate half = Loose_estimate::of_value(0.5);
  const Loose_estimate dx = b.x - a.x;
  const Loose_estimate dy = b.y - a.y;
  const Loose_estimate distance = dx * dx + dy * dy;
  // The circles meet at a + along (dx, dy) ± across (dy, -dx).
  const Loose_estimate along = half * (distance + a.square - b.square) / distance;
  const Loose_estimate discriminant = a.square / distance - along * along;
  if (discriminant.compare_roughly({}) != SMALLER) {
    for (const Loose_estimate& across : {discriminant.root(), -discriminant.root()}) {
      const Loose_estimate x = a.x + along * dx + across * dy;
      const Loose_estimate y = a.y + along * dy - across * dx;
      if (x.compare_roughly(from) != SMALLER && x.compare_roughly(to) != LARGER &&
          y.compare_roughly(a.y) != -a.half && y.compare_roughly(b.y) != -b.half)
        return EQUAL;
    }
  }
  const Loose_estimate middle = half * (from + to);
  return a.height(middle).compare_roughly(b.height(middle));
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CIRCLE_FILTER_H
