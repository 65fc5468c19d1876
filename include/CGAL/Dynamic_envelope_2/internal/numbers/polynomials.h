// SPDX-License-Identifier: GPL-3.0-or-later

// Polynomials in one variable over an exact field, for intersecting Bezier curves. A polynomial is
// its coefficients from the constant term up, and the last of them is not zero.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_POLYNOMIALS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_POLYNOMIALS_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <CGAL/number_utils.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class NT>
class Univariate
{
public:
  Univariate() = default;
  explicit Univariate(std::vector<NT> coefficients) : m_terms(std::move(coefficients)) { trim(); }
  static Univariate constant(const NT& value) { return Univariate(std::vector<NT>{value}); }

  template <class Other>
  explicit Univariate(const Univariate<Other>& p) : m_terms(p.terms().begin(), p.terms().end())
  {
  }

  const std::vector<NT>& terms() const { return m_terms; }
  bool is_zero() const { return m_terms.empty(); }
  std::size_t degree() const { return std::max<std::size_t>(m_terms.size(), 1) - 1; }

  NT operator()(const NT& t) const
  {
    NT value(0);
    for (auto term = m_terms.rbegin(); term != m_terms.rend(); ++term)
      value = value * t + *term;
    return value;
  }

  Univariate derivative() const
  {
    std::vector<NT> terms;
    for (std::size_t k = 1; k < m_terms.size(); ++k)
      terms.push_back(m_terms[k] * NT(static_cast<int>(k)));
    return Univariate(std::move(terms));
  }

  friend Univariate operator+(Univariate p, const Univariate& q)
  {
    p.m_terms.resize((std::max)(p.m_terms.size(), q.m_terms.size()), NT(0));
    for (std::size_t k = 0; k < q.m_terms.size(); ++k)
      p.m_terms[k] += q.m_terms[k];
    p.trim();
    return p;
  }

  friend Univariate operator*(const Univariate& p, const Univariate& q)
  {
    std::vector<NT> terms(p.m_terms.size() + q.m_terms.size(), NT(0));
    for (std::size_t i = 0; i < p.m_terms.size(); ++i)
      for (std::size_t j = 0; j < q.m_terms.size(); ++j)
        terms[i + j] += p.m_terms[i] * q.m_terms[j];
    return Univariate(std::move(terms));
  }

  friend Univariate operator*(const Univariate& p, const NT& factor)
  {
    return p * constant(factor);
  }
  friend Univariate operator-(const Univariate& p, const Univariate& q) { return p + q * NT(-1); }

  // The quotient and the remainder.
  std::pair<Univariate, Univariate> divided_by(const Univariate& divisor) const
  {
    CGAL_assertion(!divisor.is_zero());
    Univariate rest = *this;
    std::vector<NT> quotient(m_terms.size(), NT(0));
    while (rest.m_terms.size() >= divisor.m_terms.size()) {
      const std::size_t shift = rest.degree() - divisor.degree();
      quotient[shift] = rest.m_terms.back() / divisor.m_terms.back();
      rest.m_terms.pop_back();
      for (std::size_t k = 0; k < divisor.degree(); ++k)
        rest.m_terms[shift + k] -= quotient[shift] * divisor.m_terms[k];
      rest.trim();
    }
    return {Univariate(std::move(quotient)), std::move(rest)};
  }

  friend Univariate common_divisor(Univariate p, Univariate q)
  {
    while (!q.is_zero())
      q = std::exchange(p, q).divided_by(q).second;
    return p;
  }

  // Has the same roots, each once.
  Univariate square_free() const { return divided_by(common_divisor(*this, derivative())).first; }

  // By Sturm's theorem. Neither `from` nor `to` may be a root.
  bool has_root_between(const NT& from, const NT& to) const
  {
    std::vector<Univariate> chain{*this, derivative()};
    while (!chain.back().is_zero())
      chain.push_back(chain.end()[-2].divided_by(chain.back()).second * NT(-1));
    const auto sign_changes = [&](const NT& t) {
      int changes = 0;
      Sign last = ZERO;
      for (const Univariate& p : chain)
        if (const Sign next = CGAL::sign(p(t)); next != ZERO && std::exchange(last, next) == -next)
          ++changes;
      return changes;
    };
    return sign_changes(from) != sign_changes(to);
  }

private:
  void trim()
  {
    while (!m_terms.empty() && CGAL::is_zero(m_terms.back()))
      m_terms.pop_back();
  }

  std::vector<NT> m_terms;
};

// The curve t -> (x(t), y(t)).
template <class NT>
struct Parametric
{
  Univariate<NT> x;
  Univariate<NT> y;
};

// A polynomial, not zero, whose roots include each s at which a(s) is on a branch of `b` that `a`
// does not run along. b.x must not be constant.
//
// Over x = a.x(s), the branches of `b` are the roots t of b.x(t) - a.x(s), and their heights above
// `a` are the values g(t) = b.y(t) - a.y(s). The answer is the product of those that do not vanish
// for all s: the last elementary symmetric function of them that is not zero. Newton's identities
// give these from the traces of the powers of g.
template <class NT>
Univariate<NT> meeting_parameters(const Parametric<NT>& a, const Parametric<NT>& b)
{
  using In_s = Univariate<NT>;
  using In_t = std::vector<In_s>;
  const std::size_t degree = b.x.degree();
  const auto number = [](std::size_t k) { return NT(static_cast<int>(k)); };
  const auto minus = [](const In_s& of_t, const In_s& of_s, const NT& factor) {
    In_t result(of_t.degree() + 1);
    for (std::size_t k = 0; k < of_t.terms().size(); ++k)
      result[k] = In_s::constant(of_t.terms()[k] * factor);
    result[0] = result[0] - of_s * factor;
    return result;
  };
  const In_t modulus = minus(b.x, a.x, NT(NT(1) / b.x.terms().back()));
  const In_t g = minus(b.y, a.y, NT(1));

  std::vector<In_s> trace_of_t{In_s::constant(number(degree))};
  for (std::size_t k = 1; k < degree; ++k) {
    In_s sum = modulus[degree - k] * number(k);
    for (std::size_t i = 1; i < k; ++i)
      sum = sum + modulus[degree - i] * trace_of_t[k - i];
    trace_of_t.push_back(sum * NT(-1));
  }

  In_t power{In_s::constant(NT(1))};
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

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_POLYNOMIALS_H
