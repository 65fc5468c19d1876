// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_GEOMETRY_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_GEOMETRY_H

// Chooses the orders that serve a traits class.

#include <CGAL/Dynamic_envelope_2/internal/orders/arcs/crossing_rules.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/functions/Function_order.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/lines/Line_order.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/lines/line_families.h>

#include <type_traits>

namespace CGAL::internal::envelope {

// The predicates of Line_order: the family's filter first, and then Compare_crossing_2.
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

template <class Traits, class Side, bool = is_of_functions<Traits>>
struct Geometry
{
  using Offers = Features<Traits>;
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Lines = Line_order<Support_predicates<Traits, Side>>;
  using Arcs = Arc_order<Traits, Side, Own_ranges<Traits, Side>>;

  // Whether each curve lies on a pseudo-line whose crossings predicates can compare.
  static constexpr bool has_supports =
      has_compare_crossing_2<Traits> || Family<Traits>::is_filtered;

  // With both, the curves in an envelope decide: Lines if they are unbounded on both sides.
  static constexpr bool uses_lines = has_supports && Offers::open_left && Offers::open_right;
  static constexpr bool uses_arcs = !uses_lines || Offers::has_ends;

  // Lines constructs nothing, so only the traits can make an update throw half way.
  static constexpr bool never_throws = !uses_arcs && has_nothrow_crossings<Traits>();

  struct Both_marks : Lines::Mark, Arcs::Mark
  {
  };
  using Mark = std::conditional_t<uses_lines,
                                  std::conditional_t<uses_arcs, Both_marks, typename Lines::Mark>,
                                  typename Arcs::Mark>;
  using Filter = std::conditional_t<uses_lines, Family<Traits>, Unknown_family>;
  using Sketch = typename Filter::Sketch;
  static constexpr bool prefetches = true;

  static auto sketch(const Traits& /*traits*/, const typename Adaptor::Curve& c)
  {
    return Filter::sketch(c);
  }

  // Returns use(the order for curves that are or are not unbounded on both sides).
  template <class Use>
  static decltype(auto) with_order(const Traits& traits, [[maybe_unused]] bool is_whole,
                                   const Use& use)
  {
    if constexpr (!uses_arcs)
      return use(Lines(traits));
    else if constexpr (!uses_lines)
      return use(Arcs(traits));
    else
      return is_whole ? use(Lines(traits)) : use(Arcs(traits));
  }
};

template <class Traits, class Side>
struct Geometry<Traits, Side, true>
{
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Functions = Function_order<Traits, Side>;
  struct Lines;
  struct Arcs;
  using Mark = typename Functions::Mark;
  using Filter = Unknown_family;
  using Sketch = typename Functions::Sketch;
  static constexpr bool never_throws = Adaptor::Calls::never_throws;
  static constexpr bool prefetches = false; // the room goes to the sketch

  static Sketch sketch(const Traits& traits, const typename Adaptor::Curve& f)
  {
    return Functions(traits).sketch(f);
  }

  template <class Use>
  static decltype(auto) with_order(const Traits& traits, bool /*is_whole*/, const Use& use)
  {
    return use(Functions(traits));
  }
};

template <class Traits>
using Curve_values = decltype(std::declval<const typename Traits::X_monotone_curve_2&>().value_at(
    std::declval<const typename Traits::Point_2&>().x()));

template <class Traits>
inline constexpr bool has_values = is_of_functions<Traits> || is_detected<Curve_values, Traits>;

template <class Traits, class Number>
auto value_of(const typename Traits::X_monotone_curve_2& curve, const Number& x)
{
  if constexpr (is_of_functions<Traits>)
    return Function_calls<Traits>::value(curve, x);
  else
    return curve.value_at(x);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_GEOMETRY_H
