// SPDX-License-Identifier: GPL-3.0-or-later

// Ranks curves that are unbounded on both sides, and of which any two cross once, never meet, or
// coincide. For a lower envelope of lines, that is by falling slope.
//
// It constructs nothing. A crossing is its two curves, and a node stores only an estimate of its x;
// where estimates cannot decide a comparison, an exact predicate on the curves does.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_LINES_LINE_ORDER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_LINES_LINE_ORDER_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/estimates.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/order.h>

#include <boost/config.hpp>

#include <type_traits>

namespace CGAL::internal::envelope {

template <class Point>
using Takes_doubles = std::enable_if_t<Point::takes_doubles>;

// `Predicates` provides
//   compare_curves(a, b), is_before(a, b), cross(a, b)
//   compare_crossings(a, b, c, d), compare_x(p, a, b)   exact, for pairs that cross
//   Estimate, estimate(a, b), estimate(p)
template <class Predicates>
class Line_order : public Predicates
{
public:
  using Mark = typename Predicates::Estimate;
  using Point = typename Predicates::Point;

  // A query may also be at a point of a finer type, such as a vertex of the envelope.
  template <class Any_point>
  struct Query_at
  {
    const Any_point* point;
    Mark x;
  };

  using Query = Query_at<Point>;

  static constexpr bool is_continuous = true;
  static constexpr bool shares_marks = true;

  using Predicates::Predicates;

  template <class Item>
  static void check_neighbours(const Item& /*a*/, const Item& /*b*/)
  {
  }

  // Where the x is a round double, the mark says so, and its ties with other such marks are free.
  template <class Item>
  BOOST_FORCEINLINE Mark crossing(const Item& a, const Item& b) const
  {
    const auto cut = rough_cut(a, b);
    if constexpr (is_detected<Takes_doubles, Point>)
      return cut.mark().sharpened([&](double x) { return compare_value(x, cut) == EQUAL; });
    else
      return cut.mark();
  }

  static Sign infinity(const Mark& mark) { return mark.infinity(); }

  template <class First, class Second>
  BOOST_FORCEINLINE Comparison_result compare(const First& first, const Second& second) const
  {
    const Mark& x = first.mark();
    const Mark& y = second.mark();
    if (BOOST_LIKELY(x.is_apart_from(y)))
      return towards(right_if(x.value > y.value));
    return x.is_certainly(y) ? EQUAL : compare_exactly(first, second);
  }

  template <class Item>
  struct Meeting
  {
    template <class Cut>
    bool is_at_most(const Cut& cut) const
    {
      return order.compare(crossing, cut) != LARGER;
    }

    template <class Cut>
    bool is_at_least(const Cut& cut) const
    {
      return order.compare(crossing, cut) != SMALLER;
    }

    template <class Cut>
    bool is_at(const Cut& cut) const
    {
      return order.compare(crossing, cut) == EQUAL;
    }

    const Line_order& order;
    Loose_cut<Item, Mark> crossing;
  };

  template <class Item>
  Meeting<Item> meeting(const Item& a, const Item& b) const
  {
    return {*this, rough_cut(a, b)};
  }

  template <class Any_point>
  Query_at<Any_point> query(const Any_point& p) const
  {
    return {&p, this->estimate(p)};
  }

  template <class Any_point, class Cut>
  Comparison_result compare_x(const Query_at<Any_point>& q, const Cut& cut) const
  {
    const Mark& x = cut.mark();
    if (q.x.is_apart_from(x))
      return q.x.value < x.value ? SMALLER : LARGER;
    if (x.infinity() != ZERO)
      return -x.infinity();
    return Predicates::compare_x(*q.point, cut.item(LEFT), cut.item(RIGHT));
  }

  template <class Any_point, class Cut>
  bool is_after(const Query_at<Any_point>& q, const Cut& cut) const
  {
    const Mark& x = cut.mark();
    return q.x.is_apart_from(x) ? q.x.value > x.value : compare_x(q, cut) == LARGER;
  }

  template <class Any_point, class Item>
  Comparison_result compare_y(const Query_at<Any_point>& q, const Item& a, const Item& b) const
  {
    const Comparison_result rank = this->compare_curves(a, b);
    if (rank == EQUAL)
      return EQUAL;
    const Item& first = rank == SMALLER ? a : b;
    const Item& second = rank == SMALLER ? b : a;
    return -rank * compare_x(q, rough_cut(first, second));
  }

private:
  template <class Item>
  BOOST_FORCEINLINE Loose_cut<Item, Mark> rough_cut(const Item& a, const Item& b) const
  {
    return {a, b, this->cross(a, b) ? this->estimate(a, b) : Mark::at_infinity(RIGHT)};
  }

  template <class Cut>
  Comparison_result compare_value(double x, const Cut& cut) const
  {
    return Predicates::compare_x(Point::on_axis(x), cut.item(LEFT), cut.item(RIGHT));
  }

  template <class First, class Second>
  BOOST_NOINLINE Comparison_result compare_exactly(const First& first, const Second& second) const
  {
    if (first.mark().infinity() != ZERO || second.mark().infinity() != ZERO)
      return three_way(first.mark().infinity(), second.mark().infinity());
    if constexpr (is_detected<Takes_doubles, Point>) {
      if (first.mark().is_exact())
        return compare_value(first.mark().value, second);
      if (second.mark().is_exact())
        return -compare_value(second.mark().value, first);
    }
    return this->compare_crossings(first.item(LEFT), first.item(RIGHT), second.item(LEFT),
                                   second.item(RIGHT));
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_LINES_LINE_ORDER_H
