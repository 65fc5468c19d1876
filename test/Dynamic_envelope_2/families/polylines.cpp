// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/pairs.h"
#include "support/stocks.h"
#include "support/subjects.h"

namespace test::polylines_tests {

TEST_CASE("wiring diagrams")
{
  CHECK(exercise(both_layouts<Polylines>, wiring_diagram, {2, 20, 5}) > 2);
}

TEST_CASE("an arrangement that cannot be stretched")
{
  exercise(both_layouts<Polylines>, non_pappus, {1, 20, 14});
}

TEST_CASE("polylines that touch and share pieces")
{
  exercise(both_layouts<Polylines>, strip_polylines, {2, 30, 8});
}

TEST_CASE("translates of a convex polyline")
{
  exercise(both_layouts<Polylines>, convex_translates, {2, 40, 12});
}

TEST_CASE("polylines with gaps and jumps")
{
  exercise(both_layouts<Polylines>, staggered_polylines, {2, 40, 10});
}

TEST_CASE("polylines with any x-ranges")
{
  exercise(pseudo_segments<Polylines>, any_polylines, {2, 40, 10});
  exercise(pseudo_segments<Polylines>, strip_polylines, {2, 30, 10});
}

TEST_CASE("polylines that cross any number of times")
{
  exhaust(any_curves<Polylines>, small_polylines());
  exercise(any_curves<Polylines>, zigzags, {2, 60, 12});
  exercise(any_curves<Polylines>, zigzags, {1, 100, 80});
}

} // namespace test::polylines_tests
