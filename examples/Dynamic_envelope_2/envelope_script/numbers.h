// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NUMBERS_H
#define DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NUMBERS_H

#include <CGAL/Exact_rational.h>

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

namespace script {

using Number = CGAL::Exact_rational;

constexpr int max_exponent = 10000;

struct Argument
{
  Number value;
  std::optional<std::int64_t> integer; // the same, if it was written as such an integer
};

// Reads -3, 0.1, 2.5e-3 or 7/4 exactly. Throws std::invalid_argument with the cause.
Argument parse_number(std::string_view word);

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

#endif // DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NUMBERS_H
