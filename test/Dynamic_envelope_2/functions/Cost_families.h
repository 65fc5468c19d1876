// SPDX-License-Identifier: GPL-3.0-or-later

// Families of functions whose differences are monotone before rounding, as users write them, and a
// run of random updates that holds an envelope of them against a loop over all functions.

#ifndef DYNAMIC_ENVELOPE_2_TEST_FUNCTIONS_COST_FAMILIES_H
#define DYNAMIC_ENVELOPE_2_TEST_FUNCTIONS_COST_FAMILIES_H

#include "support/Random.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <string>
#include <tuple>
#include <vector>

namespace test::costs_of_x {

using X = std::int64_t;

enum class Form { ABSOLUTE, HUBER, FLAT_BOTTOM, STAIRS, SQUARE, LINE, TENT, ROOT, LOGARITHM };
inline constexpr int forms = 9;

// Where a function is infinite. FAR is beyond some distance on either side, so that a family has
// functions with either tail and with none. The last three have the infinity that wins.
enum class Tail { NONE, FAR, LEFT, RIGHT, EVERYWHERE, BEST_LEFT, BEST_RIGHT, BEST_EVERYWHERE };

template <class Real>
struct Cost
{
  Real operator()(X x) const
  {
    constexpr Real infinity = std::numeric_limits<Real>::infinity();
    const bool is_left = tail == Tail::LEFT || tail == Tail::BEST_LEFT;
    const bool is_right = tail == Tail::RIGHT || tail == Tail::BEST_RIGHT;
    if (tail == Tail::FAR ? std::abs(x - shift) > reach
                          : tail != Tail::NONE && (is_left ? x < shift : !is_right || x > shift))
      return sign * (tail < Tail::BEST_LEFT ? infinity : -infinity);
    return sign *
           (unit * shape(static_cast<Real>(x - shift), static_cast<Real>(x - origin)) + lift);
  }

  Real shape(Real d, Real x) const
  {
    const Real size = std::abs(d);
    switch (form) {
    case Form::ABSOLUTE:
      return size;
    case Form::HUBER:
      return size < 5 ? d * d / 10 : size - Real(2.5);
    case Form::FLAT_BOTTOM:
      return std::max<Real>(size - 7, 0);
    case Form::STAIRS:
      return size + std::abs(d - 3) + 2 * std::max<Real>(d - 8, 0);
    case Form::SQUARE:
      return d * d;
    case Form::LINE:
      return static_cast<Real>(shift % 7) * (x - 9) - static_cast<Real>(shift % 5) * x;
    case Form::TENT:
      return -size;
    case Form::ROOT:
      return std::sqrt(x + static_cast<Real>(std::abs(shift - origin)));
    case Form::LOGARITHM:
      break;
    }
    return std::log(x + 1 + static_cast<Real>(std::abs(shift - origin)));
  }

  Form form;
  Tail tail;
  X origin;
  X shift;
  X reach;
  Real unit;
  Real lift;
  Real sign; // -1 turns it over, for an upper envelope
};

// One family, on 89 x or on as many that are spread over a huge range.
template <class Real>
class Family
{
public:
  Family(int seed, Real sign) : random(seed), m_form(static_cast<Form>(seed % forms)), m_sign(sign)
  {
    const bool is_convex = m_form <= Form::SQUARE;
    m_tails = {Tail::NONE};
    if (is_convex && random.one_in(2))
      m_tails =
          random.pick<std::vector<Tail>>({{Tail::FAR},
                                          {Tail::LEFT},
                                          {Tail::RIGHT},
                                          {Tail::LEFT, Tail::LEFT, Tail::LEFT, Tail::EVERYWHERE},
                                          {Tail::RIGHT, Tail::RIGHT, Tail::EVERYWHERE}});
    else if (m_form == Form::TENT && random.one_in(2))
      m_tails = random.pick<std::vector<Tail>>(
          {{Tail::BEST_LEFT},
           {Tail::BEST_RIGHT},
           {Tail::BEST_LEFT, Tail::BEST_LEFT, Tail::BEST_EVERYWHERE}});
    m_step = random.pick<X>({1, 1, 1, 1000, X{1} << 40});
    from = random.pick<X>({0, -40, X{1} << 60});
    to = from + 88 * m_step;
    // For ARM, g++ 12 miscompiles a list of constants that -frounding-math keeps it from narrowing.
    m_unit = Real(random.pick<long double>({0.1L, 0.1L, 1.0L / 3, 1e-9L, 1}));
    m_offset = Real(random.pick<long double>({0, 0, 0, 1000.1L, -1e5L})) * m_unit;
    m_lifts = random.pick<int>({1, 10, 10, 100});
    is_exact =
        m_unit == 1 && m_offset == 0 && m_step == 1 && m_form != Form::HUBER && m_form < Form::ROOT;
  }

  Cost<Real> draw()
  {
    const X shift = from + m_step * random.between(-4, 92);
    const Real lift = m_offset + m_unit * static_cast<Real>(m_step * random.between(0, m_lifts));
    return {m_form, random.pick(m_tails), from, shift, 60 * m_step, m_unit, lift, m_sign};
  }

  std::vector<X> abscissae()
  {
    std::vector<X> xs;
    for (X x = from; x <= to; x += m_step)
      xs.push_back(m_step == 1 || x == to || random.one_in(2)
                       ? x
                       : x + static_cast<X>(random.below(static_cast<std::size_t>(m_step))));
    return xs;
  }

  Random random;
  X from;
  X to;
  bool is_exact;

private:
  Form m_form;
  Real m_sign;
  std::vector<Tail> m_tails;
  X m_step;
  Real m_unit;
  Real m_offset;
  int m_lifts;
};

template <class Envelope>
class Run
{
  using Real = typename Envelope::Traits_2::Value;
  using Handle = typename Envelope::Curve_handle;
  static constexpr Real sign =
      std::is_same_v<typename Envelope::Side_tag, CGAL::Lower_envelope_tag> ? 1 : -1;

public:
  explicit Run(int seed)
      : m_family(seed, sign), m_traits(m_family.from, m_family.to), m_envelope(&m_traits)
  {
  }

  // What went wrong first, or nothing.
  std::string fault(int steps, int check_every)
  {
    for (int step = 1; step <= steps; ++step) {
      update(2 * step < steps);
      if (step % check_every != 0 || m_held.empty())
        continue;
      if (const std::string fault = check(); !fault.empty())
        return fault + " after step " + std::to_string(step);
    }
    return {};
  }

  // In units of the last place of the greatest value so far.
  Real worst_error = 0;

private:
  Cost<Real> draw()
  {
    const Cost<Real> f = m_family.draw();
    for (const X x : {m_family.from, std::clamp(f.shift, m_family.from, m_family.to), m_family.to})
      if (std::isfinite(f(x)))
        m_last_place =
            std::max(m_last_place, std::abs(f(x)) * std::numeric_limits<Real>::epsilon());
    return f;
  }

  void update(bool grows)
  {
    Random& random = m_family.random;
    const auto victim =
        m_held.begin() + static_cast<std::ptrdiff_t>(random.below(m_held.size() + 1));
    if (random.one_in(25)) {
      std::vector<Cost<Real>> batch(random.below(grows ? 20 : 4));
      std::generate(batch.begin(), batch.end(), [this] { return draw(); });
      m_envelope.insert(batch.begin(), batch.end(), std::back_inserter(m_held));
    } else if (victim == m_held.end() || random.one_in(4) != grows) {
      m_held.push_back(m_envelope.insert(draw()));
    } else if (random.one_in(4)) {
      m_envelope.replace(*victim, draw());
      std::rotate(victim, victim + 1, m_held.end());
    } else {
      const Handle h =
          random.one_in(2) ? *victim : m_envelope.locate(random.pick(m_family.abscissae()));
      m_envelope.remove(h);
      m_held.erase(std::find(m_held.begin(), m_held.end(), h));
    }
  }

  std::string check()
  {
    if (!m_envelope.is_valid())
      return "is_valid() is false";
    std::vector<Handle> listed = m_held; // they are in order of age
    const auto ends = [this](const Handle& h) {
      return std::pair(sign * (*h)(m_family.from), sign * (*h)(m_family.to));
    };
    std::stable_sort(listed.begin(), listed.end(),
                     [&](const Handle& a, const Handle& b) { return ends(a) < ends(b); });
    const bool is_finite = std::all_of(listed.begin(), listed.end(),
                                       [](const Handle& h) { return h->tail == Tail::NONE; });
    const auto all = m_envelope.curve_handles();
    if (!std::equal(listed.begin(), listed.end(), all.begin(), all.end(),
                    [&](const Handle& a, const Handle& b) {
                      return is_finite ? a == b : ends(a) == ends(b);
                    }))
      return "curves() is out of order";

    const auto edges = m_envelope.edges();
    auto edge = edges.begin();
    for (const X x : m_family.abscissae()) {
      const std::string place = " at x = " + std::to_string(x);
      const Handle best =
          *std::min_element(listed.begin(), listed.end(), [&](const Handle& a, const Handle& b) {
            return sign * (*a)(x) < sign * (*b)(x);
          });
      const Handle found = m_envelope.locate(x);
      if ((*found)(x) != (*best)(x))
        worst_error = std::max(worst_error, std::abs((*found)(x) - (*best)(x)) / m_last_place);
      if (worst_error > (m_family.is_exact ? 0 : 16))
        return "a value is wrong" + place;
      if (m_family.is_exact &&
          (is_finite ? found != best : std::isfinite((*best)(x)) && ends(found) != ends(best)))
        return "the rule for ties is broken" + place;
      while (edge->target().x() < x)
        ++edge;
      if (edge->handle() != found || !m_envelope.is_on_envelope(found))
        return "edges() and locate() disagree" + place;
      std::vector<Handle> tied;
      m_envelope.locate_all(x, std::back_inserter(tied));
      const auto ties = [&](const Handle& h) { return (*h)(x) == (*found)(x); };
      if (std::count(tied.begin(), tied.end(), found) != 1 ||
          !std::all_of(tied.begin(), tied.end(), ties) ||
          (m_family.is_exact &&
           std::count_if(listed.begin(), listed.end(), ties) != tied.end() - tied.begin()))
        return "locate_all() is wrong" + place;
      if (x % 4 == 0 && !are_best_three(x))
        return "best_curves() is wrong" + place;
    }
    return {};
  }

  bool are_best_three(X x) const
  {
    std::vector<Real> values;
    for (const Handle& h : m_held)
      values.push_back(sign * (*h)(x));
    std::sort(values.begin(), values.end());
    values.resize(std::min<std::size_t>(values.size(), 3));
    std::vector<Handle> found;
    m_envelope.best_curves(x, 3, std::back_inserter(found));
    return std::equal(
        found.begin(), found.end(), values.begin(), values.end(),
        [&](const Handle& h, Real y) { return sign * (*h)(x) <= y + 16 * m_last_place; });
  }

  Family<Real> m_family;
  typename Envelope::Traits_2 m_traits;
  Envelope m_envelope;
  std::vector<Handle> m_held;
  Real m_last_place = 0;
};

} // namespace test::costs_of_x

#endif // DYNAMIC_ENVELOPE_2_TEST_FUNCTIONS_COST_FAMILIES_H
