// SPDX-License-Identifier: GPL-3.0-or-later

// The predicates on half-planes a x + b y + c >= 0, and on the points where their lines cross.
//
// A half-plane is a floor if b > 0, a ceiling if b < 0, and a wall if b = 0. Those that bound from one
// side form an envelope, on which the tightest wins. Each predicate first tries estimates of slopes and
// intercepts, and then is decided exactly from the coefficients as given.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_PREDICATES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_PREDICATES_H

#include <CGAL/Dynamic_envelope_2/internal/orders/lines/Line_order.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/lines/line_families.h>

#include <cstddef>
#include <cstdint>

namespace CGAL::internal::envelope {

// What a half-plane bounds. A wall is ranked as the floor or ceiling that it becomes when x and y
// are exchanged.
enum Bounded_from : std::uint8_t { BELOW, ABOVE, THE_LEFT, THE_RIGHT };

struct Halfplane_sketch : Sketched_lines::Sketch
{
  bool is_wall() const { return from >= THE_LEFT; }
  // Of b, or for a wall of a.
  Sign lead() const { return from == BELOW || from == THE_LEFT ? POSITIVE : NEGATIVE; }

  Bounded_from from;
};

// The predicates of Line_order, for half-planes that bound from the same side, and those that compare
// any two.
template <class Kernel>
class Halfplane_predicates : public Sketched_lines
{
  using Line = Straight_line<Kernel>;

public:
  using Point = Straight_point<Kernel>;
  using Item = Stored_curve<typename Kernel::Line_2, Halfplane_sketch>;

  // Throws if the line is degenerate or not finite.
  static Item item_of(const typename Kernel::Line_2& line)
  {
    const auto& rough = roughly(line);
    const std::array<Estimate, 3> enclosed{enclose(rough.a()), enclose(rough.b()),
                                           enclose(rough.c())};
    const auto sign_of = [&](std::size_t k) {
      if (enclosed[k].error == 0 || enclosed[k].is_apart_from({}))
        if (!std::isnan(enclosed[k].value))
          return three_way(enclosed[k].value, 0.0);
      return CGAL::sign(k == 0 ? precisely(line).a() : precisely(line).b());
    };
    const bool is_wall = sign_of(1) == ZERO;
    const Sign lead = sign_of(is_wall ? 0 : 1);
    if (lead == ZERO)
      refuse(Cause::NO_DIRECTION);
    const Estimate divisor = -enclosed[is_wall ? 0 : 1];
    const Bounded_from from =
        lead == POSITIVE ? (is_wall ? THE_LEFT : BELOW) : (is_wall ? THE_RIGHT : ABOVE);
    return {line, {{enclosed[is_wall ? 1 : 0] / divisor, enclosed[2] / divisor}, from}};
  }

  // POSITIVE if the inward normal of `b` is less than half a turn counterclockwise from that of `a`.
  static Sign turn(const Item& a, const Item& b)
  {
    const Halfplane_sketch& first = a.sketch();
    const Halfplane_sketch& second = b.sketch();
    const Sign leads = first.lead() * second.lead();
    if (first.is_wall() || second.is_wall())
      return leads * three_way(first.is_wall(), second.is_wall());
    if (const Comparison_result slopes = compare_slopes(b, a); slopes != EQUAL)
      return leads * slopes;
    return cofactor_sign(a, b, 2);
  }

  static Comparison_result compare_curves(const Item& a, const Item& b)
  {
    const Sign lead = a.sketch().lead();
    if (const Sign order = turn(a, b); order != ZERO)
      return -order * lead;
    if (const Comparison_result heights =
            b.sketch().intercept.compare_roughly(a.sketch().intercept);
        heights != EQUAL)
      return lead * heights;
    return lead * (a.sketch().is_wall() ? cofactor_sign(a, b, 1) : -cofactor_sign(a, b, 0));
  }

  static bool is_before(const Item& a, const Item& b) { return compare_curves(a, b) == SMALLER; }
  static bool cross(const Item& a, const Item& b) { return turn(a, b) != ZERO; }

  static constexpr bool ranks_monotonically = false;
  static double rough_rank(const Item& a) { return int{a.sketch().lead()} * rough_slope(a); }

  using Sketched_lines::estimate;
  static Estimate estimate(const Point& p) { return p.x(); }

  static Comparison_result compare_crossings(const Item& a, const Item& b, const Item& c,
                                             const Item& d)
  {
    return envelope::compare_crossings(Line(a.curve()), Line(b.curve()), Line(c.curve()),
                                       Line(d.curve()));
  }

  static Comparison_result compare_x(const Point& p, const Item& a, const Item& b)
  {
    return p.compare_with_crossing(Line(a.curve()), Line(b.curve()));
  }

  // The lines cross, and the first is no wall.
  static Point corner(const Item& a, const Item& b)
  {
    CGAL_assertion(!a.sketch().is_wall());
    const Estimate x = b.sketch().is_wall() ? b.sketch().intercept : estimate(a, b);
    return {Line(a.curve()), Line(b.curve()), x, a.sketch().slope * x + a.sketch().intercept};
  }

  // POSITIVE if the point is inside.
  static Sign side(const Item& a, const Point& p)
  {
    const Halfplane_sketch& line = a.sketch();
    const Comparison_result rough =
        line.is_wall() ? p.x().compare_roughly(line.intercept)
                       : p.y().compare_roughly(line.slope * p.x() + line.intercept);
    return rough != EQUAL ? rough * line.lead() : p.side_of(Line(a.curve()));
  }

  // LARGER if the point of line `a` that is nearest to `p` lies to the right of `q`, which is on that
  // line. The line is no wall.
  static Comparison_result compare_foot(const Item& a, const Point& p, const Point& q)
  {
    const Estimate ahead = p.x() - q.x() + a.sketch().slope * (p.y() - q.y());
    if (const Comparison_result rough = ahead.compare_roughly({}); rough != EQUAL)
      return rough;
    const Line line(a.curve());
    return exact_sign<Kernel>(line.is_plain() && p.is_plain() && q.is_plain(), [&](auto stage) {
      using NT = typename decltype(stage)::Number;
      const auto l = line.template coefficients<NT>();
      const auto u = p.template coordinates<NT>();
      const auto v = q.template coordinates<NT>();
      return stage.sign(NT(l[0] * cofactor(u, v, 0) + l[1] * cofactor(u, v, 1))) *
             stage.sign(u[2]) * stage.sign(v[2]) * -a.sketch().lead();
    });
  }

private:
  static BOOST_NOINLINE Sign cofactor_sign(const Item& a, const Item& b, std::size_t k)
  {
    const Line first(a.curve());
    const Line second(b.curve());
    return exact_sign<Kernel>(first.is_plain() && second.is_plain(), [&](auto stage) {
      using NT = typename decltype(stage)::Number;
      return stage.sign(
          cofactor(first.template coefficients<NT>(), second.template coefficients<NT>(), k));
    });
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_PREDICATES_H
