// SPDX-License-Identifier: GPL-3.0-or-later

#include "Reader.h"

#include <CGAL/Dynamic_envelope_2/IO/internal/utf8.h>

#include <stdexcept>
#include <utility>

namespace script {
namespace {

using CGAL::internal::envelope::utf8_length;

// Word processors and web pages leave no-break spaces, and joined files byte-order marks.
bool is_blank(std::string_view character)
{
  if (character.size() == 1)
    return character.front() == ' ' || character.front() == '\t' || character.front() == '\f';
  return character == "\u00a0" || character == "\u3000" || character == "\ufeff";
}

} // namespace

std::string in_quotes(std::string_view word)
{
  std::size_t length = 0;
  while (length < word.size() && length < 40)
    length += utf8_length(word.substr(length));
  return '\'' + std::string(word.substr(0, length)) + (length < word.size() ? "...'" : "'");
}

bool Reader::next()
{
  m_words.clear();
  while (m_words.empty() && read_line())
    split();
  return !m_words.empty();
}

bool Reader::read_line()
{
  m_line.clear();
  ++m_line_number;
  while (true) {
    const int byte = m_text.next();
    if (byte == Decoder::end)
      return !m_line.empty();
    if (std::exchange(m_after_carriage_return, byte == '\r') && byte == '\n')
      continue;
    if (byte == '\n' || byte == '\r')
      return true;
    m_line.push_back(static_cast<char>(byte));
    if (byte == 0)
      throw std::invalid_argument(
          "the file is UTF-16 without a byte-order mark, or is not plain text (byte " +
          std::to_string(m_line.size()) + " of the line is zero): save it as UTF-8");
    if (m_line.size() > m_max_line_bytes)
      throw std::invalid_argument("the line is longer than the limit of " +
                                  std::to_string(m_max_line_bytes) + " bytes");
  }
}

void Reader::split()
{
  const std::string_view text = std::string_view(m_line).substr(0, m_line.find('#'));
  bool is_in_word = false;
  for (std::size_t at = 0, length = 0; at < text.size(); at += length) {
    length = utf8_length(text.substr(at));
    if (length == 0)
      throw std::invalid_argument("byte " + std::to_string(at + 1) +
                                  " of the line is not UTF-8: save the file as UTF-8");
    const std::string_view character = text.substr(at, length);
    if (is_blank(character))
      is_in_word = false;
    else if (static_cast<unsigned char>(character.front()) < ' ')
      throw std::invalid_argument("byte " + std::to_string(at + 1) +
                                  " of the line is a control character");
    else if (std::exchange(is_in_word, true))
      m_words.back() = {m_words.back().data(), m_words.back().size() + length};
    else
      m_words.push_back(character);
  }
}

} // namespace script
