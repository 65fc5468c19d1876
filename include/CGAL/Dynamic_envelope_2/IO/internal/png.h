// SPDX-License-Identifier: GPL-3.0-or-later

// Encodes an image of one colour on a clear ground, for embedding in an SVG document. Nothing is
// compressed, so the length depends only on the size of the image: 1 byte for 6 pixels.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_PNG_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_PNG_H

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::internal::envelope {

inline std::string big_endian(std::size_t value)
{
  return {static_cast<char>(value >> 24), static_cast<char>(value >> 16),
          static_cast<char>(value >> 8), static_cast<char>(value)};
}

// Takes the type and the data, and puts the length before them and their CRC after.
inline std::string png_chunk(const std::string& body)
{
  std::uint32_t crc = 0xffffffff;
  for (const char byte : body) {
    crc ^= static_cast<unsigned char>(byte);
    for (int bit = 0; bit < 8; ++bit)
      crc = (crc >> 1) ^ (crc & 1U) * 0xedb88320;
  }
  return big_endian(body.size() - 4) + body + big_endian(~crc);
}

inline std::string base64(const std::string& bytes)
{
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const auto byte = [&](std::size_t k) { return unsigned{static_cast<unsigned char>(bytes[k])}; };
  std::string text;
  for (std::size_t bit = 0; bit < 8 * bytes.size(); bit += 6) // may read the final zero
    text += digits[(byte(bit / 8) << 8 | byte(bit / 8 + 1)) >> (10 - bit % 8) & 63U];
  return text.append((4 - text.size() % 4) % 4, '=');
}

// The rows have 8 pixels in a byte, the first in its highest bit. The colour is 0xRRGGBB.
inline std::string png_uri(const std::vector<std::string>& rows, std::uint32_t colour)
{
  using namespace std::string_literals;
  // A zlib stream of one stored block for each row, with an Adler-32 checksum.
  std::string stream = "\x78\x01";
  std::size_t sum = 1;
  std::size_t sum_of_sums = 0;
  for (const std::string& row : rows) {
    const std::string block = '\0' + row;
    stream += &row == &rows.back() ? '\1' : '\0';
    for (const std::size_t size : {block.size(), ~block.size()})
      stream += {static_cast<char>(size), static_cast<char>(size >> 8)};
    stream += block;
    for (const char byte : block) {
      sum = (sum + static_cast<unsigned char>(byte)) % 65521;
      sum_of_sums = (sum_of_sums + sum) % 65521;
    }
  }
  const std::string size = big_endian(8 * rows[0].size()) + big_endian(rows.size());
  return "data:image/png;base64," +
         base64("\x89PNG\r\n\x1a\n" + png_chunk("IHDR" + size + "\1\3\0\0\0"s) +
                png_chunk("PLTE\0\0"s + big_endian(colour)) + png_chunk("tRNS\0"s) +
                png_chunk("IDAT" + stream + big_endian(sum_of_sums << 16 | sum)) +
                png_chunk("IEND"));
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_PNG_H
