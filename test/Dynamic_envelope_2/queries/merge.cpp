// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Archetype.h"
#include "support/catch.h"
#include "support/line_families.h"
#include "support/refusal.h"
#include "support/stocks.h"

#include <CGAL/envelope_crossing_2.h>

namespace test::merge_tests {

namespace {

using Lines = Env_lines<CGAL::Exact_rational>;
using Segments = Archetype<Bounded_archetype>;

Q x_of(const Bare_point& p) { return p.spot.x; }
CGAL::Exact_rational x_of(const Lines::Point& p) { return p.x(); }

// Cuts the curves of a joint envelope in two at every place. Its edges, which other tests hold
// against brute force, tell where the halves cross.
template <class Family, class Side, class Layout>
void cut_everywhere(const Stock& stock)
{
  using Envelope = CGAL::Dynamic_envelope_2<typename Family::Traits, Side>;
  const Family family;
  Envelope joint(&family.traits);
  for (const Shape& shape : stock)
    joint.insert(
        family.curve(std::is_same_v<Side, CGAL::Lower_envelope_tag> ? shape : shape.mirrored()));
  const std::vector<typename Family::Curve> curves(joint.curves().begin(), joint.curves().end());
  const auto rank = [](const auto& envelope, auto h) {
    const auto all = envelope.curve_handles();
    return std::distance(all.begin(), std::find(all.begin(), all.end(), h));
  };
  const auto edges = joint.edges();

  for (std::ptrdiff_t cut = 0; cut <= static_cast<std::ptrdiff_t>(curves.size()); ++cut) {
    const Envelope first(curves.begin(), curves.begin() + cut, &family.traits);
    const CGAL::Dynamic_envelope_2<typename Family::Traits, Side, Layout> second(
        curves.begin() + cut, curves.end(), &family.traits);
    const auto crossing = CGAL::envelope_crossing_2(first, second);
    const auto after = std::find_if(edges.begin(), edges.end(), [&](const auto& edge) {
      return rank(joint, edge.handle()) >= cut;
    });
    REQUIRE(crossing.has_value() == (after != edges.begin() && after != edges.end()));
    if (!crossing)
      continue;
    CHECK(rank(first, crossing->first) == rank(joint, after[-1].handle()));
    CHECK(cut + rank(second, crossing->second) == rank(joint, after->handle()));
    CHECK(crossing->end.kind() == after[-1].right().kind());
    CHECK(x_of(crossing->end.point()) == x_of(after[-1].right().point()));
  }
}

} // namespace

TEST_CASE("two envelopes cross where their joint envelope passes from one to the other")
{
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const auto few = [&](Stock stock) {
      return stock.resize(2 + random.below(std::min<std::size_t>(stock.size() - 1, 12))), stock;
    };
    cut_everywhere<Lines, CGAL::Lower_envelope_tag, CGAL::Implicit_layout_tag>(
        few(tangent_lines(random)));
    cut_everywhere<Lines, CGAL::Upper_envelope_tag, CGAL::Explicit_layout_tag>(
        few(grid_lines(random)));
    cut_everywhere<Segments, CGAL::Lower_envelope_tag, CGAL::Explicit_layout_tag>(
        few(staggered_segments(random)));
    cut_everywhere<Segments, CGAL::Lower_envelope_tag, CGAL::Explicit_layout_tag>(
        few(strip_segments(random)));
  }
}

TEST_CASE("envelopes in the wrong order are refused")
{
  CGAL::Dynamic_envelope_2<Lines::Traits> steep;
  CGAL::Dynamic_envelope_2<Lines::Traits> flat;
  steep.insert({2, 0});
  flat.insert({0, 1});
  CHECK(CGAL::envelope_crossing_2(steep, flat)->end.point().y() == 1);
  CHECK(refusal([&] { CGAL::envelope_crossing_2(flat, steep); }) == Cause::OUT_OF_ORDER);
}

} // namespace test::merge_tests
