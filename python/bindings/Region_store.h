// SPDX-License-Identifier: GPL-3.0-or-later

// The queries that a hull and an intersection of half-planes share, on top of a Store.

#ifndef DYNAMIC_ENVELOPE_PYTHON_REGION_STORE_H
#define DYNAMIC_ENVELOPE_PYTHON_REGION_STORE_H

#include "Store.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace dynamic_envelope {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;

template <class Shape, class Interface>
class Region_store : public Store<Shape, Interface>
{
public:
  nb::object contains(nb::handle point) final
  {
    Row<2> p{};
    return read_point(point, p) ? nb::object(nb::bool_(holds(p[0], p[1]))) : nb::none();
  }

  nb::object contains_each(nb::handle array) final
  {
    const Array<double> points = as_array<double>(array);
    const std::size_t count = points.size() / 2;
    auto [answers, out] = new_array<bool>(count);
    for (std::size_t k = 0; k < count; ++k) {
      take_breath(k);
      out[k] = holds(points.data()[2 * k], points.data()[2 * k + 1]);
    }
    return std::move(answers);
  }

  nb::object nearest(nb::handle point) final
  {
    Row<2> p{};
    if (!read_point(point, p))
      return nb::none();
    const auto found = this->tree().nearest_point({p[0], p[1]});
    return found ? nb::make_tuple(found->x(), found->y()) : nb::tuple();
  }

private:
  bool holds(double x, double y)
  {
    return this->tree().bounded_side({x, y}) != CGAL::ON_UNBOUNDED_SIDE;
  }
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_REGION_STORE_H
