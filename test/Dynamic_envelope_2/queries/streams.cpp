// SPDX-License-Identifier: GPL-3.0-or-later

// What users type first: ranges, plain numbers and streams.

#include "support/catch.h"
#include "support/refusal.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <sstream>

namespace test::streams_tests {
namespace {

template <class T>
std::string printed(const T& value, CGAL::IO::Mode mode = CGAL::IO::ASCII)
{
  std::ostringstream text;
  CGAL::IO::set_mode(text, mode);
  text << value;
  return text.str();
}

TEST_CASE("edges are indexed, clipped by plain numbers, and printed")
{
  CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<int>> envelope;
  CHECK_THROWS_AS(envelope.edges().front(), std::out_of_range);
  envelope.insert({2, 0});
  envelope.insert({0, 3});
  const auto& kept = envelope.edges().front(); // outlives the range
  CHECK(printed(kept) == "2 0 from UNBOUNDED to VERTEX(3/2 3)");
  CHECK(printed(envelope.edges().back().right().kind()) == "UNBOUNDED");
  CHECK(refusal([&] { kept.left().point(); }) == Cause::NO_POINT);
  CHECK(refusal([&] { kept.source(); }) == Cause::NO_POINT);

  const auto edges = envelope.edges(1, 10);
  CHECK(&edges[1] == &edges.back());
  CHECK(printed(edges[0].left()) == "CLIPPED(1 0)");
  CHECK(printed(edges[0].source()) == "1 2");
  CHECK(printed(edges[1].target()) == "10 3");
  CHECK_THROWS_AS(edges[2], std::out_of_range);
}

TEMPLATE_TEST_CASE("lines are read as they are written", "", signed char, unsigned, long long,
                   float, CGAL::Exact_rational)
{
  using Line = CGAL::Env_line_2<TestType>;
  CHECK(printed(Line(32, 7)) == "32 7");
  CHECK(printed(Line(32, 7), CGAL::IO::PRETTY) == "Env_line_2(32, 7)");
  for (const CGAL::IO::Mode mode : {CGAL::IO::ASCII, CGAL::IO::BINARY, CGAL::IO::PRETTY}) {
    std::stringstream text;
    CGAL::IO::set_mode(text, mode);
    text << Line(32, 7) << (mode == CGAL::IO::BINARY ? "" : "\n") << Line(1, 46);
    std::array<Line, 2> read;
    CHECK(!(text >> read[0] >> read[1]) == (mode == CGAL::IO::PRETTY));
    CHECK((read == std::array{Line(32, 7), Line(1, 46)}) == (mode != CGAL::IO::PRETTY));
  }
}

TEST_CASE("a number that does not fit fails the stream")
{
  for (const char* bad : {"1 2.5", "1/2 3", "1 -1", "1 256", "1 1e2", "1"}) {
    CAPTURE(bad);
    std::istringstream text(bad);
    CGAL::Env_line_2<unsigned char> line(4, 5);
    CHECK(!(text >> line));
    CHECK(line == decltype(line)(4, 5));
  }
}

} // namespace
} // namespace test::streams_tests
