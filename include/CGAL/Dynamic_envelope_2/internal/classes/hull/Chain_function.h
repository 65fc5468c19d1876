// SPDX-License-Identifier: GPL-3.0-or-later

// One chain of a hull as a function of x. The chains in the tree run between the two lexicographically
// extreme points, so the lower one may end with a vertical edge, and the upper one start with one. Here
// that edge does not count.
//
// An abscissa is a number, or a point if the traits give no coordinates.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_CHAIN_FUNCTION_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_CHAIN_FUNCTION_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/hull_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/plane_formulas.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/vertex_links.h>

#include <array>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Hull>
class Chain_function
{
  using Plane = typename Hull::Plane;
  using Point = typename Hull::Point;
  using Abscissa = std::conditional_t<Plane::is_known, typename Plane::FT, Point>;

public:
  Chain_function(const Hull& hull, bool is_upper) : m_hull(&hull), m_is_upper(is_upper) {}

  const Hull& hull() const { return *m_hull; }

  // Throws unless that is the very same number, and finite.
  template <class X>
  Abscissa admit(const X& x) const
  {
    if constexpr (Plane::is_known) {
      return finite(exactly<Abscissa>(x));
    } else {
      require_finite(m_hull->traits(), x);
      return x;
    }
  }

  // The source and the target of the edge over x. Both are the only vertex if that is at x, and none
  // if the chain has no point there.
  std::array<Index, 2> part_at(const Abscissa& x) const
  {
    if (m_hull->size() == 0)
      return {none, none};
    const auto chain = m_hull->chain(m_is_upper);
    const auto onwards = edge_around(chain, [&](const Point& q) { return is_less(x, x_of(q)); });
    auto ends = onwards;
    if (ends[LEFT] == ends[RIGHT]) {
      if (!is_at(ends[LEFT], x))
        return {none, none};
      ends = edge_around(chain, [&](const Point& q) { return !is_less(x_of(q), x); });
      if (ends[LEFT] == ends[RIGHT] && m_is_upper)
        ends = onwards;
    }
    return {ends[in_tree(chain, LEFT)], ends[in_tree(chain, RIGHT)]};
  }

  typename Plane::Result_kernel::FT value_at(const Abscissa& x) const
  {
    const std::array<Index, 2> ends = part_at(x);
    if (ends[0] == none)
      throw Dynamic_envelope_error(Cause::NO_POINT, "the hull has no point at this x");
    const Point& a = m_hull->point(ends[0]);
    if (is_at(ends[0], x))
      return result_point(m_hull->traits(), a).y();
    return plane_quotient(m_hull->traits(), [&](auto read) {
      using NT = typename decltype(read)::Number;
      const std::array<NT, 2> start = read.at(a);
      const std::array<NT, 2> u = read.between(a, m_hull->point(ends[1]));
      return std::pair(NT(start[1] * u[0] + (read.number(x) - start[0]) * u[1]), u[0]);
    });
  }

  std::vector<Index> vertices() const
  {
    std::vector<Index> all = chain_vertices(m_hull->chain(m_is_upper));
    if (all.size() > 1) {
      const auto outer = m_is_upper ? all.begin() : all.end() - 1;
      if (is_at(outer[m_is_upper ? 1 : -1], x_of(m_hull->point(*outer))))
        all.erase(outer);
    }
    return all;
  }

private:
  Abscissa x_of(const Point& p) const
  {
    if constexpr (Plane::is_known)
      return coordinate(m_hull->traits(), p, 0);
    else
      return p;
  }

  bool is_less(const Abscissa& a, const Abscissa& b) const
  {
    if constexpr (Plane::is_known)
      return a < b;
    else
      return m_hull->traits().less_x_2_object()(a, b);
  }

  bool is_at(Index i, const Abscissa& x) const
  {
    const Abscissa own = x_of(m_hull->point(i));
    return !is_less(own, x) && !is_less(x, own);
  }

  const Hull* m_hull;
  bool m_is_upper;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_CHAIN_FUNCTION_H
