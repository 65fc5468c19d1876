// SPDX-License-Identifier: GPL-3.0-or-later

#include "numbers.h"

#include "Reader.h"

#include <CGAL/Fraction_traits.h>

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <iomanip>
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

} // namespace

Argument parse_number(std::string_view word)
{
  long small = 0;
  if (const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), small);
      error == std::errc() && end == word.data() + word.size())
    return {Number(small), small};

  std::string_view rest = word;
  const bool is_negative = take_one_of(rest, "+-") == '-';
  const std::string_view whole = take_digits(rest);
  Integer numerator(0);
  Integer denominator(1);
  append_digits(numerator, whole);
  if (take_one_of(rest, "/") != 0) {
    const std::string_view digits = take_digits(rest);
    if (whole.empty() || digits.empty() || !rest.empty())
      reject_form(word);
    denominator = 0;
    append_digits(denominator, digits);
    if (denominator == 0)
      reject(word, "divides by zero");
  } else {
    const std::string_view decimals = take_one_of(rest, ".") != 0 ? take_digits(rest) : "";
    append_digits(numerator, decimals);
    const int exponent = take_exponent(rest, word) - static_cast<int>(decimals.size());
    if ((whole.empty() && decimals.empty()) || !rest.empty())
      reject_form(word);
    append_digits(exponent < 0 ? denominator : numerator,
                  std::string(static_cast<std::size_t>(std::abs(exponent)), '0'));
  }
  if (is_negative)
    numerator = -numerator;
  return {Number(numerator) / Number(denominator), std::nullopt};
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
