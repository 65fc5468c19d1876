// SPDX-License-Identifier: GPL-3.0-or-later

#include "Decoder.h"

#include <stdexcept>

namespace script {

int Decoder::read_unit()
{
  const int first = read_byte();
  if (first == end)
    return end;
  const int second = read_byte();
  if (second == end)
    throw std::invalid_argument("the file is UTF-16 and ends in the middle of a character");
  return m_encoding == Encoding::LITTLE_ENDIAN_16 ? second << 8 | first : first << 8 | second;
}

int Decoder::decode()
{
  if (m_encoding == Encoding::UNKNOWN) {
    const int first = read_byte();
    m_encoding = Encoding::UTF_8;
    if ((first != 0xff && first != 0xfe) || m_input->sgetc() != (first ^ 1))
      return first;
    read_byte();
    m_encoding = first == 0xff ? Encoding::LITTLE_ENDIAN_16 : Encoding::BIG_ENDIAN_16;
  }
  if (!m_pending.empty()) {
    const auto byte = static_cast<unsigned char>(m_pending.back());
    m_pending.pop_back();
    return byte;
  }
  int code = read_unit();
  if (code >= 0xd800 && code < 0xe000) {
    const int low = code < 0xdc00 ? read_unit() : end;
    if (low < 0xdc00 || low >= 0xe000)
      throw std::invalid_argument("the file is UTF-16 and has half of a surrogate pair");
    code = 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00);
  }
  if (code < 0x80)
    return code;
  int lead = 0x80;
  for (int room = 0x40; code >= room; room >>= 1, code >>= 6) {
    m_pending.push_back(static_cast<char>(0x80 | (code & 0x3f)));
    lead |= room;
  }
  return lead | code;
}

} // namespace script
