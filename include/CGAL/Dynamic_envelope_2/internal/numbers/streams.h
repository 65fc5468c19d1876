// SPDX-License-Identifier: GPL-3.0-or-later

// Writes and reads pairs of numbers in CGAL's three stream modes. A read that would change a number
// fails, and leaves its target alone.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_STREAMS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_STREAMS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/conversions.h>

#include <CGAL/IO/io.h>

#include <istream>
#include <ostream>
#include <type_traits>

namespace CGAL::internal::envelope {

// The smallest integer types would print as characters.
template <class NT>
decltype(auto) printable(const NT& x)
{
  if constexpr (std::is_arithmetic_v<NT>)
    return +x;
  else
    return x;
}

// Numbers that are not built in have no binary form, and stay text.
template <class NT>
std::ostream& write_pair(std::ostream& os, const char* name, const NT& x, const NT& y)
{
  if (IO::is_pretty(os))
    return os << name << '(' << printable(x) << ", " << printable(y) << ')';
  if constexpr (std::is_arithmetic_v<NT>)
    if (IO::is_binary(os))
      return os.write(reinterpret_cast<const char*>(&x), sizeof x)
          .write(reinterpret_cast<const char*>(&y), sizeof y);
  return os << printable(x) << ' ' << printable(y) << (IO::is_binary(os) ? " " : "");
}

// Fails for a number that the type cannot hold, where the stream would cut it or wrap it around.
template <class NT>
void read_text(std::istream& is, NT& x)
{
  if constexpr (std::is_integral_v<NT> && sizeof(NT) <= sizeof(long long)) {
    const auto read_as = [&](auto wide) {
      if (is >> wide && !holds_exactly<NT>(wide))
        is.setstate(std::ios::failbit);
      x = static_cast<NT>(wide);
    };
    if ((is >> std::ws).peek() == '-')
      read_as(0LL);
    else
      read_as(0ULL);
  } else if constexpr (std::is_arithmetic_v<NT>) {
    is >> x;
  } else {
    is >> IO::iformat(x);
  }
  if (const int next = is.good() ? is.peek() : ' ';
      next == '.' || next == '/' || next == 'e' || next == 'E')
    is.setstate(std::ios::failbit);
}

// Leaves `pair` alone if the stream fails.
template <class NT, class Pair>
std::istream& read_pair(std::istream& is, Pair& pair)
{
  NT x{};
  NT y{};
  if (IO::is_pretty(is))
    is.setstate(std::ios::failbit);
  for (NT* number : {&x, &y}) {
    if (!IO::is_binary(is)) {
      read_text(is, *number);
    } else if constexpr (std::is_arithmetic_v<NT>) {
      is.read(reinterpret_cast<char*>(number), sizeof x);
    } else {
      read_text(is, *number);
      is.ignore();
    }
  }
  if (is)
    pair = Pair(x, y);
  return is;
}

template <class T>
using If_printable = decltype(std::declval<std::ostream&>() << std::declval<const T&>());

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_STREAMS_H
