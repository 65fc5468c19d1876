// SPDX-License-Identifier: GPL-3.0-or-later

// Reads lines, segments and parabolas as polynomials in x: the exact x of an edge's end, and the height
// and the slope of a curve there. A *piece* is such a curve, or one segment of a polyline.
//
// A graph provides
//   Ring, which is made from a double; Number, which is made from a Ring, and has < and as<T>()
//   x(piece, end), height(piece, end), rough_height(piece, end)
//   slope(piece, end, d)    its sign; at an unbounded end, that far towards `d`
// For the first three, an unbounded end stands for an x at which the slope is zero.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_GRAPHS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_GRAPHS_H

#include <CGAL/Dynamic_envelope_2/Envelope_end_kind.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/curve_values.h>

#include <array>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL {

template <class NT>
class Env_line_2;
template <class NT>
class Env_parabola_2;

namespace internal::envelope {

// For the package's code that needs the place of an end before it is rounded. An end that is not
// unbounded has a point, or else the two curves that cross there.
struct End_access
{
  template <class End>
  static const auto* point(const End& end)
  {
    return end.m_point.get();
  }

  template <class End>
  static const auto& curve(const End& end, Direction d)
  {
    return *end.m_curves[d];
  }

  // Makes an end without a point share the ownership of one of its curves.
  template <class End, class Owner>
  static void keep_alive(End& end, const std::shared_ptr<Owner>& owner)
  {
    if (end.m_point == nullptr)
      end.m_point = {owner, nullptr};
  }
};

// `Own` provides line(piece), the coefficients of a x + b y + c = 0; slope_of(piece), a sign; and
// point(p), in homogeneous coordinates.
template <class Own, class Ring_>
struct Linear_graph
{
  using Ring = Ring_;
  using Number = Exact_fraction<Ring>;

  template <class Piece, class End>
  static Number x(const Piece& /*piece*/, const End& end)
  {
    if (const auto* given = End_access::point(end)) {
      const std::array<Ring, 3> p = Own::point(*given);
      return Number(p[0], p[2]);
    }
    if constexpr (std::is_same_v<const Piece&, decltype(End_access::curve(end, LEFT))>) {
      if (!end.is_unbounded()) {
        const std::array<Ring, 3> a = Own::line(End_access::curve(end, LEFT));
        const std::array<Ring, 3> b = Own::line(End_access::curve(end, RIGHT));
        return Number(cofactor(a, b, 0), cofactor(a, b, 2));
      }
    }
    return Number(Ring(0.0));
  }

  template <class Piece, class End>
  static Number height(const Piece& piece, const End& end)
  {
    const std::array<Ring, 3> line = Own::line(piece);
    if (sign_of(line[1]) == ZERO) { // the edge is the tip of a vertical curve
      const std::array<Ring, 3> p = Own::point(*End_access::point(end));
      return Number(p[1], p[2]);
    }
    return height_on(line, x(piece, end));
  }

  template <class Piece, class End>
  static Sign slope(const Piece& piece, const End& /*end*/, Direction /*d*/)
  {
    return Own::slope_of(piece);
  }
};

template <class NT,
          class Ring = std::conditional_t<is_machine_number<NT>, Long_dyadic, Field_of<NT>>>
struct Line_graph : Linear_graph<Line_graph<NT, Ring>, Ring>
{

  template <class Line>
  static std::array<Ring, 3> line(const Line& c)
  {
    return {number_in<Ring>(c.slope()), Ring(-1.0), number_in<Ring>(c.intercept())};
  }

  template <class Point>
  static std::array<Ring, 3> point(const Point& p)
  {
    return {number_in<Ring>(p.x()), number_in<Ring>(p.y()), Ring(1.0)};
  }

  template <class Line>
  static Sign slope_of(const Line& c)
  {
    return three_way(c.slope(), NT(0));
  }

  // x() and height() of an end that is not unbounded, as built-in numbers, for lines of machine numbers.
  template <class T, class End>
  static T x_as(const End& end)
  {
    const auto* p = End_access::point(end);
    return p != nullptr
               ? number_as<T>(p->x())
               : at_crossing<T>(end, [](auto /*a*/, auto b, auto /*c*/, auto d) { return d - b; });
  }

  template <class T, class Line, class End>
  static T height_as(const Line& own, const End& end)
  {
    const auto* p = End_access::point(end);
    return p != nullptr
               ? own.template value_as<T>(p->x())
               : at_crossing<T>(end, [](auto a, auto b, auto c, auto d) { return a * d - c * b; });
  }

  // Where a x + b crosses c x + d, both coordinates are dividend(a, b, c, d) / (a - c).
  template <class T, class End, class Dividend>
  static T at_crossing(const End& end, const Dividend& dividend)
  {
    const auto& f = End_access::curve(end, LEFT);
    const auto& g = End_access::curve(end, RIGHT);
    return formula_as<T>([&](auto n) {
      return std::pair(dividend(n(f.slope()), n(f.intercept()), n(g.slope()), n(g.intercept())),
                       n(f.slope()) - n(g.slope()));
    });
  }

  // An optimum of lines compares too few heights to need a filter.
  template <class Line, class End>
  static Loose_estimate rough_height(const Line& /*c*/, const End& /*end*/)
  {
    return Loose_estimate::unknown();
  }
};

template <class Curves, class NT = Construction_number<typename Curves::Kernel>,
          class Ring = std::conditional_t<std::is_same_v<NT, Long_dyadic>, NT, Field_of<NT>>>
struct Straight_graph : Linear_graph<Straight_graph<Curves, NT, Ring>, Ring>
{
  using Curve = typename Curves::Curve;

  static std::array<Ring, 3> widened(const std::array<NT, 3>& v)
  {
    return {Ring(v[0]), Ring(v[1]), Ring(v[2])};
  }

  static std::array<Ring, 3> line(const Curve& c)
  {
    return widened(Curves::line(c).template coefficients<NT>());
  }

  static std::array<Ring, 3> point(const typename Curves::Point& p)
  {
    return widened(p.template coordinates<NT>());
  }

  static Sign slope_of(const Curve& c)
  {
    if (const Sign sign = Curves::rough_line(c).slope.compare_roughly({}); sign != ZERO)
      return sign;
    const std::array<Ring, 3> exact = line(c);
    return -sign_of<Ring>(exact[0] * exact[1]);
  }

  template <class End>
  static Loose_estimate rough_height(const Curve& c, const End& end)
  {
    const auto* p = End_access::point(end);
    return p == nullptr ? Loose_estimate::unknown() : Curves::rough_line(c).height(p->x());
  }
};

template <class Traits, class NT>
struct Parabola_graph
{
  using Piece = Env_parabola_2<NT>;
  using Point = typename Traits::Point_2;
  using Ring = Field_of<NT>;
  using Number = decltype(std::declval<const Point&>().x());

  template <class End>
  static Number x(const Piece& f, const End& end)
  {
    return end.is_unbounded() ? Number(apex(f)) : End_access::point(end)->x();
  }

  template <class End>
  static Number height(const Piece& f, const End& end)
  {
    if (!end.is_unbounded())
      return f.point_at_x(*End_access::point(end)).y();
    return Number(Ring(exactly<Ring>(f.c()) + exactly<Ring>(f.b()) * apex(f) / Ring(2)));
  }

  template <class End>
  static Loose_estimate rough_height(const Piece& f, const End& end)
  {
    const Loose_estimate a = enclose(f.a());
    const Loose_estimate b = enclose(f.b());
    const Loose_estimate at = end.is_unbounded() ? -b / (a + a) : rough_x(end);
    return (a * at + b) * at + enclose(f.c());
  }

  template <class End>
  static Sign slope(const Piece& f, const End& end, Direction d)
  {
    const Sign bend = three_way(f.a(), NT(0));
    if (bend == ZERO)
      return three_way(f.b(), NT(0));
    if (end.is_unbounded())
      return bend * towards(d);
    const Loose_estimate a = enclose(f.a());
    const Sign sign = ((a + a) * rough_x(end) + enclose(f.b())).compare_roughly({});
    return sign != ZERO ? sign : bend * three_way(x(f, end), Number(apex(f)));
  }

private:
  static Ring apex(const Piece& f)
  {
    return f.a() == NT(0) ? Ring(0)
                          : quotient(Ring(exactly<Ring>(f.b())), Ring(exactly<Ring>(f.a()) * -2));
  }

  template <class End>
  static Loose_estimate rough_x(const End& end)
  {
    return Loose_estimate::of_interval(typename Traits::Bound_x_2()(*End_access::point(end)));
  }
};

// These two only name a type, for traits whose curves are lines or parabolas, or derive from them.
template <class Traits, class NT>
Line_graph<NT> graph_of(const Env_line_2<NT>*);
template <class Traits, class NT>
Parabola_graph<Traits, NT> graph_of(const Env_parabola_2<NT>*);

template <class Traits>
using Polynomial_graph =
    decltype(graph_of<Traits>(std::declval<const typename Traits::X_monotone_curve_2*>()));

template <class Traits>
auto choose_graph()
{
  if constexpr (is_linear<Traits>) {
    return Type<Straight_graph<Straight_curves_of<Piece_traits<Traits>>>>();
  } else {
    static_assert(is_detected<Polynomial_graph, Traits>,
                  "this member needs lines, rays, segments, polylines or parabolas; for other "
                  "curves, use the points of edges()");
    return Type<Polynomial_graph<Traits>>();
  }
}

template <class Traits>
using Graph = typename decltype(choose_graph<Traits>())::type;

// Calls visit(piece, left end, right end) from left to right for the pieces of an edge: its curve, or the
// segments of its polyline. The first and the last end are the edge's own objects.
template <class Traits, class Side, class Edge, class Visit>
void for_each_piece([[maybe_unused]] const Curve_adaptor<Traits, Side>& curves, const Edge& edge,
                    const Visit& visit)
{
  if constexpr (is_detected<If_polycurve, Traits>) {
    using End = typename Edge::End;
    const auto& calls = curves.calls();
    const std::array wall{End_access::point(edge.left()), End_access::point(edge.right())};
    const typename Piece_traits<Traits>::X_monotone_curve_2* last = nullptr;
    std::optional<End> start;
    calls.for_each_piece(edge.curve(), wall, [&](const auto& piece) {
      if (const auto* before = std::exchange(last, &piece)) {
        End bend(Envelope_end_kind::VERTEX, true, calls.pieces().endpoint(piece, LEFT));
        visit(*before, start ? *start : edge.left(), bend);
        start = std::move(bend);
      }
    });
    visit(last != nullptr ? *last : calls.beside(edge.curve(), *wall[LEFT], RIGHT),
          start ? *start : edge.left(), edge.right());
  } else {
    visit(edge.curve(), edge.left(), edge.right());
  }
}

} // namespace internal::envelope
} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_GRAPHS_H
