// SPDX-License-Identifier: GPL-3.0-or-later

// The bounds on the costs of regions and hulls, counted in multiplications.

#include "support/Random.h"
#include "support/catch.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>

#include <boost/operators.hpp>

#include <limits>
#include <map>

namespace test::region_counts_tests {

long products = 0;

// A rational number that counts its products. No filter can see its value, so every predicate is
// computed in full.
struct Counted : boost::ordered_field_operators<Counted>
{
  Counted(int x = 0) : value(x) {}

  Counted& operator+=(const Counted& y) { return *this = of(value + y.value); }
  Counted& operator-=(const Counted& y) { return *this = of(value - y.value); }
  Counted& operator/=(const Counted& y) { return *this = of(value / y.value); }
  Counted& operator*=(const Counted& y)
  {
    ++products;
    value *= y.value;
    return *this;
  }
  Counted operator-() const { return of(-value); }
  friend bool operator<(const Counted& x, const Counted& y) { return x.value < y.value; }
  friend bool operator==(const Counted& x, const Counted& y) { return x.value == y.value; }

  static Counted of(const CGAL::Exact_rational& x)
  {
    Counted number;
    number.value = x;
    return number;
  }

  CGAL::Exact_rational value;
};

} // namespace test::region_counts_tests

template <>
class CGAL::Algebraic_structure_traits<test::region_counts_tests::Counted>
    : public Algebraic_structure_traits_base<test::region_counts_tests::Counted, Field_tag>
{
};

template <>
class CGAL::Real_embeddable_traits<test::region_counts_tests::Counted>
    : public INTERN_RET::Real_embeddable_traits_base<test::region_counts_tests::Counted, Tag_true>
{
public:
  struct To_interval
  {
    using result_type = std::pair<double, double>;
    result_type operator()(const Type& /*x*/) const
    {
      return {-std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    }
  };
};

namespace test::region_counts_tests {
namespace {

using Kernel = CGAL::Simple_cartesian<Counted>;

// The most products that each kind of call has taken.
struct Worst
{
  template <class Action>
  void note(const std::string& name, const Action& action)
  {
    const long before = products;
    action();
    of[name] = std::max(of[name], products - before);
  }

  std::map<std::string, long> of;
};

// Tangents of two parabolas that face each other, all of which have an edge.
Worst region_costs(int n)
{
  const int reach = n / 4;
  std::vector<Kernel::Line_2> lines;
  for (int t = -reach; t < reach; ++t)
    for (const int up : {-1, 1})
      lines.emplace_back(-2 * t, up, t * t + reach * reach);
  CGAL::Dynamic_halfplane_intersection_2<Kernel> region;
  std::vector<decltype(region)::Halfplane_handle> held;
  region.insert(lines.begin(), lines.end(), std::back_inserter(held));
  Random random(1);
  Worst worst;
  for (int round = 0; round < 24; ++round) {
    // The first and the last lines make the ends of the region, which must then be found again.
    const std::size_t k = round < 2 ? round * (held.size() - 1) : random.below(held.size());
    worst.note("remove", [&] { region.remove(held[k]); });
    worst.note("insert", [&] { held[k] = region.insert(lines[k]); });
    const int t = random.between(-reach, reach);
    const Kernel::Point_2 below(t, t * t - reach * reach - 5);
    worst.note("bounded_side", [&] { region.bounded_side(below); });
    worst.note("nearest_point", [&] { region.nearest_point(below); });
    worst.note("minimize", [&] { region.minimize({-2 * t, 1}).value(); });
  }
  return worst;
}

Worst hull_costs(int n)
{
  std::vector<Kernel::Point_2> points;
  for (int t = -n / 2; t < n / 2; ++t)
    points.emplace_back(t, t * t);
  const CGAL::Dynamic_convex_hull_2<Kernel> hull(points.begin(), points.end());
  Random random(2);
  Worst worst;
  for (int round = 0; round < 24; ++round) {
    const int t = random.between(-n, n);
    const Kernel::Point_2 below(t, round % 2 == 0 ? t * t - 5 : -5);
    worst.note("nearest_point", [&] { hull.nearest_point(below); });
    worst.note("tangents", [&] { hull.tangents(below); });
  }
  return worst;
}

// From 2^5 to 2^11 elements, log n grows 2.2-fold, its square 4.8-fold, and n 64-fold.
void check_growth(Worst (*costs)(int))
{
  const Worst large = costs(1 << 11);
  for (const auto& [name, small] : costs(1 << 5).of) {
    const std::string call = name;
    CAPTURE(call);
    CHECK(large.of.at(call) > small);
    CHECK(large.of.at(call) < small * (call == "insert" || call == "remove" ? 8 : 3.5));
  }
}

TEST_CASE("a region's searches grow as log n, and its updates as log^2 n")
{
  check_growth(region_costs);
}

TEST_CASE("a hull's searches grow as log n") { check_growth(hull_costs); }

TEST_CASE("listing and measuring a hull cost nothing for its inner points")
{
  const auto costs = [](int inner) {
    Random random(3);
    CGAL::Dynamic_convex_hull_2<Kernel> hull;
    for (int t = -10; t <= 10; ++t)
      hull.insert({1000 * t, 1000 * t * t});
    for (int k = 0; k < inner; ++k)
      hull.insert({random.between(-9000, 9000), random.between(82000, 99000)});
    Worst worst;
    worst.note("edges", [&] { CHECK(hull.edges().size() == 21); });
    worst.note("area", [&] { CHECK(hull.area() == 1330000000); });
    return worst.of;
  };
  const auto alone = costs(0);
  CHECK(alone.at("edges") == 0);
  CHECK(costs(300) == alone);
}

} // namespace
} // namespace test::region_counts_tests
