// SPDX-License-Identifier: GPL-3.0-or-later

// HalfplaneIntersection. An element is a row (a0, a1, b) of A x <= b. A row that is no half-plane
// holds everywhere or nowhere. The first kind has no piece in the tree, and the second has two that
// contradict each other, so that the library's answers need no correction.

#include "Optimum.h"
#include "Region_store.h"

#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <boost/container/static_vector.hpp>

#include <cmath>

namespace dynamic_envelope {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Tree = CGAL::Dynamic_halfplane_intersection_2<Kernel>;

bool is_halfplane(const Row<3>& row) { return (row[0] != 0 || row[1] != 0) && !std::isinf(row[2]); }

struct Rows : Numeric_elements<3>, Plain_tree<Tree, Kernel::Line_2, Tree::Halfplane_handle>
{
  using Handles = boost::container::static_vector<Handle, 2>;

  static bool read(nb::handle row, Row<3>& element)
  {
    return Numeric_elements::read(row, element, 2);
  }

  template <class Pieces>
  static void split(const Row<3>& row, Pieces& pieces)
  {
    if (is_halfplane(row)) {
      pieces.emplace_back(-row[0], -row[1], row[2]);
    } else if (row[2] < 0) {
      pieces.emplace_back(1.0, 0.0, -1.0);
      pieces.emplace_back(-1.0, 0.0, -1.0);
    }
  }
};

class Halfplane_store : public Region_store<Rows, Halfplanes>
{
public:
  nb::object vertices() final
  {
    return write_points(survey([](const Tree& region) { return region.vertices(); }));
  }

  double area() final
  {
    if (!is_bounded())
      throw nb::value_error("the region is unbounded, so it has no area");
    return survey([](const Tree& region) { return region.area(); });
  }

  bool is_bounded() final { return tree().is_bounded(); }

  nb::object optimize(nb::handle objective, bool is_maximum) final
  {
    Row<2> c{};
    if (!read_point(objective, c))
      return nb::none();
    const Kernel::Vector_2 goal(c[0], c[1]);
    const Tree::Optimum best = is_maximum ? tree().maximize(goal) : tree().minimize(goal);
    Optimum answer;
    if (best) {
      const Kernel::Point_2 p = best.point();
      answer = {Optimum::OPTIMAL, {p.x(), p.y()}, best.value()};
      for (std::size_t k = 0; k < best.basis().size(); ++k)
        answer.basis.at(k) = id_of(best.basis()[k]);
    } else if (best.status() == CGAL::Optimum_status::UNBOUNDED) {
      answer.status = Optimum::UNBOUNDED;
    }
    return nb::cast(answer, nb::rv_policy::copy);
  }

  nb::object conflict() final
  {
    std::vector<Id> ids;
    for (const Handle& h : tree().conflict()) {
      ids.push_back(id_of(h));
      if (!is_halfplane(element_of(ids.back())))
        return write_array(std::vector{ids.back()});
    }
    std::sort(ids.begin(), ids.end());
    return write_array(ids);
  }

  nb::object sides() final
  {
    return survey_ids([](const Tree& region) {
      std::vector<Handle> handles;
      for (const auto& edge : region.edges())
        handles.push_back(edge.handle);
      return handles;
    });
  }
};

} // namespace

std::unique_ptr<Halfplanes> make_halfplanes() { return std::make_unique<Halfplane_store>(); }

} // namespace dynamic_envelope
