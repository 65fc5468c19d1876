// SPDX-License-Identifier: GPL-3.0-or-later

// Envelopes of parabolas against the oracle, and against CGAL's static functions.

#include "support/catch.h"
#include "support/line_families.h"
#include "support/pairs.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <CGAL/Env_parabola_traits_2.h>

namespace test::parabola_envelopes_tests {

namespace {

template <class NT>
struct Parabolas : Family<CGAL::Env_parabola_traits_2<NT>>
{
  using Numbers = Env_lines<NT>;
  static constexpr bool is_compared_with_cgal = true;

  static bool can_ask(const Q& x) { return Numbers::can_ask(x); }

  static CGAL::Env_parabola_2<NT> curve(const Shape& shape)
  {
    const auto end = [](const std::optional<Q>& x) {
      return x ? std::optional(Numbers::number(*x)) : std::nullopt;
    };
    return {Numbers::number(shape.c[2]), Numbers::number(shape.c[1]), Numbers::number(shape.c[0]),
            end(shape.from), end(shape.to)};
  }

  // The oracle places vertices among fractions such as 1/3, which only a crossing can hold.
  CGAL::Env_parabola_point_2<NT> point(const Q& x, const Q& y) const
  {
    CGAL::Env_parabola_point_2<NT> p;
    const auto take = [&](const auto& found) {
      if constexpr (!std::is_same_v<decltype(found), const CGAL::Env_parabola_2<NT>&>)
        p = found.first;
    };
    if (can_ask(x))
      return {Numbers::number(x), Numbers::number(y)};
    this->traits.intersect_2_object()(
        {0, 0, 0}, {0, Numbers::number(x.denominator()), -Numbers::number(x.numerator())},
        CGAL::internal::envelope::unwrapping(take));
    return p;
  }
};

// Few coefficients and few ends, so that curves touch, overlap and meet in threes.
Stock mixed_parabolas(Random& random)
{
  Stock stock;
  while (stock.size() < 40) {
    Shape shape = Shape::line(random.between(-2, 2), random.between(-2, 2));
    shape.c[2] = random.between(-1, 2);
    const int from = random.between(-3, 2);
    const auto end = [&](int x) { return random.one_in(3) ? std::nullopt : std::optional<Q>(x); };
    const std::optional<Q> left = end(from);
    stock.push_back(shape.over(left, end(from + random.between(1, 4))));
  }
  return stock;
}

Stock parabolas_of_one_width(Random& random)
{
  Stock stock = mixed_parabolas(random);
  for (Shape& shape : stock)
    shape.c[2] = 1;
  return stock;
}

} // namespace

TEST_CASE("every pair of small parabolas")
{
  exhaust(lower_of_any_curves<Parabolas<double>>(),
          joined(small_parabolas(), small_whole_parabolas()));
}

TEST_CASE("parabolas with any ranges come and go")
{
  CHECK(exercise(any_curves<Parabolas<double>>, any_parabolas, {2, 40, 8}) > 0);
  CHECK(exercise(any_curves<Parabolas<double>>, mixed_parabolas, {4, 40, 10}) > 0);
}

TEST_CASE("parabolas of one width are pseudo-lines")
{
  const auto pseudo_lines = [](Side side) {
    Subjects subjects;
    subjects.push_back(make_subject<Parabolas<double>, CGAL::Implicit_layout_tag>(side));
    return subjects;
  };
  exercise(pseudo_lines, parabolas, {1, 40, 8});
  exercise(pseudo_lines, strip_parabolas, {1, 40, 8});
  exercise(pseudo_segments<Parabolas<double>>, parabolas_of_one_width, {2, 40, 8});
}

} // namespace test::parabola_envelopes_tests
