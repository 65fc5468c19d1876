// SPDX-License-Identifier: GPL-3.0-or-later

// Ranks the curves of any arrangement traits, and compares the places where one hands over to
// another.
//
// Each such place is stored as a constructed point, or as the x just before a point, where a curve
// starts below the one that it takes over from. A comparison asks the traits' predicates first, and
// intersects the two curves only if they cannot tell.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_ARCS_ARC_ORDER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_ARCS_ARC_ORDER_H

#include <CGAL/Dynamic_envelope_2/internal/orders/order.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/Curve_adaptor.h>

#include <array>
#include <memory>
#include <optional>

namespace CGAL::internal::envelope {

// An abscissa that is the x of a point, just before it, or infinite.
template <class Point>
struct Arc_mark
{
  static Arc_mark at_infinity(Direction d) { return {nullptr, towards(d), false, {}}; }

  std::shared_ptr<const Point> point;
  Sign sign_of_infinity = ZERO;
  bool is_just_before = false;
  std::array<bool, 2> lies_on{}; // the point, on the first and on the second curve
};

// A `Rule` says how the curves are ranked and where one hands over to the next:
//   compare_curves, check_neighbours, crossing   as in an order, with the adaptor first
//   absent(adaptor, a, b, p, moment)             the winner, if one curve is not defined then
template <class Traits, class Side, class Rule>
class Arc_order
{
public:
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Point = typename Adaptor::Point;
  using Mark = Arc_mark<Point>;
  static constexpr bool is_filtered = false;
  static constexpr bool is_continuous = false;
  static constexpr bool shares_marks = false; // a mark knows which curves its point is on

  struct Query
  {
    const Point* point;
  };

  explicit Arc_order(const Traits& traits, const Rule& rule = Rule())
      : m_curves(traits), m_rule(rule)
  {
  }

  const Adaptor& adaptor() const { return m_curves; }

  template <class Item>
  Comparison_result compare_curves(const Item& a, const Item& b) const
  {
    return m_rule.compare_curves(m_curves, a.curve(), b.curve());
  }

  template <class Item>
  bool is_before(const Item& a, const Item& b) const
  {
    return compare_curves(a, b) == SMALLER;
  }

  template <class Item>
  void check_neighbours(const Item& a, const Item& b) const
  {
    m_rule.check_neighbours(m_curves, a.curve(), b.curve());
  }

  template <class Item>
  Mark crossing(const Item& a, const Item& b) const
  {
    return m_rule.crossing(m_curves, a.curve(), b.curve());
  }

  static Sign infinity(const Mark& mark) { return mark.sign_of_infinity; }

  template <class First, class Second>
  Comparison_result compare(const First& x, const Second& y) const
  {
    return compare_marks(x.mark(), y.mark());
  }

  // The search never tests against a hidden cut, which leaves one infinity to each test.
  // X(a, b) against a finite cut asks who wins at or beside the cut's point. A predicate or two
  // tell, unless the curves overlap there, or the cut is a jump whose point is on the same side of
  // both.
  template <class Item>
  class Meeting
  {
  public:
    Meeting(const Arc_order& order, const Item& a, const Item& b) : m_order(order), m_items{&a, &b}
    {
    }

    template <class Cut>
    bool is_at_most(const Cut& cut)
    {
      const Mark& mark = cut.mark();
      if (mark.sign_of_infinity == POSITIVE)
        return true;
      const Comparison_result better = peek(cut, mark.is_just_before ? EQUAL : LARGER);
      return better == EQUAL ? compare_exactly(mark) != LARGER : better == LARGER;
    }

    template <class Cut>
    bool is_at_least(const Cut& cut)
    {
      const Mark& mark = cut.mark();
      if (mark.sign_of_infinity == NEGATIVE)
        return true;
      const Comparison_result better = peek(cut, mark.is_just_before ? SMALLER : EQUAL);
      return better == EQUAL ? compare_exactly(mark) != SMALLER : better == SMALLER;
    }

    template <class Cut>
    bool is_at(const Cut& cut)
    {
      return is_at_most(cut) && is_at_least(cut);
    }

  private:
    // Who wins just before (SMALLER), at (EQUAL) or just after the cut's point; EQUAL if unknown.
    template <class Cut>
    Comparison_result peek(const Cut& cut, Comparison_result moment) const
    {
      const Mark& mark = cut.mark();
      const Adaptor& curves = m_order.m_curves;
      const auto& a = m_items[LEFT]->curve();
      const auto& b = m_items[RIGHT]->curve();
      const Point& p = *mark.point;
      const Comparison_result present = m_order.m_rule.absent(curves, a, b, p, moment);
      if (present != EQUAL)
        return present;
      const auto height = [&](const Item& item) {
        const bool is_on = (mark.lies_on[LEFT] && &cut.item(LEFT) == &item) ||
                           (mark.lies_on[RIGHT] && &cut.item(RIGHT) == &item);
        return is_on ? EQUAL : -curves.compare_y(p, item.curve());
      };
      const Comparison_result first = height(*m_items[LEFT]);
      const Comparison_result second = height(*m_items[RIGHT]);
      if (first != EQUAL || second != EQUAL || !Adaptor::Calls::compares_beside)
        return three_way(first, second);
      if (moment == LARGER)
        return curves.compare_beside(a, b, p, RIGHT);
      // A tie goes to the earlier curve, unless the later one has already been strictly better.
      const bool is_start = curves.compare_with_end(p, a, LEFT) == EQUAL ||
                            curves.compare_with_end(p, b, LEFT) == EQUAL;
      return is_start ? SMALLER : curves.compare_beside(a, b, p, LEFT);
    }

    Comparison_result compare_exactly(const Mark& mark)
    {
      if (!m_mark)
        m_mark = m_order.crossing(*m_items[LEFT], *m_items[RIGHT]);
      return m_order.compare_marks(*m_mark, mark);
    }

    const Arc_order& m_order;
    std::array<const Item*, 2> m_items;
    std::optional<Mark> m_mark;
  };

  template <class Item>
  Meeting<Item> meeting(const Item& a, const Item& b) const
  {
    return {*this, a, b};
  }

  static Query query(const Point& p) { return {&p}; }

  template <class Cut>
  Comparison_result compare_x(const Query& q, const Cut& cut) const
  {
    const Mark& mark = cut.mark();
    return mark.point == nullptr ? -mark.sign_of_infinity
                                 : m_curves.compare_x(*q.point, *mark.point);
  }

  template <class Cut>
  bool is_after(const Query& q, const Cut& cut) const
  {
    const Mark& mark = cut.mark();
    const Comparison_result position = compare_x(q, cut);
    return position == LARGER || (position == EQUAL && mark.is_just_before);
  }

  template <class Item>
  Comparison_result compare_y(const Query& q, const Item& a, const Item& b) const
  {
    return m_curves.compare_at(a.curve(), b.curve(), *q.point);
  }

private:
  Comparison_result compare_marks(const Mark& x, const Mark& y) const
  {
    if (x.point == nullptr || y.point == nullptr)
      return three_way(x.sign_of_infinity, y.sign_of_infinity);
    const Comparison_result position = m_curves.compare_x(*x.point, *y.point);
    return position != EQUAL ? position : three_way(y.is_just_before, x.is_just_before);
  }

  Adaptor m_curves;
  Rule m_rule;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_ARCS_ARC_ORDER_H
