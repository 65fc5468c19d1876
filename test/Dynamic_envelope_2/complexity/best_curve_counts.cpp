// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Random.h"
#include "support/catch.h"
#include "support/costs.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

namespace test::best_curve_counts_tests {

TEMPLATE_TEST_CASE("the best curves are found without a pass over all", "",
                   CGAL::Dynamic_envelope_2<Bounded_archetype>,
                   CGAL::Dynamic_pseudo_segment_envelope_2<Bounded_archetype>,
                   CGAL::Dynamic_curve_envelope_2<Bounded_archetype>)
{
  constexpr long log = 11;
  const Bounded_archetype traits(&meter);
  // At x = 0 the curves are all apart, or all tie.
  for (const int spread : {999999, 0}) {
    Random random(3);
    std::vector<Bare_curve> curves;
    for (int k = 0; k < 1 << log; ++k) {
      const int slope = random.between(-9999, 9999);
      curves.push_back({Shape::line(slope, random.between(0, spread)).over(-99, 99), &meter});
    }
    const TestType envelope(curves.begin(), curves.end(), &traits);
    for (const long k : {0, 1, 2, 8}) {
      std::vector<typename TestType::Curve_handle> best;
      const long steps = cost([&] {
        envelope.best_curves(on_axis(0), static_cast<std::size_t>(k), std::back_inserter(best));
      });
      CAPTURE(spread, k, steps);
      CHECK(best.size() == static_cast<std::size_t>(k));
      CHECK(steps <= 6 * (k + 1) * log * log);
    }
  }
}

} // namespace test::best_curve_counts_tests
