// SPDX-License-Identifier: GPL-3.0-or-later

// Polynomials of degree at most two, and the exact sign of one at a root of another.
//
// A root is never computed to decide a sign. It is kept as two polynomials f and g, and stands for
// the x at which f rises through g, or touches it. There is at most one such x, so the other root of
// f - g is the pair (g, f). An estimate with a proven error decides nearly every sign without an
// allocation, and the signs of polynomials in the coefficients decide the rest. Nothing is cached.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_QUADRATICS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_QUADRATICS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_stages.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/values.h>

#include <CGAL/Sqrt_extension.h>

#include <tuple>

namespace CGAL::internal::envelope {

// a x² + b x + c
template <class T>
struct Quadratic
{
  BOOST_FORCEINLINE T operator()(const T& x) const { return T((a * x + b) * x + c); }
  T discriminant() const { return T(b * b - (a + a) * (c + c)); }
  Quadratic derivative() const { return {T(), T(a + a), b}; }

  template <class Convert>
  auto in(const Convert& convert) const
  {
    return Quadratic<decltype(convert(a))>{convert(a), convert(b), convert(c)};
  }

  bool operator==(const Quadratic& g) const { return a == g.a && b == g.b && c == g.c; }

  T a{};
  T b{};
  T c{};
};

// f - g, in the type that convert(coefficient) returns.
template <class NT, class Convert>
auto subtract(const Quadratic<NT>& f, const Quadratic<NT>& g, const Convert& convert)
{
  using T = decltype(convert(f.a));
  return Quadratic<T>{T(convert(f.a) - convert(g.a)), T(convert(f.b) - convert(g.b)),
                      T(convert(f.c) - convert(g.c))};
}

// Of f - g. Large integers are subtracted before they are rounded, so that close ones stay apart.
template <class NT>
Quadratic<Loose_estimate> estimate_of_gap(const Quadratic<NT>& f, const Quadratic<NT>& g)
{
  const auto minus = [](const NT& x, const NT& y) {
    if constexpr (is_machine_number<NT>)
      return Loose_estimate::of_value(rounded(difference(x, y))) - Loose_estimate();
    else
      return enclose(x) - enclose(y);
  };
  return {minus(f.a, g.a), minus(f.b, g.b), minus(f.c, g.c)};
}

// ZERO if the sign is not certain.
inline Sign rough_sign(const Loose_estimate& x) { return x.compare_roughly(Loose_estimate()); }

// The x at which f rises through g, or touches it.
template <class NT>
class Quadratic_root
{
  using Polynomial = Quadratic<NT>;
  using Field = Field_of<NT>;

public:
  // Values with different roots can be compared, and hold no cached interval.
  using Exact = Sqrt_extension<Field, Field, Tag_true, Tag_false>;

  // A plain number is where y = x rises through a constant.
  explicit Quadratic_root(const NT& x) : m_estimate(enclose(x)), m_f(identity()), m_g{NT(), NT(), x}
  {
  }

  // Calls visit(root, multiplicity) for the roots of f - g, from left to right. f and g differ.
  template <class Visit>
  static void for_each(const Polynomial& f, const Polynomial& g, const Visit& visit)
  {
    CGAL_assertion(!(f == g));
    if (f.a == g.a) {
      if (f.b != g.b)
        visit(g.b < f.b ? Quadratic_root(f, g) : Quadratic_root(g, f), 1);
      return;
    }
    Sign discriminant = rough_sign(estimate_of_gap(f, g).discriminant());
    if (discriminant == ZERO)
      discriminant = sign_of_formula<NT>(
          [&](const auto& convert) { return subtract(f, g, convert).discriminant(); });
    // The polynomial with the greater a is above the other one outside their roots.
    const auto& [inner, outer] = g.a < f.a ? std::tie(g, f) : std::tie(f, g);
    if (discriminant == POSITIVE)
      visit(Quadratic_root(inner, outer), 1);
    if (discriminant != NEGATIVE)
      visit(Quadratic_root(outer, inner), discriminant == ZERO ? 2 : 1);
  }

  static Polynomial identity() { return {NT(), NT(1), NT()}; }

  const Loose_estimate& estimate() const { return m_estimate; }

  // Compares p and q at this x.
  Comparison_result compare_values(const Polynomial& p, const Polynomial& q) const
  {
    if (p == q || (p == m_f && q == m_g) || (p == m_g && q == m_f))
      return EQUAL;
    return sign_of_gap(p, q, [](const auto& gap) { return gap; });
  }

  // Compares the derivatives of p and q at this x.
  Comparison_result compare_slopes(const Polynomial& p, const Polynomial& q) const
  {
    if (p.a == q.a)
      return three_way(p.b, q.b);
    return sign_of_gap(p, q, [](const auto& gap) { return gap.derivative(); });
  }

  Comparison_result compare(const Quadratic_root& x) const
  {
    if (m_estimate.is_apart_from(x.m_estimate))
      return three_way(m_estimate.value, x.m_estimate.value);
    return m_estimate.is_certainly(x.m_estimate) ? EQUAL : compare_closely(x);
  }

  Exact exact_value(const Polynomial& p) const
  {
    const Quadratic<Field> h = p.in(Convert_to<Field>());
    const Quadratic<Field> gap = subtract(m_f, m_g, Convert_to<Field>());
    if (CGAL::is_zero(gap.a))
      return Exact(h(quotient(Field(-gap.c), gap.b)));
    // At the root, h equals its remainder after division by the gap, which is a line.
    const Field share = quotient(h.a, gap.a);
    const Field slope = h.b - share * gap.b;
    const Field factor = quotient(slope, Field(gap.a + gap.a));
    const Field rational = h.c - share * gap.c - factor * gap.b;
    const Field discriminant = gap.discriminant();
    CGAL_assertion(!CGAL::is_negative(discriminant));
    if (CGAL::is_zero(factor) || CGAL::is_zero(discriminant))
      return Exact(rational);
    return Exact(rational, factor, discriminant);
  }

  // This x, or the value of p there. It is unknown unless the numbers are machine numbers.
  Fine_estimate fine_value([[maybe_unused]] const Polynomial* p) const
  {
    if constexpr (is_machine_number<NT>) {
      if (Fine_estimate::is_usable()) {
        const Convert_to<Fine_estimate> fine;
        const Fine_estimate x = m_estimate.is_exact() ? fine(m_estimate.value)
                                                      : solve(m_f, m_g, subtract(m_f, m_g, fine));
        if (p == nullptr)
          return x;
        // Around a double near x, the error of x counts with the slope, and not with terms that cancel.
        const Quadratic<Fine_estimate> h = p->in(fine);
        const Fine_estimate origin(x.high);
        const Fine_estimate step(x.low, 0, x.error);
        return h(origin) + step * (h.a * (origin + x) + h.b);
      }
    }
    return Fine_estimate::unknown();
  }

private:
  Quadratic_root(const Polynomial& f, const Polynomial& g)
      : m_estimate(solve(f, g, estimate_of_gap(f, g))), m_f(f), m_g(g)
  {
  }

  // The root is (-b + sqrt(discriminant)) / 2a. Of its two forms, this takes the one that does not
  // cancel.
  template <class Estimate>
  static Estimate solve(const Polynomial& f, const Polynomial& g, const Quadratic<Estimate>& gap)
  {
    if (f.a == g.a)
      return -gap.c / gap.b;
    const Estimate root = gap.discriminant().root();
    return g.b < f.b ? -(gap.c + gap.c) / (gap.b + root) : (root - gap.b) / (gap.a + gap.a);
  }

  // On the side of its apex where f - g rises, its sign is the order. The root is on that side.
  BOOST_NOINLINE Comparison_result compare_closely(const Quadratic_root& x) const
  {
    if (m_f == x.m_f && m_g == x.m_g)
      return EQUAL;
    if (compare_slopes(x.m_f, x.m_g) == SMALLER)
      return three_way(x.m_g.a, x.m_f.a);
    return compare_values(x.m_f, x.m_g);
  }

  // The sign of derive(p - q) at this x.
  template <class Derive>
  Sign sign_of_gap(const Polynomial& p, const Polynomial& q, const Derive& derive) const
  {
    if (const Sign sign = rough_sign(derive(estimate_of_gap(p, q))(m_estimate)); sign != ZERO)
      return sign;
    if (m_f.a == m_g.a)
      return sign_of_formula<NT>([&](const auto& convert) { // at x = -c / b, times b²
        const auto line = subtract(m_f, m_g, convert);
        const auto h = derive(subtract(p, q, convert));
        return decltype(h.a)((h.a * line.c - h.b * line.b) * line.c + h.c * line.b * line.b);
      });
    // At the root, a h is a line l x + m, and so 2 a² h is (2 a m - b l) + l sqrt(discriminant). The
    // squares of these two terms differ by 4 a times the excess.
    enum Part { RATIONAL_TERM, ROOT_TERM, EXCESS };
    const auto sign_of = [&](Part part) {
      return sign_of_formula<NT>([&](const auto& convert) {
        const auto [a, b, c] = subtract(m_f, m_g, convert);
        const auto h = derive(subtract(p, q, convert));
        using T = decltype(h.a);
        const T l = a * h.b - h.a * b;
        const T m = a * h.c - h.a * c;
        if (part == EXCESS)
          return T((a * m - b * l) * m + c * l * l);
        return part == ROOT_TERM ? l : T((a + a) * m - b * l);
      });
    };
    const Sign first = sign_of(RATIONAL_TERM);
    const Sign second = sign_of(ROOT_TERM);
    if (first == second)
      return first;
    const Sign excess = sign_of(EXCESS) * three_way(m_f.a, m_g.a);
    return excess == ZERO ? ZERO : (excess == POSITIVE ? first : second);
  }

  Loose_estimate m_estimate;
  Polynomial m_f;
  Polynomial m_g;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_QUADRATICS_H
