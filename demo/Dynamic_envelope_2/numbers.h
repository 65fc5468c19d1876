// SPDX-License-Identifier: GPL-3.0-or-later

// Reads and writes the numbers of a script. Every number is an exact rational.

#ifndef DYNAMIC_ENVELOPE_2_DEMO_NUMBERS_H
#define DYNAMIC_ENVELOPE_2_DEMO_NUMBERS_H

#include <CGAL/Exact_rational.h>

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace script {

using Number = CGAL::Exact_rational;

constexpr int max_exponent = 10000;

// Reading a number takes time quadratic in its length, which this bounds.
constexpr std::size_t max_number_bytes = 100000;

// A number from a script. Most are a quotient of two machine integers, and need no allocation.
class Argument
{
public:
  // The denominator is positive. The two may have a common factor.
  struct Fraction
  {
    long numerator;
    long denominator;
  };

  explicit Argument(const Fraction& fraction) : m_fraction(fraction) {}
  explicit Argument(const Number& value) : m_large(std::make_shared<const Number>(value)) {}

  Number value() const;

  // These two give nothing unless the number is held in that form.
  std::optional<Fraction> fraction() const
  {
    return m_large == nullptr ? std::optional(m_fraction) : std::nullopt;
  }
  std::optional<std::int64_t> integer() const
  {
    return m_fraction.denominator == 1 ? std::optional(m_fraction.numerator) : std::nullopt;
  }

private:
  Fraction m_fraction{0, 0};
  std::shared_ptr<const Number> m_large;
};

// Reads -3, 0.1, 2.5e-3 or 7/4 exactly. Throws std::invalid_argument with the cause.
Argument parse_number(std::string_view word);

// Reads a positive integer. One that is too large for an int counts as the largest int.
std::size_t parse_count(std::string_view word);

// How many digits follow the decimal point. Without any, numbers are exact.
using Digits = std::optional<int>;

// Is written as an integer or as p/q in lowest terms, or else as the nearest decimal with that many
// digits: of two as near, the one whose last digit is even.
struct Written
{
  Number value;
  Digits digits;
};

std::ostream& operator<<(std::ostream& os, const Written& number);

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_DEMO_NUMBERS_H
