// SPDX-License-Identifier: GPL-3.0-or-later

// Gives the bytes of a text in UTF-8. The input is UTF-8, or UTF-16 with a byte-order mark.

#ifndef DYNAMIC_ENVELOPE_2_DEMO_DECODER_H
#define DYNAMIC_ENVELOPE_2_DEMO_DECODER_H

#include <cstddef>
#include <istream>
#include <ostream>
#include <string>

namespace script {

class Decoder
{
public:
  static constexpr int end = std::streambuf::traits_type::eof();

  // `answers` is flushed whenever the decoder may have to wait for input.
  Decoder(std::istream& input, std::ostream& answers) : m_input(input.rdbuf()), m_answers(&answers)
  {
  }

  // A byte, or `end`. Throws std::invalid_argument with the cause.
  int next() { return m_encoding == Encoding::UTF_8 ? read_byte() : decode(); }

private:
  enum class Encoding { UNKNOWN, UTF_8, LITTLE_ENDIAN_16, BIG_ENDIAN_16 };

  int read_byte()
  {
    if (m_input->in_avail() <= 0)
      m_answers->flush();
    return m_input->sbumpc();
  }

  int decode();
  int read_unit();

  std::streambuf* m_input;
  std::ostream* m_answers;
  Encoding m_encoding = Encoding::UNKNOWN;
  std::string m_pending; // the rest of a character, last byte first
};

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_DEMO_DECODER_H
