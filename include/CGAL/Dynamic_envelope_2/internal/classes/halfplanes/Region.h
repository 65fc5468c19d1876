// SPDX-License-Identifier: GPL-3.0-or-later

// The queries on the common part of a set of half-planes.
//
// That part is what floors and ceilings allow, cut by the tightest left wall and the tightest right
// wall. A Region finds its two ends in x when it is made, and then searches the chain of floors or of
// ceilings between them. It is a view, and lasts for one query. Its points are crossings of two lines,
// which are compared exactly and are constructed only for the user.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_REGION_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_REGION_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/distances.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/halfplanes/Halfplane_set.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/rounded_sums.h>

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>
#include <vector>

namespace CGAL::internal::envelope {

template <class Kernel>
class Region
{
  using Trees = Halfplane_trees<Kernel>;
  using Order = typename Trees::Order;
  using Item = typename Trees::Item;
  using Place = typename Trees::Place;

public:
  using Point = typename Trees::Point;
  using Number = Construction_number<Kernel>;
  using Homogeneous = std::array<Number, 3>;
  using Few = boost::container::static_vector<Index, 3>;

  struct Optimum
  {
    Point point;
    Few proof;
  };

  struct Side
  {
    Index line;
    std::optional<Point> source;
    std::optional<Point> target;
  };

  explicit Region(const Halfplane_set<Kernel>& set) : m_trees(set.trees())
  {
    for (const Index e : set.span().conflict)
      if (e != none)
        m_conflict.push_back(e);
    if (!m_conflict.empty())
      return;
    for (const Direction d : {LEFT, RIGHT})
      m_end[d] = end_of(set.span().end[d], d);
    if (m_end[LEFT].at && m_end[RIGHT].at &&
        compare_abscissae(*m_end[LEFT].at, *m_end[RIGHT].at) == LARGER)
      for (const End& end : m_end)
        m_conflict.insert(m_conflict.end(), end.lines.begin(), end.lines.end());
  }

  // The scalar product with a point, rounded once if the kernel rounds.
  static typename Kernel::FT value(const typename Kernel::Vector_2& objective, const Point& p)
  {
    const auto [a, b] = exact_coordinates(objective);
    const auto [x, y, w] = p.template coordinates<Number>();
    return quotient_in_kernel<Kernel>(Number(a * x + b * y), w);
  }

  // No lines unless the region is empty. The members below need a region that is not.
  const Few& conflict() const { return m_conflict; }

  bool is_bounded() const
  {
    return m_end[LEFT].at && m_end[RIGHT].at && m_trees.root[BELOW] != none &&
           m_trees.root[ABOVE] != none;
  }

  // Goes as far as possible against the inward normal of `goal`. Empty if there is no end to that.
  std::optional<Optimum> optimum(const Item& goal) const
  {
    const Bounded_from from = goal.sketch().from;
    if (goal.sketch().is_wall()) {
      const End& end = m_end[right_if(from == THE_RIGHT)];
      return end.at ? std::optional(Optimum{point_at(end), end.lines}) : std::nullopt;
    }
    if (m_trees.root[from] == none)
      return std::nullopt;
    // LARGER if it gets better to the right along this line.
    const auto slant = [&](Index e) {
      return Order::turn(m_trees.item(e), goal) * goal.sketch().lead();
    };
    const Link link = find_link(Order(), m_trees.top(from), [&](const Place& vertex) {
      const Comparison_result position = against_ends(vertex);
      return position != EQUAL ? position : towards(right_if(slant(vertex.curve(RIGHT)) == LARGER));
    });
    const Comparison_result way = slant(link.curve);
    for (const Direction d : {LEFT, RIGHT}) {
      if (way == towards(other(d)))
        continue;
      if (End end = end_of(link, d); end.at) {
        end.lines.push_back(link.curve);
        return Optimum{*end.at, cone_around(goal, end.lines)};
      }
    }
    return way == EQUAL
               ? std::optional(Optimum{Trees::on_line(m_trees.item(link.curve)), {link.curve}})
               : std::nullopt;
  }

  // A vertex, if there is one.
  Point any_point() const
  {
    for (const End& end : m_end)
      if (end.at)
        return point_at(end);
    for (const Bounded_from from : {BELOW, ABOVE})
      if (m_trees.root[from] != none)
        if (const Link first = find_link(Order(), m_trees.top(from), Always{SMALLER});
            first.next[RIGHT] != none)
          return m_trees.corner(first.curve, first.next[RIGHT]);
    return point_at({Trees::on_line(Trees::axis(true)), {}}, Trees::axis(true));
  }

  // By Farkas' lemma, at a point where the line touches the region.
  bool is_redundant(Index e) const
  {
    const Item& own = m_trees.item(e);
    const std::optional<Optimum> nearest = optimum(own);
    if (!nearest || Order::side(own, nearest->point) != ZERO)
      return true;
    std::vector<Index> others = m_trees.lines_through(nearest->point);
    others.erase(std::find(others.begin(), others.end(), e));
    return !cone_around(own, others).empty();
  }

  // Counterclockwise, starting at infinity if the boundary gets there.
  std::vector<Side> boundary() const
  {
    std::vector<Side> sides;
    add_chain(BELOW, sides);
    add_wall(RIGHT, sides);
    add_chain(ABOVE, sides);
    add_wall(LEFT, sides);
    if (sides.empty() && m_end[LEFT].at) {
      const Point p = point_at(m_end[LEFT]);
      sides.push_back({m_trees.tightest(BELOW, p), p, p});
    }
    const auto first =
        std::find_if(sides.begin(), sides.end(), [](const Side& side) { return !side.source; });
    if (first == sides.begin() || first == sides.end())
      return sides;
    std::vector<Side> rotated; // g++ 12 gives a false warning for std::rotate() on these
    std::rotate_copy(sides.begin(), first, sides.end(), std::back_inserter(rotated));
    return rotated;
  }

  // Of a bounded region, as a fan of triangles from its first vertex.
  typename Kernel::FT area() const
  {
    CGAL_assertion(is_bounded());
    const std::vector<Side> sides = boundary();
    return sum_of_quotients<Kernel>(
        sides.size() < 3 ? 0 : sides.size() - 2, [&](std::size_t k, auto stage) {
          using NT = typename decltype(stage)::Number;
          const auto p = sides[0].source->template coordinates<NT>();
          const auto q = sides[k + 1].source->template coordinates<NT>();
          const auto r = sides[k + 2].source->template coordinates<NT>();
          return std::array<NT, 2>{
              NT(p[0] * cofactor(q, r, 0) + p[1] * cofactor(q, r, 1) + p[2] * cofactor(q, r, 2)),
              NT(NT(2) * p[2] * q[2] * r[2])};
        });
  }

  // Look at the region's vertical section that is nearest to the query. If that is all above the
  // query, the nearest point is on a floor, and if it is all below, on a ceiling. Otherwise the
  // nearest point is in that section, level with the query. A query in the region gives nothing.
  std::optional<Homogeneous> nearest(const typename Kernel::Point_2& query) const
  {
    const Point p(query);
    const End* passed = nullptr;
    for (const Direction d : {LEFT, RIGHT})
      if (m_end[d].at && compare_abscissae(p, *m_end[d].at) == towards(d))
        passed = &m_end[d];
    for (const Bounded_from from : {BELOW, ABOVE}) {
      const Index e = m_trees.tightest(from, passed != nullptr ? *passed->at : p);
      if (e != none && (passed != nullptr ? is_beyond(from, p, point_on(e, *passed))
                                          : Order::side(m_trees.item(e), p) == NEGATIVE))
        return nearest_on_chain(from, query);
    }
    if (passed == nullptr)
      return std::nullopt;
    return passed->is_wall() ? foot(passed->lines[0], query)
                             : passed->at->template coordinates<Number>();
  }

  // The distance is decided before anything is rounded.
  bool is_within(const typename Kernel::Point_2& query, const typename Kernel::FT& distance) const
  {
    const std::optional<Homogeneous> q = nearest(query);
    if (!q)
      return true;
    const auto& [x, y, w] = *q;
    const auto p = exact_coordinates(query);
    const Number dx = x - p[0] * w;
    const Number dy = y - p[1] * w;
    const Number reach = exact_coordinates(typename Kernel::Vector_2(distance, distance))[0] * w;
    return sign_of<Number>(dx * dx + dy * dy - reach * reach) != POSITIVE;
  }

private:
  // Where the region or a piece of it ends in x, and the one or two lines that end it.
  struct End
  {
    bool is_wall() const { return lines.size() == 1; }

    std::optional<Point> at;
    Few lines;
  };

  // Of a point or a vector.
  template <class Object>
  static std::array<Number, 2> exact_coordinates(const Object& object)
  {
    return {number_in<Number>(precisely(object).x()), number_in<Number>(precisely(object).y())};
  }

  End end_of(const Span::Corner& corner, Direction d) const
  {
    End end;
    if (corner[BELOW] != none)
      end = {m_trees.corner(corner[BELOW], corner[ABOVE]), {corner[BELOW], corner[ABOVE]}};
    const Index wall =
        Avl(m_trees.pool).extreme(m_trees.root[d == LEFT ? THE_LEFT : THE_RIGHT], LEFT);
    if (wall != none && (!end.at || Order::side(m_trees.item(wall), *end.at) == NEGATIVE))
      end = {Trees::on_line(m_trees.item(wall)), {wall}};
    return end;
  }

  // Its point is on the link, and its lines leave out the link's own.
  End end_of(const Link& link, Direction d) const
  {
    if (link.next[d] != none) {
      const Point vertex = m_trees.corner(link.curve, link.next[d]);
      if (!m_end[d].at || compare_abscissae(vertex, *m_end[d].at) == towards(other(d)))
        return {vertex, {link.next[d]}};
    }
    return m_end[d].is_wall() ? End{point_on(link.curve, m_end[d]), m_end[d].lines} : m_end[d];
  }

  // Where a floor or ceiling that is tight at an end of the region reaches it.
  Point point_on(Index e, const End& end) const
  {
    return end.is_wall() ? m_trees.corner(e, end.lines[0]) : *end.at;
  }

  // Whether `p` is lower than `q`, for floors, or higher, for ceilings.
  static bool is_beyond(Bounded_from from, const Point& p, const Point& q)
  {
    return compare_ordinates(p, q) == (from == BELOW ? SMALLER : LARGER);
  }

  Homogeneous foot(Index e, const typename Kernel::Point_2& query) const
  {
    const Straight_line<Kernel> line(m_trees.item(e).curve());
    return foot_on_line(line.template coefficients<Number>(), exact_coordinates(query));
  }

  // The distance from the query to what a chain allows at x is a convex function of x. The search
  // goes right wherever that function still falls.
  Homogeneous nearest_on_chain(Bounded_from from, const typename Kernel::Point_2& query) const
  {
    const Point p(query);
    const Link link = find_link(Order(), m_trees.top(from), [&](const Place& vertex) {
      if (const Comparison_result position = against_ends(vertex); position != EQUAL)
        return position;
      const Point q = m_trees.corner(vertex);
      const Comparison_result way = is_beyond(from, p, q)
                                        ? Order::compare_foot(vertex.item(RIGHT), p, q)
                                        : compare_abscissae(p, q);
      return towards(right_if(way == LARGER));
    });
    for (const Direction d : {LEFT, RIGHT})
      if (const End end = end_of(link, d);
          end.at && Order::compare_foot(m_trees.item(link.curve), p, *end.at) == towards(d))
        return end.at->template coordinates<Number>();
    return foot(link.curve, query);
  }

  // The way from a vertex to the inside of the region's x-range, or EQUAL if it is there.
  Comparison_result against_ends(const Place& vertex) const
  {
    const Order order;
    for (const Direction d : {LEFT, RIGHT})
      if (m_end[d].at && order.compare_x(order.query(*m_end[d].at), vertex) != towards(d))
        return towards(other(d));
    return EQUAL;
  }

  // A point of the region at an end.
  Point point_at(const End& end) const
  {
    return end.is_wall() ? point_at(end, m_trees.item(end.lines[0])) : *end.at;
  }

  Point point_at(const End& end, const Item& wall) const
  {
    for (const Bounded_from from : {BELOW, ABOVE})
      if (const Index e = m_trees.tightest(from, *end.at); e != none)
        return Order::corner(m_trees.item(e), wall);
    return *end.at;
  }

  // One or two of the lines whose normals add up to that of `goal`, if there are such.
  template <class Lines>
  Few cone_around(const Item& goal, const Lines& lines) const
  {
    std::array<Index, 2> nearest{none, none};
    for (const Index e : lines) {
      const Item& line = m_trees.item(e);
      const Sign turn = Order::turn(goal, line);
      if (turn == ZERO && line.sketch().from == goal.sketch().from)
        return {e};
      Index& best = nearest[right_if(turn == POSITIVE)];
      if (turn != ZERO && (best == none || Order::turn(line, m_trees.item(best)) == turn))
        best = e;
    }
    if (nearest[LEFT] == none || nearest[RIGHT] == none ||
        Order::turn(m_trees.item(nearest[LEFT]), m_trees.item(nearest[RIGHT])) != POSITIVE)
      return {};
    return {nearest[LEFT], nearest[RIGHT]};
  }

  void add_chain(Bounded_from from, std::vector<Side>& sides) const
  {
    if (m_trees.root[from] == none ||
        (m_end[LEFT].at && m_end[RIGHT].at &&
         compare_abscissae(*m_end[LEFT].at, *m_end[RIGHT].at) == EQUAL))
      return;
    const Direction ahead = right_if(from == BELOW);
    std::vector<Link> links;
    walk<Touching::SKIP>(
        Order(), m_trees.top(from), [&](const Place& vertex) { return against_ends(vertex); },
        [&](const Piece<Place>& piece) { links.push_back(Link::of(piece)); });
    if (ahead == LEFT)
      std::reverse(links.begin(), links.end());
    sides.reserve(sides.size() + links.size() + 1);
    for (const Link& link : links) {
      const bool is_first = &link == &links.front();
      sides.push_back({link.curve, is_first ? end_of(link, other(ahead)).at : sides.back().target,
                       end_of(link, ahead).at});
    }
  }

  void add_wall(Direction d, std::vector<Side>& sides) const
  {
    if (!m_end[d].is_wall())
      return;
    const Index wall = m_end[d].lines[0];
    std::array<std::optional<Point>, 2> ends;
    for (const Bounded_from from : {BELOW, ABOVE})
      if (const Index e = m_trees.tightest(from, *m_end[d].at); e != none)
        ends[from] = m_trees.corner(e, wall);
    if (!ends[BELOW] || !ends[ABOVE] || compare_ordinates(*ends[BELOW], *ends[ABOVE]) != EQUAL)
      sides.push_back({wall, ends[d == RIGHT ? BELOW : ABOVE], ends[d == RIGHT ? ABOVE : BELOW]});
  }

  Trees m_trees;
  Few m_conflict;
  std::array<End, 2> m_end;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_REGION_H
