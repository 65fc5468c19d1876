// SPDX-License-Identifier: GPL-3.0-or-later

// The two rules by which Arc_order ranks curves: over their own x-ranges, or within one vertical
// slab.
//
// Under either rule, of two curves the earlier one wins up to some x and the later one after it. A
// pair that is seen to change places twice is refused.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_ARCS_CROSSING_RULES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_ARCS_CROSSING_RULES_H

#include <CGAL/Dynamic_envelope_2/internal/orders/arcs/Arc_order.h>

namespace CGAL::internal::envelope {

// Curves over their own x-ranges, none strictly inside another. They are ranked by left end, then
// right end, then by the first place where their heights differ. Where a curve is not defined it
// loses to any that is, and one that has ended loses to any later one.
template <class Traits, class Side>
struct Own_ranges
{
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Curve = typename Adaptor::Curve;
  using Point = typename Adaptor::Point;
  using Mark = Arc_mark<Point>;

  static Comparison_result compare_curves(const Adaptor& curves, const Curve& a, const Curve& b)
  {
    Comparison_result result = curves.compare_ends(a, LEFT, b, LEFT);
    if (result == EQUAL)
      result = curves.compare_ends(a, RIGHT, b, RIGHT);
    if (result == EQUAL)
      result = curves.compare_at_end(a, b, LEFT);
    if (result == EQUAL && curves.is_bounded(a, LEFT))
      result = curves.template with_endpoint<Comparison_result>(
          a, LEFT, [&](const Point& p) { return curves.compare_beside(a, b, p, RIGHT); });
    return result == EQUAL ? curves.relation(a, b).first_difference() : result;
  }

  // If any two ranges of a ranked sequence are nested, two adjacent ones are.
  static void check_neighbours(const Adaptor& curves, const Curve& a, const Curve& b)
  {
    if (curves.is_strictly_inside(b, a))
      refuse(Cause::NESTED_X_RANGES);
  }

  static Mark crossing(const Adaptor& curves, const Curve& a, const Curve& b)
  {
    if (curves.compare_ends(a, RIGHT, b, LEFT) != SMALLER) {
      const auto pair = curves.relation(a, b);
      if (pair.changes(SMALLER) > 1)
        refuse(Cause::REPEATED_CROSSING);
      if (pair.at_start == LARGER)
        return curves.is_bounded(b, LEFT)
                   ? Mark{curves.endpoint(b, LEFT), ZERO, true, {false, true}}
                   : Mark::at_infinity(LEFT);
      for (const auto& contact : pair.contacts)
        if (contact.after == LARGER || curves.compare_with_end(*contact.point, a, RIGHT) == EQUAL)
          return {contact.point, ZERO, false, {true, true}};
    }
    return curves.is_bounded(a, RIGHT) ? Mark{curves.endpoint(a, RIGHT), ZERO, false, {true, false}}
                                       : Mark::at_infinity(RIGHT);
  }

  static Comparison_result absent(const Adaptor& curves, const Curve& a, const Curve& b,
                                  const Point& p, Comparison_result moment)
  {
    const auto position = [&](const Curve& c, Direction d) {
      const Comparison_result result = curves.compare_with_end(p, c, d);
      return result == EQUAL ? moment : result;
    };
    if (position(a, RIGHT) == LARGER)
      return LARGER;
    return position(b, LEFT) == SMALLER ? SMALLER : EQUAL;
  }
};

// Curves that all span one vertical slab, seen inside it only, where they are pseudo-lines.
template <class Traits, class Side>
struct Within_slab
{
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Curve = typename Adaptor::Curve;
  using Point = typename Adaptor::Point;
  using Mark = Arc_mark<Point>;

  Comparison_result compare_curves(const Adaptor& curves, const Curve& a, const Curve& b) const
  {
    return inside(curves, a, b).first_difference();
  }

  static void check_neighbours(const Adaptor& /*curves*/, const Curve& /*a*/, const Curve& /*b*/) {}

  Mark crossing(const Adaptor& curves, const Curve& a, const Curve& b) const
  {
    for (const auto& contact : inside(curves, a, b).contacts)
      if (contact.after == LARGER)
        return {contact.point, ZERO, false, {true, true}};
    return Mark::at_infinity(RIGHT);
  }

  static Comparison_result absent(const Adaptor& /*curves*/, const Curve& /*a*/, const Curve& /*b*/,
                                  const Point& /*p*/, Comparison_result /*moment*/)
  {
    return EQUAL;
  }

  Walls<Point> wall{};

private:
  // The relation of two curves within the open slab.
  Relation<Point> inside(const Adaptor& curves, const Curve& a, const Curve& b) const
  {
    const Relation<Point> whole = curves.relation(a, b);
    if (whole.changes(EQUAL) > 1)
      refuse(Cause::REPEATED_CROSSING);
    return curves.restricted(whole, wall);
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_ARCS_CROSSING_RULES_H
