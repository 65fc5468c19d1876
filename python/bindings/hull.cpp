// SPDX-License-Identifier: GPL-3.0-or-later

// ConvexHull.

#include "Region_store.h"

#include <CGAL/Dynamic_convex_hull_2.h>

namespace dynamic_envelope {
namespace {

using Tree = CGAL::Dynamic_convex_hull_2<Kernel>;

struct Points : Numeric_elements<2>, Plain_tree<Tree, Kernel::Point_2, Tree::Point_handle>
{
  template <class Pieces>
  static void split(const Row<2>& p, Pieces& pieces)
  {
    pieces.emplace_back(p[0], p[1]);
  }
};

class Hull_store : public Region_store<Points, Hull>
{
public:
  nb::object vertices() final
  {
    std::vector<Id> ids;
    for (const Handle& h : survey([](const Tree& hull) { return hull.vertex_handles(); }))
      ids.push_back(id_of(h));
    return write_array(ids);
  }

  double area() final
  {
    return survey([](const Tree& hull) { return hull.area(); });
  }

  double perimeter() final
  {
    return survey([](const Tree& hull) { return hull.perimeter(); });
  }

  nb::object extreme(nb::handle direction) final
  {
    Row<2> d{};
    if (!read_point(direction, d))
      return nb::none();
    if (d[0] == 0 && d[1] == 0)
      throw nb::value_error("the direction is zero");
    return nb::int_(id_of(tree().extreme_point(Kernel::Direction_2(d[0], d[1]))));
  }

  nb::object tangents(nb::handle point) final
  {
    Row<2> p{};
    if (!read_point(point, p))
      return nb::none();
    const auto found = tree().tangents({p[0], p[1]});
    return found ? nb::make_tuple(id_of(found->left), id_of(found->right)) : nb::tuple();
  }
};

} // namespace

std::unique_ptr<Hull> make_hull() { return std::make_unique<Hull_store>(); }

} // namespace dynamic_envelope
