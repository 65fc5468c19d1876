// SPDX-License-Identifier: GPL-3.0-or-later

// The interface between the trees and geometry. An *order* ranks the curves so that, for `a` before `b`,
// there is one abscissa X(a, b) at which they change places: `a` wins up to and including it, and `b`
// wins after it. To win is to be lower for a lower envelope, and higher for an upper one. X may be
// minus or plus infinity. A *mark* is what a tree node stores of an X. A *cut* is a mark with its two
// curves: anything with mark(), item(LEFT) and item(RIGHT).
//
// An order provides
//   Mark                      with Mark::at_infinity(d) for an infinite one
//   compare_curves(a, b)      the ranking; is_before(a, b) says whether that is SMALLER
//   check_neighbours(a, b)    throws if curves that are adjacent in the ranking cannot coexist
//   crossing(a, b)            the mark of X(a, b)
//   meeting(a, b)             X(a, b), not computed, with is_at_most, is_at_least and is_at(cut)
//   infinity(mark)            the sign of an infinite X, and ZERO for a finite one
//   compare(cut, cut)         compares their X
//   query(p)                  a point, prepared for the next three
//   is_after(query, cut)      whether the cut's second curve wins at the point's x
//   compare_x(query, cut)     compares the point's x with the cut's X
//   compare_y(query, a, b)    SMALLER if `a` is the better at the point's x
// and these flags, of which the last two may be left out if they are false:
//   is_filtered               it has rough_rank(a), a double that tends to grow with the ranking, and
//                             `ranks_monotonically`, which says whether that never falls
//   shares_marks              the mark of one pair serves any other pair with the same X
//   is_continuous             `a` and `b` have a common point at every finite X(a, b)
//   has_exact_marks           compare() costs next to nothing
//   needs_brackets            its answers may contradict each other by rounding, and its marks are
//                             discrete; Function_order has the further members that this takes

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_ORDER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_ORDER_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <boost/config.hpp>

#include <type_traits>

namespace CGAL::internal::envelope {

template <class Order>
using If_brackets = std::enable_if_t<Order::needs_brackets>;
template <class Order>
inline constexpr bool needs_brackets = is_detected<If_brackets, Order>;

// A cut that no node holds.
template <class Item, class Mark>
struct Loose_cut
{
  const Mark& mark() const { return abscissa; }
  const Item& item(Direction d) const { return d == LEFT ? first : second; }

  const Item& first;
  const Item& second;
  Mark abscissa;
};

// Compares a cut with the end of an interval on side `d`; a null `bound` is that side's infinity.
template <class Order, class Cut>
BOOST_FORCEINLINE Comparison_result compare_with_bound(const Order& order, const Cut& cut,
                                                       const Cut* bound, Direction d)
{
  if (bound != nullptr)
    return order.compare(cut, *bound);
  return order.infinity(cut.mark()) == towards(d) ? EQUAL : towards(other(d));
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_ORDER_H
