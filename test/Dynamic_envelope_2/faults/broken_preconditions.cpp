// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Random.h"
#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/refusal.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

#include <set>

namespace test::broken_preconditions_tests {

namespace {

using Traits = Polylines::Traits;
using Implicit = CGAL::Dynamic_envelope_2<Traits>;
using Explicit =
    CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, CGAL::Explicit_layout_tag>;
using Any_ranges = CGAL::Dynamic_pseudo_segment_envelope_2<Traits>;

// Mostly gentle, so that many pairs that cross twice go unseen.
Shape zigzag(Random& random, bool has_any_range)
{
  std::vector<Spot> bends;
  const int from = has_any_range ? random.between(-3, 1) : -2;
  const int to = from + (has_any_range ? random.between(2, 4) : 4);
  const int level = random.between(-8, 8);
  for (int x = from; x <= to; ++x)
    bends.push_back({x, level + random.between(-2, 2)});
  return Shape::polyline(bends);
}

// Returns how many of the five queries gave an answer.
template <class Envelope>
std::ptrdiff_t ask_everything(const Envelope& envelope,
                              const std::vector<typename Envelope::Curve_handle>& held, int x)
{
  std::vector<typename Envelope::Curve_handle> found;
  const auto out = std::back_inserter(found);
  // A query may notice the broken precondition and throw. What any has written is checked all the same.
  const std::array causes{refusal([&] {
                            found.push_back(envelope.locate({x, 0}));
                          }),
                          refusal([&] {
                            envelope.locate_all({x, 0}, out);
                          }),
                          refusal([&] {
                            envelope.curves_below({x, 0}, out);
                          }),
                          refusal([&] {
                            envelope.best_curves({x, 0}, 3, out);
                          }),
                          refusal([&] {
                            for (const auto& edge : envelope.edges())
                              found.push_back(edge.handle());
                          })};
  for (const auto& cause : causes)
    REQUIRE((!cause || cause == Cause::REPEATED_CROSSING));
  for (const auto& h : found)
    REQUIRE((!h || std::count(held.begin(), held.end(), h) == 1));
  return std::count(causes.begin(), causes.end(), std::nullopt);
}

} // namespace

TEMPLATE_TEST_CASE("curves that cross twice or nest are refused or held, and none is lost", "",
                   Implicit, Explicit, Any_ranges)
{
  const Polylines family;
  std::set<Cause> causes;
  std::ptrdiff_t answers = 0;
  for (int seed = 0; seed < 8; ++seed) {
    Random random(seed);
    TestType envelope;
    std::vector<typename TestType::Curve_handle> held;
    for (int update = 0; update < 80; ++update) {
      CAPTURE(seed, update);
      const auto cause = refusal([&] {
        if (held.empty() || !random.one_in(held.size() > 12 ? 1 : 4)) {
          held.push_back(envelope.insert(family.curve(zigzag(random, seed % 2 == 1))));
        } else {
          std::swap(held[random.below(held.size())], held.back());
          envelope.remove(held.back());
          held.pop_back();
        }
      });
      if (cause)
        causes.insert(*cause);
      const auto all = envelope.curve_handles();
      REQUIRE(std::is_permutation(held.begin(), held.end(), all.begin(), all.end()));
      answers += ask_everything(envelope, held, random.between(-3, 3));
    }
  }
  CHECK(answers > 8 * 80 * 4);
  CHECK(causes.count(Cause::REPEATED_CROSSING) == 1);
  CHECK(causes.count(Cause::NESTED_X_RANGES) == (std::is_same_v<TestType, Any_ranges> ? 0 : 1));
}

} // namespace test::broken_preconditions_tests
