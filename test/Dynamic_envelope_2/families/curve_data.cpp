// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/line_families.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <CGAL/Arr_curve_data_traits_2.h>

#include <string>

namespace test::curve_data_tests {

namespace {

template <class Base>
struct With_data : Family<CGAL::Arr_curve_data_traits_2<typename Base::Traits, std::string>>
{
  static bool can_ask(const Q& x) { return Base::can_ask(x); }
  static auto point(const Q& x, const Q& y) { return Base::point(x, y); }
  static typename With_data::Curve curve(const Shape& shape)
  {
    return {Base::curve(shape), "a name too long for a string to hold inside"};
  }
};

// Counts the calls of the functor that the fast path does without.
struct Counting_traits : With_data<Linear_objects>::Traits
{
  Intersect_2 intersect_2_object() const
  {
    ++calls;
    return With_data<Linear_objects>::Traits::intersect_2_object();
  }

  mutable int calls = 0;
};

} // namespace

TEST_CASE("integer lines with data")
{
  exercise(one_layout_a_side<With_data<Env_lines<std::int64_t>>>, grid_lines, {1, 60, 12});
}

TEST_CASE("semicircles with data")
{
  exercise(one_layout_a_side<With_data<Circular_arcs>>, semicircles, {1, 40, 8});
}

TEST_CASE("kernel lines with data keep their data and the fast path")
{
  const Counting_traits traits;
  CGAL::Dynamic_envelope_2<Counting_traits> envelope(&traits);
  for (int t = -20; t <= 20; ++t)
    envelope.insert({Linear_objects::curve(Shape::line(-2 * t, t * t)), std::to_string(t)});
  envelope.remove(envelope.locate({3, 0}));
  CHECK(envelope.locate({7, 0})->data() == "7");
  CHECK(envelope.locate({3, 0})->data() == "2");
  CHECK(traits.calls == 0);

  envelope.clear();
  envelope.insert({Linear_objects::curve(Shape::line(1, 0).over(-1, 1)), "a segment"});
  envelope.insert({Linear_objects::curve(Shape::line(-1, 0).over(-1, 1)), "another"});
  CHECK(envelope.locate({1, 0})->data() == "another");
  CHECK(traits.calls == 0);
}

} // namespace test::curve_data_tests
