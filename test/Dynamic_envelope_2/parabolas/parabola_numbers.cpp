// SPDX-License-Identifier: GPL-3.0-or-later

// Parabolas whose coefficients are huge, tiny or a last bit apart, and the numbers that come back.

#include "Brute_parabolas.h"
#include "support/Random.h"
#include "support/catch.h"
#include "support/family.h"
#include "support/nearest.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Env_parabola_traits_2.h>

#include <cfenv>
#include <cmath>
#include <cstdint>
#include <limits>

namespace test::parabola_numbers_tests {

namespace {

Q exact(double x) { return x; }
Q exact(std::int64_t x) { return CGAL::Gmpz(std::to_string(x)); }

template <class NT>
Shape shape_of(const CGAL::Env_parabola_2<NT>& f)
{
  const auto end = [](const std::optional<NT>& x) {
    return x ? std::optional(exact(*x)) : std::nullopt;
  };
  Shape shape = Shape::line(exact(f.b()), exact(f.c()));
  shape.c[2] = exact(f.a());
  return shape.over(end(f.from()), end(f.to()));
}

bool is_nearest(double found, const Q& x) { return found == nearest_by_mpfr<double>(x); }

double extreme_double(Random& random)
{
  const std::vector<double> sizes{0,         1,        0x1p-1074,
                                  0x1p-1022, 0x1p-537, 0x1p+512,
                                  0x1p+1000, 0.1,      std::numeric_limits<double>::max()};
  const double size = random.pick(sizes);
  return (random.one_in(2) ? size : std::nextafter(size, 1)) * (random.one_in(2) ? 1 : -1);
}

std::int64_t extreme_integer(Random& random)
{
  constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
  const std::vector<std::int64_t> sizes{2, std::int64_t{1} << 32, (std::int64_t{1} << 53) + 2,
                                        most};
  const std::int64_t size = random.pick(sizes) - random.between(0, 2);
  return random.one_in(2) ? size : -size - 1;
}

// Tenths make curves that would touch or be concurrent, had they not been rounded.
double tenths(Random& random) { return 0.1 * random.between(-3, 3); }

template <class NT>
CGAL::Env_parabola_2<NT> random_curve(Random& random, NT (*draw)(Random&))
{
  const std::array x{draw(random), draw(random), draw(random), draw(random), draw(random)};
  if (random.one_in(2) || x[3] == x[4])
    return {x[0], x[1], x[2]};
  return {x[0], x[1], x[2], std::min(x[3], x[4]), std::max(x[3], x[4])};
}

template <int exponent>
double far_apex(Random& random)
{
  return (1 << exponent) + 0.01 * random.between(0, 999);
}

CGAL::Env_parabola_2<double> squared_distance(Random& random, double (*draw)(Random&))
{
  const double a = 0.1 * random.between(5, 15);
  const double x = draw(random);
  return {a, -2 * a * x, a * x * x};
}

template <class NT>
void check_against_brute_force(NT (*draw)(Random&), int rounds,
                               CGAL::Env_parabola_2<NT> (*make)(Random&,
                                                                NT (*)(Random&)) = random_curve<NT>)
{
  using Envelope = CGAL::Dynamic_curve_envelope_2<CGAL::Env_parabola_traits_2<NT>>;
  Random random(1);
  for (int round = 0; round < rounds; ++round) {
    Envelope envelope;
    std::vector<typename Envelope::Curve_handle> handles;
    while (handles.size() < 6)
      handles.push_back(envelope.insert(make(random, draw)));
    envelope.remove(handles[2]);
    handles.erase(handles.begin() + 2);
    std::vector<Shape> shapes;
    for (const auto h : handles)
      shapes.push_back(shape_of(*h));
    CAPTURE(round);

    const std::vector<Brute_edge> expected = brute_edges(shapes);
    auto next = expected.begin();
    for (const auto& edge : envelope.edges()) {
      if (!edge.left().is_unbounded() && !edge.right().is_unbounded() &&
          edge.source().x() == edge.target().x())
        continue;
      REQUIRE(next != expected.end());
      REQUIRE(edge.handle() == handles[next->curve]);
      REQUIRE(edge.left().is_unbounded() == !next->from);
      REQUIRE(edge.right().is_unbounded() == !next->to);
      if (next->from)
        REQUIRE(is_nearest(edge.source().template x_as<double>(), *next->from));
      if (next->to) {
        REQUIRE(is_nearest(CGAL::to_double(edge.target().x()), *next->to));
        // An irrational x is only known closely, and its height can be just halfway between doubles.
        const Q y = shapes[next->curve].at(*next->to).y;
        const Q doubt(1, CGAL::Gmpz(1) << 2000);
        const double found = CGAL::to_double(edge.target().y());
        REQUIRE((is_nearest(found, y - doubt) || is_nearest(found, y + doubt)));
        REQUIRE(edge.target().template y_as<double>() == found);
      }
      ++next;
    }
    REQUIRE(next == expected.end());

    for (int query = 0; query < 4; ++query) {
      const NT x = draw(random);
      const auto best = lowest_at(shapes, exact(x));
      const auto found = envelope.locate(x);
      REQUIRE(bool(found) == best.has_value());
      if (best) {
        const Q y = shapes[*best].at(exact(x)).y;
        REQUIRE(found->value_at(x) == to_number(y));
        REQUIRE(is_nearest(found->template value_as<double>(x), y));
      }
    }
  }
}

} // namespace

TEST_CASE("parabolas with extreme doubles") { check_against_brute_force(extreme_double, 40); }

TEST_CASE("parabolas with extreme 64-bit integers")
{
  check_against_brute_force(extreme_integer, 60);
}

TEST_CASE("parabolas that are degenerate but for rounding")
{
  check_against_brute_force(tenths, 80);
}

TEST_CASE("parabolas whose terms cancel far from the origin")
{
  check_against_brute_force(far_apex<10>, 15, squared_distance);
  check_against_brute_force(far_apex<22>, 15, squared_distance);
}

TEST_CASE("the height of a parabola is rounded once")
{
  Random random(2);
  const auto real = [&] {
    const int bits = random.pick(std::vector{3, 27, 53});
    return std::ldexp(static_cast<double>(random.bits() >> (64 - bits)),
                      random.between(-3, 3) - bits);
  };
  for (int round = 0; round < 3000; ++round) {
    const std::array u{real(), real(), real()};
    // A squared distance cancels near its apex.
    const CGAL::Env_parabola_2<double> f(u[0], -2 * u[0] * u[1], u[0] * u[1] * u[1]);
    const double x = u[1] + std::ldexp(u[2], -random.between(0, 40));
    std::fesetround(round % 10 == 0 ? FE_UPWARD : FE_TONEAREST);
    const auto found = f.value_as<double>(x);
    std::fesetround(FE_TONEAREST);
    CAPTURE(round);
    REQUIRE(is_nearest(found, shape_of(f).at(x).y));
  }
}

TEST_CASE("a crossing of nearly straight parabolas keeps its digits")
{
  using Traits = CGAL::Env_parabola_traits_2<double>;
  CGAL::Dynamic_curve_envelope_2<Traits> envelope;
  envelope.insert({1e-30, 1, -1});
  envelope.insert({0, 0, 0});
  const auto x = envelope.edges().back().source().x();
  CHECK(CGAL::to_double(x) == 1);
  CHECK(x < 1);
  CHECK(0.5 < x);
  CHECK(CGAL::sign(x) == CGAL::POSITIVE);
  CHECK(CGAL::to_interval(x).first < 1);
  CHECK(CGAL::to_interval(x).second >= 1);
}

} // namespace test::parabola_numbers_tests
