// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Archetype.h"
#include "support/catch.h"
#include "support/heap.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

namespace test::churn_tests {

TEST_CASE("an envelope of any curves shrinks when they go")
{
  const Bounded_archetype traits(&meter);
  const std::size_t before = heap.bytes;
  CGAL::Dynamic_curve_envelope_2<Bounded_archetype> envelope(&traits);
  for (int k = 0; k < 2000; ++k)
    envelope.insert({Shape::line(0, k % 7).over(k, k + 9), &meter});
  const std::size_t full = heap.bytes - before;
  while (envelope.size() > 100)
    envelope.remove(envelope.curves().begin());
  CHECK(heap.bytes - before <= full / 6);
}

TEMPLATE_TEST_CASE("a window that slides over new segments does not grow", "",
                   CGAL::Dynamic_envelope_2<Bounded_archetype>,
                   CGAL::Dynamic_pseudo_segment_envelope_2<Bounded_archetype>,
                   CGAL::Dynamic_curve_envelope_2<Bounded_archetype>)
{
  const Bounded_archetype traits(&meter);
  TestType envelope(&traits);
  std::vector<typename TestType::Curve_handle> window(20);
  const std::size_t before = heap.bytes;
  std::array<std::size_t, 2> peak{};
  for (int k = 0; k < 4000; ++k) {
    auto& h = window.begin()[k % 20];
    if (h)
      envelope.remove(h);
    h = envelope.insert({Shape::line(0, k % 7).over(k, k + 9), &meter});
    peak.at(k < 400 ? 0 : 1) = std::max(peak.at(k < 400 ? 0 : 1), heap.bytes - before);
  }
  CHECK(peak[1] <= peak[0] + peak[0] / 4);
}

} // namespace test::churn_tests
