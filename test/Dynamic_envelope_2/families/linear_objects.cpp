// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/pairs.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <cmath>

namespace test::linear_objects_tests {

TEST_CASE("lines of Arr_linear_traits_2")
{
  CHECK(exercise(all_layouts<Linear_objects>, grid_lines, {5, 60, 10}) > 50);
  exercise(all_layouts<Linear_objects>, tangent_lines, {1, 60, 16});
}

TEST_CASE("rays in one direction")
{
  exercise(all_layouts<Linear_objects>, rightward_rays, {3, 40, 8});
  exercise(all_layouts<Linear_objects>, leftward_rays, {3, 40, 8});
}

TEST_CASE("lines, rays and segments mixed")
{
  CHECK(exercise(pseudo_segments<Linear_objects>, lines_rays_and_segments, {5, 60, 10}) > 5);
  exercise(pseudo_segments<Linear_objects>, any_segments, {1, 60, 12});
}

TEST_CASE("a bulk load of parallel lines whose slopes round differently")
{
  std::vector<Linear_objects::Curve> lines;
  for (int k = 1; k <= 7; ++k) {
    const Epeck::FT scale = Epeck::FT(k) / 11;
    lines.emplace_back(Epeck::Line_2(scale / 3, -scale, scale * (k * 3 % 7)));
  }
  const CGAL::Dynamic_envelope_2<Linear_objects::Traits> envelope(lines.begin(), lines.end());
  int intercept = 0;
  for (const auto& line : envelope.curves())
    CHECK(line.supporting_line().y_at_x(0) == intercept++);
}

TEST_CASE("a slope or a common point that is next to a round number is not taken for it")
{
  using Line = Epeck::Line_2;
  CGAL::Dynamic_envelope_2<Linear_objects::Traits> envelope;
  envelope.insert(Line(-2, 1, 0));
  envelope.insert(Line(-std::nextafter(2, 3), 1, 1));
  CHECK(envelope.edges().front().target().x() == 0x1p+51);

  for (const double x : {0.5, std::nextafter(0.5, 1)}) {
    envelope.clear();
    for (int k = 0; k < 20; ++k)
      envelope.insert(Line(-std::ldexp(1, k), 1, std::ldexp(x, k)));
    std::vector<decltype(envelope)::Curve_handle> found;
    envelope.locate_all(x, std::back_inserter(found));
    CHECK(found.size() == 20);
    CHECK(envelope.is_valid());
  }
}

TEST_CASE("all pairs of small lines, rays and segments")
{
  exhaust(any_curves<Linear_objects>, small_linear_objects());
}

} // namespace test::linear_objects_tests
