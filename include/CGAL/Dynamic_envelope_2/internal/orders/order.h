// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_ORDER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_ORDER_H

// An order is all that the trees know of geometry. It ranks the curves so that, for `a` before `b`,
// there is one abscissa X(a, b): `a` wins up to and including it, and `b` wins after it. To win is
// to be lower for a lower envelope and higher for an upper one. X may be infinite.
//
// An order provides
//   Mark                      what a node stores of X; Mark::at_infinity(d) makes an infinite one
//   is_filtered               whether there is rough_rank(a), a double that tends to grow with the
//                             ranking; if the order ranks_monotonically, it never falls
//   shares_marks              whether the Mark of one pair serves any other with the same X
//   is_continuous             whether `a` and `b` have a common point at every finite X(a, b)
//   compare_curves(a, b)      the ranking; is_before(a, b) is the same two ways
//   check_neighbours(a, b)    throws if curves that are adjacent in the ranking cannot coexist
//   crossing(a, b)            the Mark of X(a, b); if the order takes_hints, also given the old one
//   meeting(a, b)             X(a, b) unevaluated, with is_at_most, is_at_least and is_at(cut)
//   infinity(mark)            the sign of an infinite X, and ZERO for a finite one
//   compare(cut, cut)         if the order has_exact_marks, it costs next to nothing
//   query(p)                  a point prepared for the next three
//   is_after(query, cut)      whether the cut's second curve wins at the point's x
//   compare_x(query, cut)     the same three ways, by x alone
//   compare_y(query, a, b)    SMALLER if `a` is the better at the point's x
//
// A cut is an abscissa with its two curves: anything with mark(), item(LEFT) and item(RIGHT).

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
