// SPDX-License-Identifier: GPL-3.0-or-later

// Splits the text of a script into lines of words, without comments and blank lines.

#ifndef DYNAMIC_ENVELOPE_2_DEMO_READER_H
#define DYNAMIC_ENVELOPE_2_DEMO_READER_H

#include "Decoder.h"

#include <cstddef>
#include <istream>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace script {

// A word for an error message: in quotes, and cut short if it is long.
std::string in_quotes(std::string_view word);

class Reader
{
public:
  // `answers` is flushed whenever the reader may have to wait for input.
  Reader(std::istream& input, std::ostream& answers, std::size_t max_line_bytes)
      : m_text(input, answers), m_max_line_bytes(max_line_bytes)
  {
  }

  // False at the end. Throws std::invalid_argument with the cause.
  bool next();

  // They last until the next call of next().
  const std::vector<std::string_view>& words() const { return m_words; }
  std::size_t line_number() const { return m_line_number; }

private:
  bool read_line();
  void split();

  Decoder m_text;
  std::size_t m_max_line_bytes;
  std::string m_line;
  std::vector<std::string_view> m_words;
  std::size_t m_line_number = 0;
  bool m_after_carriage_return = false;
};

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_DEMO_READER_H
