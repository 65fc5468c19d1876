// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Archetype.h"
#include "support/catch.h"
#include "support/stocks.h"
#include "support/subjects.h"

namespace test::archetypes_tests {

TEST_CASE("the least traits for bounded curves")
{
  exercise(both_layouts<Archetype<Bounded_archetype>>, strip_segments, {2, 60, 12});
  exercise(both_layouts<Archetype<Bounded_archetype>>, staggered_segments, {6, 60, 12});
  exercise(pseudo_segments<Archetype<Bounded_archetype>>, slanted_segments, {3, 80, 20});
  exercise(pseudo_segments<Archetype<Bounded_archetype>>, scattered_segments, {1, 70, 50});
  if (is_thorough)
    exercise(pseudo_segments<Archetype<Bounded_archetype>>, scattered_segments, {1, 150, 60});
}

TEST_CASE("the least traits for unbounded curves")
{
  exercise(all_layouts<Archetype<Unbounded_archetype>>, grid_lines, {2, 70, 24});
}

TEST_CASE("the least traits with crossing predicates")
{
  exercise(both_layouts<Archetype<Crossing_archetype>>, grid_lines, {2, 60, 12});
}

} // namespace test::archetypes_tests
