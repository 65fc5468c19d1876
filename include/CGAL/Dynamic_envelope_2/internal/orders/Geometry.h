// SPDX-License-Identifier: GPL-3.0-or-later

// Chooses the order (see order.h) that ranks the curves of a traits class, and the data that a tree
// keeps for it with each curve and each crossing.
//
// Where two orders could serve, the curves that an envelope holds decide. They are all unbounded on
// the same sides, so one tree never needs both at once.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_GEOMETRY_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_GEOMETRY_H

#include <CGAL/Dynamic_envelope_2/internal/orders/arcs/crossing_rules.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/functions/Function_order.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/lines/Line_order.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/lines/Support_predicates.h>

#include <type_traits>

namespace CGAL::internal::envelope {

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

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_GEOMETRY_H
