// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/pairs.h"
#include "support/stocks.h"
#include "support/subjects.h"

namespace test::segments_tests {

TEST_CASE("segments over a common interval")
{
  CHECK(exercise(both_layouts<Segments>, strip_segments, {2, 60, 12}) > 10);
}

TEST_CASE("segments with gaps and jumps")
{
  exercise(both_layouts<Segments>, staggered_segments, {4, 50, 12});
}

TEST_CASE("arbitrary segments")
{
  exercise(pseudo_segments<Segments>, slanted_segments, {1, 100, 30});
}

TEST_CASE("vertical segments among others")
{
  exercise(pseudo_segments<Segments>, any_segments, {2, 70, 14});
}

TEST_CASE("segments in general position")
{
  CHECK(exercise(pseudo_segments<Segments>, scattered_segments, {1, 80, 24}) > 20);
}

TEST_CASE("all pairs of small segments") { exhaust(any_curves<Segments>, small_segments()); }

} // namespace test::segments_tests
