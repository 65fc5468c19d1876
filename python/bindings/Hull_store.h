// SPDX-License-Identifier: GPL-3.0-or-later

// ConvexHull, for a kernel of doubles or of 64-bit integers.

#ifndef DYNAMIC_ENVELOPE_PYTHON_HULL_STORE_H
#define DYNAMIC_ENVELOPE_PYTHON_HULL_STORE_H

#include "Region_store.h"

#include <CGAL/Dynamic_convex_hull_2.h>

#include <functional>
#include <iterator>

namespace dynamic_envelope {

// Most points of a hull are inside it, and this layout does next to nothing for those.
template <class Kernel>
using Hull_tree = CGAL::Dynamic_convex_hull_2<Kernel, CGAL::Amortized_layout_tag>;

template <class Kernel>
struct Points : Numeric_elements<2, typename Kernel::FT>,
                Plain_tree<Hull_tree<Kernel>, typename Kernel::Point_2,
                           typename Hull_tree<Kernel>::Point_handle>
{
  using Coordinates = Row<2, typename Kernel::FT>;

  static bool read(nb::handle row, Coordinates& p) { return read_point(row, p); }

  template <class Pieces>
  static void split(const Coordinates& p, Pieces& pieces)
  {
    pieces.emplace_back(p[0], p[1]);
  }
};

template <class Kernel>
class Hull_store : public Region_store<Points<Kernel>, Hull>
{
  using Base = Region_store<Points<Kernel>, Hull>;
  using Tree = Hull_tree<Kernel>;
  using Base::id_of, Base::survey, Base::survey_ids, Base::tree;
  using typename Base::Number, typename Base::Point;

public:
  nb::object vertices() final
  {
    return survey_ids([](const Tree& hull) { return hull.vertex_handles(); });
  }

  nb::object chain(bool is_upper) final
  {
    return survey_ids(
        [is_upper](const Tree& hull) { return chain_of(hull, is_upper).vertex_handles(); });
  }

  nb::object boundary() final
  {
    return survey_ids([](const Tree& hull) {
      std::vector<typename Tree::Point_handle> handles;
      hull.boundary_points(std::back_inserter(handles));
      return handles;
    });
  }

  double area() final { return survey(std::mem_fn(&Tree::area)); }
  double perimeter() final { return survey(std::mem_fn(&Tree::perimeter)); }
  double diameter() final { return survey(std::mem_fn(&Tree::diameter)); }
  double width() final { return survey(std::mem_fn(&Tree::width)); }
  nb::object min_rectangle() final
  {
    return write_points(survey(std::mem_fn(&Tree::min_rectangle)));
  }

  // Not from bbox(), which rounds integers.
  nb::object bounds() final
  {
    if (tree().empty())
      return nb::none();
    return nb::make_tuple(furthest(-1, 0).x(), furthest(0, -1).y(), furthest(1, 0).x(),
                          furthest(0, 1).y());
  }

  nb::object height(nb::handle abscissa, bool is_upper) final
  {
    Number x{};
    return read_finite(abscissa, x) ? nb::object(nb::float_(graph(is_upper)(x))) : nb::none();
  }

  nb::object heights(nb::handle xs, bool is_upper) final
  {
    const auto height_at = graph(is_upper);
    return Base::template answer_each<double>(
        xs, 1, 0, [&](const Number* x, double* out) { *out = height_at(*x); });
  }

  nb::object extreme(nb::handle direction) final
  {
    Row<2, Number> d{};
    if (!read_point(direction, d) || (d[0] == 0 && d[1] == 0))
      return nb::none();
    return nb::int_(id_of(tree().extreme_point({d[0], d[1]})));
  }

  nb::object extreme_each(nb::handle directions) final
  {
    return Base::template answer_each<Id>(directions, 2, 0, [&](const Number* d, Id* out) {
      *out = id_of(tree().extreme_point({d[0], d[1]}));
    });
  }

  nb::object tangents(nb::handle point) final
  {
    Row<2, Number> p{};
    if (!read_point(point, p))
      return nb::none();
    const auto found = tree().tangents({p[0], p[1]});
    return found ? nb::make_tuple(id_of(found->left), id_of(found->right)) : nb::tuple();
  }

private:
  static auto chain_of(const Tree& hull, bool is_upper)
  {
    return is_upper ? hull.upper_chain() : hull.lower_chain();
  }

  Point furthest(Number dx, Number dy) { return *tree().extreme_point({dx, dy}); }

  // A chain's height as a function of x, which is NaN beside the hull.
  auto graph(bool is_upper)
  {
    const bool is_empty = tree().empty();
    const Number left = is_empty ? 1 : furthest(-1, 0).x();
    const Number right = is_empty ? 0 : furthest(1, 0).x();
    return [left, right, side = chain_of(tree(), is_upper)](Number x) {
      return left <= x && x <= right ? side.value_at(x) : no_value;
    };
  }
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_HULL_STORE_H
