// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NUMBERS_H
#define DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NUMBERS_H

#include <CGAL/Exact_rational.h>

#include <string>
#include <string_view>

namespace script {

using Number = CGAL::Exact_rational;

constexpr int max_exponent = 10000;

// Reads -3, 0.1, 2.5e-3 or 7/4 exactly. Throws std::invalid_argument with the cause.
Number parse_number(std::string_view word);

// An integer, or p/q in lowest terms.
std::string to_text(const Number& number);

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_NUMBERS_H
