// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/stocks.h"
#include "support/subjects.h"

using namespace test;

TEST_CASE("lines of Arr_linear_traits_2")
{
  CHECK(exercise(both_layouts<Linear_objects>, grid_lines, {3, 60, 10}) > 50);
  exercise(both_layouts<Linear_objects>, tangent_lines, {1, 60, 16});
}

TEST_CASE("rays in one direction")
{
  exercise(both_layouts<Linear_objects>, rightward_rays, {3, 40, 8});
  exercise(both_layouts<Linear_objects>, leftward_rays, {3, 40, 8});
}

TEST_CASE("lines, rays and segments mixed")
{
  CHECK(exercise(pseudo_segments<Linear_objects>, lines_rays_and_segments, {5, 60, 10}) > 5);
  exercise(pseudo_segments<Linear_objects>, any_segments, {1, 60, 12});
}
