// SPDX-License-Identifier: GPL-3.0-or-later

// The queries that a hull and an intersection of half-planes share, on top of a Store.

#ifndef DYNAMIC_ENVELOPE_PYTHON_REGION_STORE_H
#define DYNAMIC_ENVELOPE_PYTHON_REGION_STORE_H

#include "Regions.h"
#include "Store.h"

namespace dynamic_envelope {

template <class Shape, class Interface>
class Region_store : public Store<Shape, Interface>
{
public:
  using Number = typename Shape::Element::value_type;
  using Point = typename Shape::Tree::Point_2;

  nb::object contains(nb::handle point, nb::handle tolerance) final
  {
    Row<2, Number> p{};
    double distance = 0;
    if (!read_point(point, p) || !read_finite(tolerance, distance) || distance < 0)
      return nb::none();
    return nb::bool_(holds({p[0], p[1]}, distance));
  }

  nb::object contains_each(nb::handle points, double tolerance) final
  {
    return answer_each<bool>(points, 2, 0, [&](const Number* p, bool* out) {
      *out = holds({p[0], p[1]}, tolerance);
    });
  }

  nb::object nearest(nb::handle point) final
  {
    Row<2, Number> p{};
    if (!read_point(point, p))
      return nb::none();
    const auto found = this->tree().nearest_point({p[0], p[1]});
    return found ? nb::make_tuple(found->x(), found->y()) : nb::tuple();
  }

  nb::object nearest_each(nb::handle points) final
  {
    return answer_each<double>(points, 2, 2, [&](const Number* p, double* out) {
      const auto found = this->tree().nearest_point({p[0], p[1]});
      out[0] = found ? found->x() : no_value;
      out[1] = found ? found->y() : no_value;
    });
  }

protected:
  // Calls answer(query, out) for each `width` numbers of an array. `columns` is as for new_array().
  template <class T, class Answer>
  static nb::object answer_each(nb::handle array, std::size_t width, std::size_t columns,
                                const Answer& answer)
  {
    const Array<Number> queries = as_array<Number>(array);
    const std::size_t count = queries.size() / width;
    auto [answers, out] = new_array<T>(count, columns);
    for (std::size_t k = 0; k < count; ++k) {
      take_breath(k);
      answer(queries.data() + k * width, out + k * std::max<std::size_t>(columns, 1));
    }
    return std::move(answers);
  }

  // The ids of the handles that list(tree) finds along the boundary.
  template <class List>
  nb::object survey_ids(const List& list)
  {
    return write_array(this->ids_of(this->survey(list)));
  }

private:
  bool holds(const Point& p, double tolerance)
  {
    return this->tree().bounded_side(p) != CGAL::ON_UNBOUNDED_SIDE ||
           (tolerance > 0 && this->tree().is_within(p, tolerance));
  }
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_REGION_STORE_H
