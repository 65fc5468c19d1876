// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Archetype.h"
#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/refusal.h"
#include "support/stocks.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>
#include <CGAL/check_dynamic_envelope_traits_2.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace test::checker_tests {

namespace {

// Passes on the functors of `Base`, but lets the named one lie.
template <class Base>
struct Liar : Base
{
  explicit Liar(std::string functor) : Base(&meter), lies_in(std::move(functor)) {}

  template <class Functor>
  auto flipped(const char* name, Functor functor) const
  {
    return [functor, lies = lies_in == name](const auto&... arguments) {
      return lies ? -functor(arguments...) : functor(arguments...);
    };
  }

  auto compare_x_2_object() const { return flipped("Compare_x_2", Base::compare_x_2_object()); }
  auto compare_y_at_x_right_2_object() const
  {
    return flipped("Compare_y_at_x_right_2", Base::compare_y_at_x_right_2_object());
  }

  auto compare_y_at_x_2_object() const
  {
    return [this](const Bare_point& p, const Bare_curve& c) {
      return lies_in == "Compare_y_at_x_2" ? CGAL::LARGER : Base::compare_y_at_x_2_object()(p, c);
    };
  }

  auto intersect_2_object() const
  {
    return [this](const Bare_curve& a, const Bare_curve& b, auto out) {
      if (lies_in == "a wrong point" && a.slope != b.slope)
        *out++ = std::pair(a.at(a.crossing(b) + 1), 1U);
      const bool is_silent = (lies_in == "a missed point" && a.slope == -b.slope) ||
                             (lies_in == "one order" && a.slope < b.slope);
      return is_silent ? out : Base::intersect_2_object()(a, b, out);
    };
  }

  std::string lies_in;
};

struct Unbounded_liar : Liar<Crossing_archetype>
{
  using Liar::Liar;

  auto compare_y_near_boundary_2_object() const
  {
    return flipped("Compare_y_near_boundary_2", Liar::compare_y_near_boundary_2_object());
  }

  auto compare_crossing_2_object() const
  {
    return [this](const auto&... arguments) {
      const CGAL::Comparison_result truth = Liar::compare_crossing_2_object()(arguments...);
      return lies_in == std::to_string(sizeof...(arguments)) + " arguments" ? -truth : truth;
    };
  }
};

template <class Envelope, class Family>
std::optional<CGAL::Envelope_fault> fault_in(const Stock& stock,
                                             const typename Envelope::Traits_2& traits)
{
  std::vector<typename Family::Curve> curves;
  for (std::size_t k = 0; k < std::min<std::size_t>(stock.size(), 16); ++k)
    curves.push_back(Family().curve(stock[k]));
  return CGAL::check_dynamic_envelope_traits_2<Envelope>(curves.begin(), curves.end(), traits);
}

template <class Traits>
std::string blamed(const char* lie, Stock (*make_stock)(Random&))
{
  Random random(1);
  const auto fault = fault_in<CGAL::Dynamic_envelope_2<Traits>, Archetype<Bare_traits>>(
      make_stock(random), Traits(lie));
  return fault ? fault->functor : "nothing";
}

using Strict = CGAL::Dynamic_envelope_2<Polylines::Traits>;
using Lenient = CGAL::Dynamic_pseudo_segment_envelope_2<Polylines::Traits>;

} // namespace

TEST_CASE("the checker names the functor that is wrong")
{
  using Bounded = Liar<Bounded_archetype>;
  CHECK(blamed<Bounded>("", staggered_segments) == "nothing");
  for (const char* functor : {"Compare_x_2", "Compare_y_at_x_2", "Compare_y_at_x_right_2"})
    CHECK(blamed<Bounded>(functor, strip_segments) == functor);

  CHECK(blamed<Unbounded_liar>("", grid_lines) == "nothing");
  CHECK(blamed<Unbounded_liar>("Compare_y_near_boundary_2", grid_lines) ==
        "Compare_y_near_boundary_2");
  for (const char* lie : {"a wrong point", "a missed point", "one order"})
    CHECK(blamed<Unbounded_liar>(lie, grid_lines) == "Intersect_2");
  for (const char* lie : {"3 arguments", "4 arguments"})
    CHECK(blamed<Unbounded_liar>(lie, grid_lines) == "Compare_crossing_2");
}

TEST_CASE("a crossing that Intersect_2 misses is found with the curves exchanged, or refused")
{
  using Bounded = Liar<Bounded_archetype>;
  const std::array<Bare_curve, 2> cross{
      {{Shape::line(1, 0).over(-1, 1), &meter}, {Shape::line(-1, 0).over(-1, 1), &meter}}};
  for (const std::size_t first : {0, 1}) {
    for (const std::string lie : {"one order", "a missed point"}) {
      const Bounded traits(lie);
      CGAL::Dynamic_envelope_2<Bounded> envelope(&traits);
      envelope.insert(cross.at(first));
      CHECK(refusal([&] { envelope.insert(cross.at(1 - first)); }) ==
            (lie == "one order" ? std::nullopt : std::optional(Cause::MISSED_CROSSING)));
      CHECK(envelope.edges().size() == (lie == "one order" ? 2 : 1));
    }
  }
}

TEST_CASE("a vertical curve names the functor that it needs")
{
  const Bounded_archetype traits(&meter);
  CGAL::Dynamic_pseudo_segment_envelope_2<Bounded_archetype> envelope(&traits);
  CHECK_THROWS_WITH(envelope.insert({Shape::line(0, 0).over(1, 1), &meter}),
                    "the curve is vertical, and the traits lack Compare_xy_2");
}

TEST_CASE("the checker warns of traits that round their crossings")
{
  struct Rounding : Liar<Bounded_archetype>
  {
    using Kernel [[maybe_unused]] = CGAL::Exact_predicates_inexact_constructions_kernel;
    using Liar::Liar;
  };
  Random random(1);
  CHECK(fault_in<CGAL::Dynamic_envelope_2<Rounding>, Archetype<Bare_traits>>(strip_segments(random),
                                                                             Rounding(""))
            .value()
            .cause == Cause::INEXACT_CONSTRUCTIONS);
}

TEST_CASE("the checker names the pair that breaks a precondition")
{
  const Polylines::Traits traits;
  const Shape far = Shape::polyline({{0, 9}, {4, 9}});
  const Shape level = Shape::polyline({{0, 1}, {4, 1}});
  const Stock twice{level, far, Shape::polyline({{0, 2}, {2, 0}, {4, 2}})};
  for (const auto& fault :
       {fault_in<Strict, Polylines>(twice, traits), fault_in<Lenient, Polylines>(twice, traits)}) {
    REQUIRE(fault);
    CHECK(fault->cause == Cause::REPEATED_CROSSING);
    CHECK((fault->first == 0 && fault->second == 2 && fault->functor.empty()));
    CHECK(fault->message.find("curves 0 and 2: two curves cross twice") == 0);
  }

  const Stock nested{Shape::polyline({{1, 0}, {2, 0}}), level};
  CHECK(fault_in<Strict, Polylines>(nested, traits)->cause == Cause::NESTED_X_RANGES);
  CHECK_FALSE(fault_in<Lenient, Polylines>(nested, traits));
  const Stock upright{level, Shape::polyline({{1, 0}, {1, 3}})};
  CHECK(fault_in<Strict, Polylines>(upright, traits)
            ->message.find("curve 1: the curve is vertical") == 0);
  CHECK_FALSE(fault_in<Lenient, Polylines>(upright, traits));
}

TEST_CASE("the checker passes good curves, and Env_line_traits_2")
{
  Random random(2);
  CHECK_FALSE(fault_in<Strict, Polylines>(staggered_polylines(random), {}));
  CHECK_FALSE(fault_in<Lenient, Polylines>(any_polylines(random), {}));

  using Traits = CGAL::Env_line_traits_2<CGAL::Exact_rational>;
  const std::vector<Traits::Curve_2> lines{{1, 0}, {1, 0}, {1, 2}, {0, 0}, {-1, 0}, {3, -5}};
  CHECK_FALSE(CGAL::check_dynamic_envelope_traits_2<CGAL::Dynamic_envelope_2<Traits>>(lines.begin(),
                                                                                      lines.end()));
}

} // namespace test::checker_tests
