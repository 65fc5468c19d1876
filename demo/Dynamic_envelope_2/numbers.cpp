// SPDX-License-Identifier: GPL-3.0-or-later

#include "numbers.h"

#include "Reader.h"

#include <CGAL/Fraction_traits.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <iomanip>
#include <limits>
#include <ostream>
#include <sstream>
#include <stdexcept>

namespace script {
namespace {

using Fractions = CGAL::Fraction_traits<Number>;
using Integer = Fractions::Numerator_type;

std::string_view take_digits(std::string_view& text)
{
  std::size_t length = 0;
  while (length < text.size() && text[length] >= '0' && text[length] <= '9')
    ++length;
  const std::string_view digits = text.substr(0, length);
  text.remove_prefix(digits.size());
  return digits;
}

// The character taken, or 0.
char take_one_of(std::string_view& text, std::string_view choices)
{
  if (text.empty() || choices.find(text.front()) == std::string_view::npos)
    return 0;
  const char taken = text.front();
  text.remove_prefix(1);
  return taken;
}

void append_digits(Integer& value, std::string_view digits)
{
  for (; !digits.empty(); digits.remove_prefix(std::min<std::size_t>(digits.size(), 9))) {
    int scale = 1;
    int part = 0;
    for (const char digit : digits.substr(0, 9)) {
      scale *= 10;
      part = 10 * part + (digit - '0');
    }
    value *= scale;
    value += part;
  }
}

[[noreturn]] void reject(std::string_view word, const std::string& cause)
{
  throw std::invalid_argument(in_quotes(word) + ' ' + cause);
}

[[noreturn]] void reject_form(std::string_view word)
{
  if (word.find(',') != std::string_view::npos)
    reject(word, "has a comma: write decimals with a point, and no thousands separators");
  reject(word, "is not a number such as -3, 0.1, 2.5e-3 or 7/4");
}

int take_exponent(std::string_view& rest, std::string_view word)
{
  if (take_one_of(rest, "eE") == 0)
    return 0;
  const int sign = take_one_of(rest, "+-") == '-' ? -1 : 1;
  const std::string_view digits = take_digits(rest);
  if (digits.empty())
    reject_form(word);
  int exponent = 0;
  for (const char digit : digits) {
    exponent = 10 * exponent + (digit - '0');
    if (exponent > max_exponent)
      reject(word, "has an exponent beyond the limit of " + std::to_string(max_exponent));
  }
  return sign * exponent;
}

std::string decimal(const Integer& numerator, const Integer& denominator, std::size_t digits)
{
  Integer scaled = CGAL::abs(numerator);
  append_digits(scaled, std::string(digits, '0'));
  Integer units = scaled / denominator;
  const Integer excess = 2 * (scaled - units * denominator) - denominator;
  if (excess > 0 || (excess == 0 && units % 2 != 0))
    units += 1;
  std::ostringstream whole;
  whole << std::setw(static_cast<int>(digits) + 1) << std::setfill('0') << units;
  std::string text = whole.str();
  if (digits != 0)
    text.insert(text.size() - digits, 1, '.');
  return numerator < 0 && units != 0 ? '-' + text : text;
}

// The digits of a number: `whole`, then `decimals` after the point, times ten to the `exponent`, and
// divided by `divisor`.
struct Spelling
{
  bool is_negative = false;
  std::string_view whole;
  std::string_view decimals;
  std::string_view divisor = "1";
  int exponent = 0;
};

Spelling spell(std::string_view word)
{
  if (word.size() > max_number_bytes)
    reject(word, "is longer than the limit of " + std::to_string(max_number_bytes) +
                     " bytes for a number");
  Spelling number;
  std::string_view rest = word;
  number.is_negative = take_one_of(rest, "+-") == '-';
  number.whole = take_digits(rest);
  if (take_one_of(rest, "/") != 0) {
    number.divisor = take_digits(rest);
  } else {
    if (take_one_of(rest, ".") != 0)
      number.decimals = take_digits(rest);
    number.exponent = take_exponent(rest, word);
  }
  if ((number.whole.empty() && number.decimals.empty()) || number.divisor.empty() || !rest.empty())
    reject_form(word);
  if (number.divisor.find_first_not_of('0') == std::string_view::npos)
    reject(word, "divides by zero");
  return number;
}

// A machine integer that has no value once it has overflowed.
struct Small_integer
{
  std::optional<long> value = 0;
};

void append_digits(Small_integer& integer, std::string_view digits)
{
  constexpr long largest = std::numeric_limits<long>::max();
  for (auto digit = digits.begin(); digit != digits.end() && integer.value; ++digit) {
    const long units = *digit - '0';
    const long value = *integer.value;
    const bool fits = value < largest / 10 || (value == largest / 10 && units <= largest % 10);
    integer.value = fits ? std::optional(10 * value + units) : std::nullopt;
  }
}

// The numerator and the denominator, without the sign.
template <class Any_integer>
std::array<Any_integer, 2> quotient(const Spelling& number)
{
  std::array<Any_integer, 2> parts{};
  append_digits(parts[0], number.whole);
  append_digits(parts[0], number.decimals);
  append_digits(parts[1], number.divisor);
  const int exponent = number.exponent - static_cast<int>(number.decimals.size());
  if (exponent != 0)
    append_digits(parts[exponent < 0 ? 1 : 0],
                  std::string(static_cast<std::size_t>(std::abs(exponent)), '0'));
  return parts;
}

} // namespace

Number Argument::value() const
{
  if (m_large != nullptr)
    return *m_large;
  Number value(m_fraction.numerator);
  if (m_fraction.denominator != 1)
    value /= Number(m_fraction.denominator);
  return value;
}

Argument parse_number(std::string_view word)
{
  long integer = 0;
  if (const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), integer);
      error == std::errc() && end == word.data() + word.size())
    return Argument(Argument::Fraction{integer, 1});
  const Spelling number = spell(word);
  const int sign = number.is_negative ? -1 : 1;
  if (const auto [above, below] = quotient<Small_integer>(number); above.value && below.value)
    return Argument(Argument::Fraction{sign * *above.value, *below.value});
  const auto [above, below] = quotient<Integer>(number);
  return Argument(Number(Number(sign) * Number(above) / Number(below)));
}

std::size_t parse_count(std::string_view word)
{
  Integer count;
  Integer denominator;
  Fractions::Decompose()(parse_number(word).value(), count, denominator);
  if (denominator != 1 || count < 1)
    reject(word, "is not a number of curves: write 1, 2, 3 and so on");
  constexpr int largest = std::numeric_limits<int>::max();
  return static_cast<std::size_t>(count < largest ? CGAL::to_double(count) : largest);
}

std::ostream& operator<<(std::ostream& os, const Written& number)
{
  Integer numerator;
  Integer denominator;
  Fractions::Decompose()(number.value, numerator, denominator);
  if (number.digits)
    return os << decimal(numerator, denominator, static_cast<std::size_t>(*number.digits));
  os << numerator;
  return denominator == 1 ? os : os << '/' << denominator;
}

} // namespace script
