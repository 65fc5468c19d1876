// SPDX-License-Identifier: GPL-3.0-or-later

// Makes any bytes safe as text in an SVG document. The result is always well-formed UTF-8 that XML
// allows.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_UTF8_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_UTF8_H

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>

namespace CGAL::internal::envelope {

// The number of bytes of the UTF-8 character that `text` starts with; 0 if it starts with none.
inline std::size_t utf8_length(std::string_view text)
{
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80)
    return 1;
  const std::size_t length = lead < 0xe0 ? 2 : (lead < 0xf0 ? 3 : 4);
  if (lead < 0xc2 || lead > 0xf4 || text.size() < length)
    return 0;
  unsigned code = lead & (0x7fU >> length);
  for (const char next : text.substr(1, length - 1)) {
    if ((static_cast<unsigned char>(next) & 0xc0U) != 0x80)
      return 0;
    code = code << 6 | (static_cast<unsigned char>(next) & 0x3fU);
  }
  constexpr std::array<unsigned, 3> smallest{0x80, 0x800, 0x10000};
  const bool is_excluded = (code >> 11) == 0x1b || (code >> 1) == 0x7fff || code > 0x10ffff;
  return code < smallest[length - 2] || is_excluded ? 0 : length;
}

// What XML cannot hold becomes U+FFFD.
inline std::string escaped(std::string_view text)
{
  std::string result;
  while (!text.empty()) {
    const std::size_t length =
        static_cast<unsigned char>(text.front()) < ' ' ? 0 : utf8_length(text);
    if (length == 0)
      result += "&#65533;";
    else if (std::string_view("&<>\"'").find(text.front()) != std::string_view::npos)
      result += "&#" + std::to_string(int{text.front()}) + ';';
    else
      result += text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return result;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_UTF8_H
