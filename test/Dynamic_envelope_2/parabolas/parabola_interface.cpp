// SPDX-License-Identifier: GPL-3.0-or-later

// What a user of Env_parabola_traits_2 types, with answers that can be worked out on paper.

#include "support/Picture.h"
#include "support/catch.h"
#include "support/refusal.h"

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/CORE_Expr.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>
#include <CGAL/Env_parabola_traits_2.h>
#include <CGAL/Envelope_diagram_1.h>
#include <CGAL/Gmpz.h>
#include <CGAL/check_dynamic_envelope_traits_2.h>
#include <CGAL/envelope_2.h>

#include <boost/lexical_cast.hpp>

#include <cmath>
#include <cstdint>
#include <sstream>

namespace test::parabola_interface_tests {

namespace {

using Traits = CGAL::Env_parabola_traits_2<double>;
using Parabola = Traits::Curve_2;
using Point = Traits::Point_2;
using Envelope = CGAL::Dynamic_curve_envelope_2<Traits>;
using Integer_parabola = CGAL::Env_parabola_2<std::int64_t>;

template <class T>
std::string text(const T& value)
{
  std::ostringstream os;
  os << value;
  return os.str();
}

struct Rounding_traits : Traits
{
  static auto bound_x_2_object()
  {
    return [](const Point& p) {
      const double x = std::floor(p.x_as<double>());
      return std::pair(x, x);
    };
  }
};

// Forgets that a parabola can turn between the two ends.
struct Apexless_traits : Traits
{
  static auto bound_y_2_object()
  {
    return [](const Parabola& f, double from, double to) {
      if (std::isinf(from) || std::isinf(to))
        return Bound_y_2()(f, from, to);
      const auto left = Bound_y_2()({f.a(), f.b(), f.c()}, from, from);
      const auto right = Bound_y_2()({f.a(), f.b(), f.c()}, to, to);
      return std::pair(std::min(left.first, right.first), std::max(left.second, right.second));
    };
  }
};

// Looks at the two ends only, which would do for lines.
struct Careless_traits : Traits
{
  auto compare_y_between_2_object() const
  {
    return [](const Parabola& f, const Parabola& g, const Point* from, const Point* to) {
      const auto order_at = [&](const Point* p) {
        return p == nullptr ? CGAL::EQUAL : Compare_y_at_x_2()(f.point_at_x(*p), g);
      };
      return order_at(from) == order_at(to) ? order_at(from) : CGAL::EQUAL;
    };
  }
};

} // namespace

TEST_CASE("a parabola refuses numbers that make no curve")
{
  CHECK(refusal([] { Parabola(NAN, 0, 0); }) == Cause::NOT_FINITE);
  CHECK(refusal([] { Parabola(0, INFINITY, 0); }) == Cause::NOT_FINITE);
  CHECK(refusal([] { Parabola(0, 0, -INFINITY, 0, 1); }) == Cause::NOT_FINITE);
  CHECK(refusal([] { Parabola(1, 0, 0, NAN, 1); }) == Cause::NOT_FINITE);
  CHECK(refusal([] { Parabola(1, 0, 0, 2, 1); }) == Cause::OUT_OF_ORDER);
  CHECK(refusal([] { Parabola(1, 0, 0, INFINITY, INFINITY); }) == Cause::OUT_OF_ORDER);
  CHECK(refusal([] { Parabola(1, 0, 0, 0, -INFINITY); }) == Cause::OUT_OF_ORDER);
  CHECK(refusal([] { Parabola((1LL << 53) + 1, 0, 0); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([] { Integer_parabola(1, 0, 0, 0.5, 1); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([] { Point(NAN, 0); }) == Cause::NOT_FINITE);
  CHECK(refusal([] { Parabola().value_as<double>(NAN); }) == Cause::NOT_FINITE);
  STATIC_REQUIRE(!std::is_constructible_v<Integer_parabola, double, int, int>);
}

TEST_CASE("an infinite end of a parabola is no end")
{
  CHECK(Parabola(1, 2, 3, -INFINITY, INFINITY) == Parabola(1, 2, 3));
  const Integer_parabola ray(1, 2, 3, 4, INFINITY);
  CHECK(ray.from() == 4);
  CHECK(!ray.to());
  CHECK(Integer_parabola(1, 2, 3, ray.from(), std::nullopt) == ray);
  CHECK(text(ray) == "1 2 3 4 inf");
  CHECK(text(Parabola(0.5, 2, 3)) == "0.5 2 3");
}

TEST_CASE("a parabola on a range of one point counts there only")
{
  Envelope envelope{{1, 0, 0}, {0, 0, 9, 2, 2}};
  const auto dot = envelope.insert({1, 0, -3, 2, 2});
  CHECK(envelope.locate(2) == dot);
  CHECK(envelope.value_at(2) == 1);
  CHECK(envelope.value_at(2.5) == 6.25);
  CHECK(envelope.edges().size() == 3);
  envelope.remove(dot);
  CHECK(envelope.edges().size() == 1);
  CHECK(refusal([] {
          CGAL::Dynamic_envelope_2<Traits>().insert({1, 0, 0, 2, 2});
        }) == Cause::VERTICAL_CURVE);
}

TEMPLATE_TEST_CASE("all envelope classes give values and rank parabolas", "", Envelope,
                   CGAL::Dynamic_envelope_2<Traits>,
                   CGAL::Dynamic_pseudo_segment_envelope_2<Traits>)
{
  TestType envelope;
  std::vector<typename TestType::Curve_handle> handles;
  for (const int apex : {0, 3, 4})
    handles.push_back(envelope.insert({1, -2 * apex, apex * apex}));
  CHECK(envelope.value_at(2.5) == 0.25);
  CHECK(envelope.template value_as<double>(0.5) == 0.25);
  CHECK(envelope.template value_as<int>(9) == 25);
  CHECK(refusal([&] { envelope.template value_as<int>(0.5); }) == Cause::INEXACT_NUMBER);
  std::vector<typename TestType::Curve_handle> best;
  envelope.best_curves(2.5, 2, std::back_inserter(best));
  CHECK(best == std::vector{handles[1], handles[2]});
  CHECK(envelope.edges().front().right().template x_as<double>() == 1.5);
  CHECK(text(envelope.edges().front()) == "1 0 0 from UNBOUNDED to VERTEX(1.5 2.25)");
}

TEST_CASE("an edge of a parabola ends on its own curve at a jump and where it is clipped")
{
  const Envelope steps{{1, 0, 0}, {0, 0, -1, 3, 4}};
  CHECK(steps.edges()[0].target() == Point(3, 9));
  CHECK(steps.edges()[1].source() == Point(3, -1));
  CHECK(steps.edges(-2, 1).front().source() == Point(-2, 4));

  const Envelope cup{{1, 0, 0}, {0, 0, 2}};
  const Point root = cup.edges().back().source();
  CHECK(root.x_as<double>() == std::sqrt(2.0));
  CHECK(root.x_as<float>() == std::sqrt(2.0F));
  CHECK(root.y_as<int>() == 2);
  CHECK(refusal([&] { root.x_as<int>(); }) == Cause::INEXACT_NUMBER);

  const Envelope other{{3, 2, 0}};
  const Point clipped = other.edges(Point(0, 0), root).front().target();
  CHECK(clipped.x() == root.x());
  CHECK(clipped.y().exact() == 6 + 2 * root.x().exact());
}

// As the reference of Env_parabola_coordinate::exact() shows it.
TEST_CASE("vertices with different roots are subtracted exactly in CORE's numbers")
{
  const auto real = [](const auto& coordinate) {
    const auto part = [](const auto& rational) {
      return CORE::Expr(CORE::BigRat(boost::lexical_cast<std::string>(rational)));
    };
    const auto& x = coordinate.exact();
    return part(x.a0()) + part(x.a1()) * CGAL::sqrt(part(x.root()));
  };
  const Envelope envelope{{1, 0, 0}, {0, 0, 2, -9, 0}, {0, 0, 3, 0, 9}};
  const auto edges = envelope.edges(-5, 5);
  const auto edge = edges[1];
  const CORE::Expr length = real(edge.target().x()) - real(edge.source().x());
  CHECK(length == CGAL::sqrt(CORE::Expr(2)) + CGAL::sqrt(CORE::Expr(3)));
  CHECK(real(edges.back().target().x()) == 5);
}

TEST_CASE("a crossing of parabolas is an exact integer where it is one")
{
  constexpr std::int64_t large = (std::int64_t{1} << 62) + 1;
  const CGAL::Dynamic_curve_envelope_2<CGAL::Env_parabola_traits_2<std::int64_t>> envelope{
      {1, -large, 0}, {0, 0, 0}};
  CHECK(envelope.edges().back().left().x_as<std::int64_t>() == large);
  CHECK(refusal([&] { envelope.edges().back().left().x_as<int>(); }) == Cause::INEXACT_NUMBER);
  CHECK(envelope.value_as<std::int64_t>(1) == 1 - large);
  CHECK(refusal([&] { envelope.value_as<std::int64_t>(3); }) == Cause::INEXACT_NUMBER);
}

TEMPLATE_TEST_CASE("parabolas over other number types", "", float, long double, unsigned char,
                   std::uint64_t, CGAL::Gmpz, CGAL::Exact_rational)
{
  using Own = CGAL::Env_parabola_traits_2<TestType>;
  using Own_point = typename Own::Point_2;
  const Own traits;
  const auto crossings = [&](const typename Own::Curve_2& f, const typename Own::Curve_2& g) {
    std::vector<Own_point> points;
    const auto take = [&]([[maybe_unused]] const auto& found) {
      if constexpr (!std::is_same_v<decltype(found), const typename Own::Curve_2&>)
        points.push_back(found.first);
    };
    traits.intersect_2_object()(f, g, CGAL::internal::envelope::unwrapping(take));
    return points;
  };
  const std::vector<Own_point> roots = crossings({1, 0, 0}, {0, 0, 2});
  CHECK(roots.at(1).x() == crossings({3, 0, 0, 0, 9}, {0, 0, 6}).at(0).x());
  CHECK(traits.compare_y_at_x_2_object()(roots.at(1), {0, 1, 0}) == CGAL::LARGER);
  CHECK(CGAL::to_double(roots.at(0).x()) == -std::sqrt(2.0));
  CHECK(crossings({1, 0, 9}, {0, 6, 0}) == std::vector{Own_point(3, 18)});
  CHECK(crossings({1, 2, 0}, {1, 0, 6}) == std::vector{Own_point(3, 15)});
  CHECK(typename Own::Curve_2(1, 2, 3).template value_as<double>(0.5) == 4.25);
}

TEST_CASE("a parabola is its own x-monotone piece")
{
  const std::vector<Parabola> curves{{1, 0, 0}, {0, 0, 4}};
  CGAL::Envelope_diagram_1<Traits> diagram;
  CGAL::lower_envelope_2(curves.begin(), curves.end(), diagram);
  CHECK(diagram.leftmost()->right()->point() == Point(-2, 4));
  Envelope envelope;
  CHECK(*envelope.insert_curve(curves[0]).at(0) == curves[0]);
}

TEST_CASE("parabolas that are apart are not intersected")
{
  const auto order = [](const Parabola& f, const Parabola& g, const Point& from, const Point& to) {
    return Traits().compare_y_between_2_object()(f, g, &from, &to);
  };
  const Parabola cup(1, 0, 0);
  CHECK(order(cup, {0, 0, 4}, {-1, 0}, {1, 0}) == CGAL::SMALLER);
  CHECK(order(cup, {0, 0, 4}, {3, 0}, {5, 0}) == CGAL::LARGER);
  CHECK(order(cup, {0, 0, 4}, {-5, 0}, {-3, 0}) == CGAL::LARGER);
  CHECK(order(cup, {0, 0, -1}, {-3, 0}, {3, 0}) == CGAL::LARGER);
  CHECK(order(cup, {0, 0, 4}, {-3, 0}, {3, 0}) == CGAL::EQUAL);
  CHECK(order(cup, {0, 0, 4}, {2, 0}, {3, 0}) == CGAL::EQUAL);
  CHECK(order(cup, {0, 0, 0}, {-3, 0}, {3, 0}) == CGAL::EQUAL);
  STATIC_REQUIRE(std::is_trivially_copyable_v<Point>);
}

TEST_CASE("parabolas carry data")
{
  using Named = CGAL::Arr_curve_data_traits_2<Traits, char>;
  CGAL::Dynamic_curve_envelope_2<Named> envelope;
  envelope.insert({{1, 0, 0}, 'p'});
  envelope.insert({{0, 0, 2}, 'q'});
  std::string names;
  for (const auto& edge : envelope.edges())
    names += edge.curve().data();
  CHECK(names == "qpq");
  CHECK(envelope.locate(1)->data() == 'p');
}

TEST_CASE("parabolas are drawn as parabolas")
{
  CGAL::Envelope_svg_options<Envelope::Curve_handle> options;
  options.view = CGAL::Bbox_2(-1, -1, 1, 2);
  const std::vector<Pixel> path = Picture(Envelope{{1, 0, 0}}, options).paths("edge").at(0);
  REQUIRE(path.size() > 20);
  const Pixel apex = path[path.size() / 2];
  for (const Pixel& p : path) {
    const double x = (p[0] - apex[0]) / (path.back()[0] - apex[0]);
    CHECK(std::abs((p[1] - apex[1]) / (path.back()[1] - apex[1]) - x * x) < 0.01);
  }
}

TEST_CASE("the checker holds the optional filters against the other functors")
{
  const std::vector<Parabola> sample{{1, 0, 0},         {0, 0, 2},       {0, 0, 0, -3, 0},
                                     {-1, 0, 4, -3, 3}, {1, 0, 0, 0, 2}, {2, 1, 0, 1, INFINITY}};
  CHECK(!CGAL::check_dynamic_envelope_traits_2<Envelope>(sample.begin(), sample.end()));
  const auto fault =
      CGAL::check_dynamic_envelope_traits_2<CGAL::Dynamic_curve_envelope_2<Careless_traits>>(
          sample.begin(), sample.end());
  REQUIRE(fault);
  CHECK(fault->functor == "Compare_y_between_2");
  const auto other =
      CGAL::check_dynamic_envelope_traits_2<CGAL::Dynamic_curve_envelope_2<Rounding_traits>>(
          sample.begin(), sample.end());
  REQUIRE(other);
  CHECK(other->functor == "Bound_x_2");
  const auto third =
      CGAL::check_dynamic_envelope_traits_2<CGAL::Dynamic_curve_envelope_2<Apexless_traits>>(
          sample.begin(), sample.end());
  REQUIRE(third);
  CHECK(third->functor == "Bound_y_2");
}

TEMPLATE_TEST_CASE("a crossing of lines goes into a pair with either type of multiplicity", "",
                   unsigned, std::size_t)
{
  using Lines = CGAL::Env_line_traits_2<double>;
  using Crossing = std::pair<Lines::Exact_point_2, TestType>;
  STATIC_REQUIRE(std::is_same_v<Lines::Multiplicity, std::size_t>);
  std::vector<std::variant<Crossing, Lines::Curve_2>> standard;
  std::vector<boost::variant<Crossing, Lines::Curve_2>> older;
  Lines().intersect_2_object()({1, 0}, {0, 2}, std::back_inserter(standard));
  Lines().intersect_2_object()({1, 0}, {0, 2}, std::back_inserter(older));
  CHECK(std::get<Crossing>(standard.at(0)) == Crossing({2, 2}, 1));
  CHECK(boost::get<Crossing>(older.at(0)) == Crossing({2, 2}, 1));
}

TEST_CASE("a parabola prints and compares with its range")
{
  const auto text = [](const Parabola& curve) {
    std::ostringstream os;
    os << curve;
    return os.str();
  };
  CHECK(text({1, 2, 3}) == "1 2 3");
  CHECK(text({1, 2, 3, -INFINITY, 5}) == "1 2 3 -inf 5");
  CHECK(text({1, 2, 3, 4, 5}) == "1 2 3 4 5");
  CHECK(Parabola(1, 2, 3, 4, 5) != Parabola(1, 2, 3, 4, 6));
}

} // namespace test::parabola_interface_tests
