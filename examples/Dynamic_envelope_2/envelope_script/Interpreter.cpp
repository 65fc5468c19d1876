// SPDX-License-Identifier: GPL-3.0-or-later

#include "Interpreter.h"

#include "Reader.h"

#include <algorithm>
#include <stdexcept>

namespace script {
namespace {

// Whether the words are this command. Throws if they are, with too few or too many arguments.
bool is_command(const std::vector<std::string_view>& words, std::string_view form)
{
  const std::string_view command = form.substr(0, form.find(' '));
  const auto matches = [](char typed, char small) {
    return typed == small || typed == small - 'a' + 'A';
  };
  if (!std::equal(words[0].begin(), words[0].end(), command.begin(), command.end(), matches))
    return false;
  const auto expected = static_cast<std::size_t>(std::count(form.begin(), form.end(), ' '));
  if (words.size() != expected + 1)
    throw std::invalid_argument("expected " + in_quotes(form) + ", with " +
                                std::to_string(expected) + " arguments, but found " +
                                std::to_string(words.size() - 1));
  return true;
}

} // namespace

void Interpreter::run(std::istream& input, const std::string& file, std::ostream& answers)
{
  Reader reader(input, answers);
  try {
    while (answers && reader.next())
      execute(reader.words(), answers);
  } catch (const std::exception& error) {
    throw std::runtime_error(file + ':' + std::to_string(reader.line_number()) + ": " +
                             error.what());
  }
}

Board& Interpreter::board()
{
  if (m_segments != nullptr)
    return *m_segments;
  return *m_lines;
}

Segment_board& Interpreter::segments()
{
  if (m_segments == nullptr) {
    m_segments = make_segment_board(m_is_upper);
    m_lines->for_each_line(
        [this](const std::string& name, const Number& slope, const Number& intercept) {
          m_segments->add_line(name, slope, intercept);
        });
    m_lines.reset();
  }
  return *m_segments;
}

void Interpreter::execute(const std::vector<std::string_view>& words, std::ostream& answers)
{
  const auto number = [&](std::size_t k) { return parse_number(words[k]); };
  if (is_command(words, "at X")) {
    board().print_at(number(1), answers);
  } else if (is_command(words, "line NAME SLOPE INTERCEPT")) {
    const Number slope = number(2);
    board().add_line(std::string(words[1]), slope, number(3));
  } else if (is_command(words, "segment NAME X1 Y1 X2 Y2")) {
    segments().add_segment(std::string(words[1]), {number(2), number(3), number(4), number(5)});
  } else if (is_command(words, "remove NAME")) {
    board().remove(std::string(words[1]));
  } else if (is_command(words, "envelope")) {
    board().print_envelope(answers);
  } else {
    throw std::invalid_argument("unknown command " + in_quotes(words[0]) +
                                ": the commands are line, segment, remove, at and envelope");
  }
}

} // namespace script
