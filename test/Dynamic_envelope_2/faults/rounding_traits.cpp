// SPDX-License-Identifier: GPL-3.0-or-later

// Traits that round contradict themselves. Answers may then be wrong, but must name curves that exist.

#include "support/Archetype.h"
#include "support/catch.h"

#include <CGAL/Dynamic_curve_envelope_2.h>

#include <array>
#include <vector>

namespace test::rounding_traits_tests {

TEST_CASE("a removed curve leaves the envelope even if the traits contradict themselves")
{
  // Slope, intercept and range. The second removal cannot find all pieces of its segment.
  using Three = std::array<std::array<int, 4>, 3>;
  for (const Three& segments : {Three{{{-2, 3, 1, 4}, {-3, 7, 2, 4}, {-1, 0, 0, 4}}},
                                Three{{{-1, 3, 2, 3}, {-4, 11, 2, 4}, {-2, 4, 0, 4}}},
                                Three{{{-2, 6, 1, 4}, {-1, 4, 0, 3}, {1, -1, 1, 5}}},
                                Three{{{-2, 10, 3, 7}, {0, 3, 1, 4}, {2, -4, 2, 4}}}}) {
    Meter blurred;
    blurred.blur = Q(1, 2);
    const Bounded_archetype traits(&blurred);
    CGAL::Dynamic_curve_envelope_2<Bounded_archetype> envelope(&traits);
    std::vector<decltype(envelope)::Curve_handle> handles;
    for (const auto& [slope, intercept, from, to] : segments)
      handles.push_back(envelope.insert({Shape::line(slope, intercept).over(from, to), &blurred}));
    envelope.remove(handles[0]);
    envelope.remove(handles[1]);
    REQUIRE(envelope.is_valid());
    const auto edges = envelope.edges();
    REQUIRE(edges.size() == 1);
    CHECK(edges[0].handle() == handles[2]);
    CHECK(edges[0].source().spot.x == segments[2][2]);
    CHECK(edges[0].target().spot.x == segments[2][3]);
  }
}

} // namespace test::rounding_traits_tests
