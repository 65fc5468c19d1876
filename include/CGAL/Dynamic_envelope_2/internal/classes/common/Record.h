// SPDX-License-Identifier: GPL-3.0-or-later

// The one copy of a curve in an envelope class for any x-ranges. A record stays at its address, and its
// curve never changes. Ages are distinct and grow with each insertion, and they break all ties.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/Curve_adaptor.h>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

// `Own` is the class derived from it.
template <class Own, class Traits>
struct Record
{
  static_assert(!is_of_functions<Traits> &&
                    std::is_same_v<typename Exact_point<Traits>::type, typename Traits::Point_2>,
                "this class needs crossings that are points: for functions, and for lines whose "
                "coefficients are not rational, use Dynamic_envelope_2");

  using Point = typename Calls_for<Traits>::Point;
  using Curve = typename Traits::X_monotone_curve_2;

  // What a handle refers to. It outlasts the record when the curve is replaced.
  struct Holder
  {
    using value_type = Curve;
    const Curve& curve() const { return record->curve; }

    std::unique_ptr<Own> record;
  };

  // Throws if the curve cannot be held.
  template <class Adaptor>
  Record(const Adaptor& curves, const Curve& source, std::uint64_t birth)
      : curve(source), age(birth)
  {
    curves.calls().admit(curve);
    if (curves.is_vertical(curve))
      tip = curves.tip(curve);
    else
      curves.check_graph(curve);
  }

  bool is_vertical() const { return tip != nullptr; }

  Curve curve;
  std::shared_ptr<const Point> tip; // the best point of a vertical curve
  std::uint64_t age;
  Handle<Holder> handle;
};

// Leaves each record once, oldest first.
template <class Own>
void sort_distinct(std::vector<Own*>& records)
{
  const auto is_older = [](const Own* a, const Own* b) { return a->age < b->age; };
  if (!std::is_sorted(records.begin(), records.end(), is_older))
    std::sort(records.begin(), records.end(), is_older);
  records.erase(std::unique(records.begin(), records.end()), records.end());
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_H
