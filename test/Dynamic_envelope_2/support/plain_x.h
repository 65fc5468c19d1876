// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_PLAIN_X_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_PLAIN_X_H

// Holds the queries that take and give built-in numbers against the oracle's shapes.

#include "catch.h"
#include "refusal.h"
#include "stocks.h"

#include <CGAL/Dynamic_curve_envelope_2.h>

#include <cmath>
#include <iterator>
#include <limits>
#include <map>

namespace test {

// compare(q) compares an exact number with q.
template <class T, class Compare>
bool is_nearest(T rounded, const Compare& compare)
{
  const auto halfway = [&](int sign) {
    const T next = std::nextafter(rounded, static_cast<T>(sign) * std::numeric_limits<T>::max());
    return Q((Q(double{rounded}) + Q(double{next})) / 2);
  };
  return compare(halfway(-1)) >= 0 && compare(halfway(1)) <= 0;
}

template <class Envelope, class Shapes>
void check_height(const Envelope& envelope, const Shapes& shapes, double x, Side side)
{
  std::optional<Height> best;
  for (const auto& [h, shape] : shapes)
    if (shape.is_defined_at(x) && (!best || compare(shape.height(x, side), *best, side) < 0))
      best = shape.height(x, side);
  const auto found = envelope.locate(x);
  REQUIRE(static_cast<bool>(found) == best.has_value());
  if (!found) {
    CHECK_THROWS_AS(envelope.template value_as<double>(x), std::domain_error);
    return;
  }
  CHECK(compare(shapes.at(found).height(x, side), *best, side) == 0);
  const auto against = [&](const Q& y) { return compare(*best, {y}, Side::LOWER); };
  const auto y = envelope.template value_as<double>(x);
  CHECK(is_nearest(y, against));
  if (std::trunc(x) != x)
    return;
  const auto whole = static_cast<long long>(x);
  CHECK(is_nearest(envelope.template value_as<float>(found, whole), against));
  if (against(std::trunc(y)) == 0)
    CHECK(envelope.template value_as<int>(whole) == static_cast<int>(y));
  else
    CHECK(refusal([&] { envelope.template value_as<int>(whole); }) == Cause::INEXACT_NUMBER);
}

// For some envelopes of three curves of the stock.
template <class Family, class Side_tag = CGAL::Lower_envelope_tag>
void check_plain_x(const Stock& stock, int rounds)
{
  using Envelope = CGAL::Dynamic_curve_envelope_2<typename Family::Traits, Side_tag>;
  const Side side = std::is_same_v<Side_tag, CGAL::Lower_envelope_tag> ? Side::LOWER : Side::UPPER;
  const Family family;
  Random random(1);
  for (int round = 0; round < rounds; ++round) {
    Envelope envelope(&family.traits);
    std::map<typename Envelope::Curve_handle, Shape> shapes;
    for (int k = 0; k < 3; ++k) {
      const Shape shape = random.pick(stock);
      shapes[envelope.insert(family.curve(shape))] = shape;
    }
    for (const double x : {0.0, 1.0, 2.0, 0.1, 1.9, -4.5, std::nextafter(5.0, 6.0), 1e-20, 1e300}) {
      CAPTURE(round, x);
      check_height(envelope, shapes, x, side);
    }
    const auto edges = envelope.edges(-4.9, 4.9);
    for (const auto& edge : edges) {
      CAPTURE(round);
      for (const auto& end : {edge.left(), edge.right()})
        CHECK(is_nearest(end.template x_as<double>(), [&](const Q& x) -> int {
          return family.traits.compare_x_2_object()(end.point(), family.point(x, 0));
        }));
    }
    CHECK(refusal([&] { envelope.locate(std::nan("")); }) == Cause::NOT_FINITE);
  }
}

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_PLAIN_X_H
