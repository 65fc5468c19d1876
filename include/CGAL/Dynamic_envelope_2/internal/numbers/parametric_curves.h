// SPDX-License-Identifier: GPL-3.0-or-later

// What the intersection of Bezier curves needs of polynomials over an exact field, beyond CGAL's own.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_PARAMETRIC_CURVES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_PARAMETRIC_CURVES_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <CGAL/Polynomial.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// By Sturm's theorem. Neither `from` nor `to` may be a root.
template <class NT>
bool has_root_between(const Polynomial<NT>& polynomial, const NT& from, const NT& to)
{
  std::vector<Polynomial<NT>> chain{polynomial, CGAL::differentiate(polynomial)};
  while (!chain.back().is_zero()) {
    Polynomial<NT> quotient;
    Polynomial<NT> rest;
    Polynomial<NT>::euclidean_division(chain.end()[-2], chain.back(), quotient, rest);
    chain.push_back(-rest);
  }
  const auto sign_changes = [&](const NT& t) {
    int changes = 0;
    Sign last = ZERO;
    for (const Polynomial<NT>& p : chain)
      if (const Sign next = p.sign_at(t); next != ZERO && std::exchange(last, next) == -next)
        ++changes;
    return changes;
  };
  return sign_changes(from) != sign_changes(to);
}

// The curve t -> (x(t), y(t)).
template <class NT>
struct Parametric
{
  Polynomial<NT> x;
  Polynomial<NT> y;
};

// A polynomial, not zero, whose roots include each s at which a(s) is on a branch of `b` that `a`
// does not run along. b.x must not be constant.
//
// Over x = a.x(s), the branches of `b` are the roots t of b.x(t) - a.x(s), and their heights above
// `a` are the values g(t) = b.y(t) - a.y(s). The answer is the product of those that do not vanish
// for all s: the last elementary symmetric function of them that is not zero. Newton's identities
// give these from the traces of the powers of g.
template <class NT>
Polynomial<NT> meeting_parameters(const Parametric<NT>& a, const Parametric<NT>& b)
{
  using In_s = Polynomial<NT>;
  using In_t = std::vector<In_s>;
  const auto degree = static_cast<std::size_t>(b.x.degree());
  const auto number = [](std::size_t k) { return NT(static_cast<int>(k)); };
  const auto minus = [](const In_s& of_t, const In_s& of_s, const NT& factor) {
    In_t result;
    for (const NT& term : of_t)
      result.emplace_back(NT(term * factor));
    result[0] = result[0] - of_s * factor;
    return result;
  };
  const In_t modulus = minus(b.x, a.x, NT(NT(1) / b.x.lcoeff()));
  const In_t g = minus(b.y, a.y, NT(1));

  std::vector<In_s> trace_of_t{In_s(number(degree))};
  for (std::size_t k = 1; k < degree; ++k) {
    In_s sum = modulus[degree - k] * number(k);
    for (std::size_t i = 1; i < k; ++i)
      sum = sum + modulus[degree - i] * trace_of_t[k - i];
    trace_of_t.push_back(sum * NT(-1));
  }

  In_t power{In_s(NT(1))};
  std::vector<In_s> trace_of_g(degree + 1);
  std::vector<In_s> symmetric{power.front()};
  for (std::size_t k = 1; k <= degree; ++k) {
    In_t product((std::max)(degree, power.size() + g.size()));
    for (std::size_t i = 0; i < power.size(); ++i)
      for (std::size_t j = 0; j < g.size(); ++j)
        product[i + j] = product[i + j] + power[i] * g[j];
    for (; product.size() > degree; product.pop_back())
      for (std::size_t i = 0, shift = product.size() - 1 - degree; i < degree; ++i)
        product[shift + i] = product[shift + i] - product.back() * modulus[i];
    power = std::move(product);
    for (std::size_t i = 0; i < degree; ++i)
      trace_of_g[k] = trace_of_g[k] + power[i] * trace_of_t[i];
    In_s sum;
    for (std::size_t i = 1; i <= k; ++i)
      sum = sum + symmetric[k - i] * trace_of_g[i] * NT(i % 2 == 1 ? 1 : -1);
    symmetric.push_back(sum * NT(NT(1) / number(k)));
  }
  while (symmetric.back().is_zero())
    symmetric.pop_back();
  return symmetric.back();
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_PARAMETRIC_CURVES_H
