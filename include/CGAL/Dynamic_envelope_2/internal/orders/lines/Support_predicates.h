// SPDX-License-Identifier: GPL-3.0-or-later

// The predicates that Line_order needs, for curves that are unbounded on both sides.
//
// Each asks the filter of the curves' family first, and the traits' Compare_crossing_2 only if the
// filter cannot tell, so every answer is exact.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_LINES_SUPPORT_PREDICATES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_LINES_SUPPORT_PREDICATES_H

#include <CGAL/Dynamic_envelope_2/internal/orders/lines/line_families.h>

namespace CGAL::internal::envelope {

template <class Traits, class Side>
class Support_predicates : public Family<Traits>
{
public:
  using Point = typename Calls_for<Traits>::Point;

  explicit Support_predicates(const Traits& traits) : m_traits(&traits) {}

  template <class Item>
  Comparison_result compare_curves(const Item& a, const Item& b) const
  {
    const Comparison_result slopes = this->compare_slopes(a, b);
    const Comparison_result known = slopes != EQUAL ? -slopes : this->compare_parallels(a, b);
    return oriented<Side>(known != EQUAL ? known : exact()(a.curve(), b.curve(), ARR_MIN_END));
  }

  template <class Item>
  bool is_before(const Item& a, const Item& b) const
  {
    if constexpr (Family<Traits>::is_machine)
      if (BOOST_LIKELY(a.curve().slope() != b.curve().slope()))
        return oriented<Side>(a.curve().slope() > b.curve().slope() ? SMALLER : LARGER) == SMALLER;
    return compare_curves(a, b) == SMALLER;
  }

  static constexpr bool ranks_monotonically = Family<Traits>::is_machine;

  template <class Item>
  static double rough_rank(const Item& a)
  {
    return int{oriented<Side>(SMALLER)} * Family<Traits>::rough_slope(a);
  }

  template <class Item>
  bool cross(const Item& a, const Item& b) const
  {
    return this->compare_slopes(a, b) != EQUAL || (this->compare_parallels(a, b) == EQUAL &&
                                                   exact()(a.curve(), b.curve(), ARR_MIN_END) !=
                                                       exact()(a.curve(), b.curve(), ARR_MAX_END));
  }

  template <class Item>
  Comparison_result compare_crossings(const Item& a, const Item& b, const Item& c,
                                      const Item& d) const
  {
    return exact()(a.curve(), b.curve(), c.curve(), d.curve());
  }

  // For a point that only the traits' Exact_point_2 can hold.
  template <class Finer, class Item>
  Comparison_result compare_x(const Finer& p, const Item& a, const Item& b) const
  {
    return CGAL::compare(p.x(),
                         Family<Traits>::crossing_point(*m_traits, a.curve(), b.curve()).x());
  }

  template <class Item>
  Comparison_result compare_x(const Point& p, const Item& a, const Item& b) const
  {
    if constexpr (is_straight<Traits>)
      return exact()(p, a.curve(), b.curve());
    else
      return exact()(Calls_for<Traits>::outward(p), a.curve(), b.curve());
  }

private:
  auto exact() const
  {
    if constexpr (is_straight<Traits>)
      return Family<Traits>();
    else
      return m_traits->compare_crossing_2_object();
  }

  const Traits* m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_LINES_SUPPORT_PREDICATES_H
