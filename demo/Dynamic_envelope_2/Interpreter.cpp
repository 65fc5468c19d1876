// SPDX-License-Identifier: GPL-3.0-or-later

#include "Interpreter.h"

#include <algorithm>
#include <new>
#include <stdexcept>

namespace script {
namespace {

bool is_word(std::string_view typed, std::string_view command)
{
  const auto matches = [](char letter, char small) {
    return letter == small || letter == small - 'a' + 'A';
  };
  return std::equal(typed.begin(), typed.end(), command.begin(), command.end(), matches);
}

// Whether the words are this command. Throws if they are, with too few or too many arguments.
bool is_command(const std::vector<std::string_view>& words, std::string_view form)
{
  if (!is_word(words[0], form.substr(0, form.find(' '))))
    return false;
  const auto expected = static_cast<std::size_t>(std::count(form.begin(), form.end(), ' '));
  if (words.size() != expected + 1)
    throw std::invalid_argument("expected " + in_quotes(form) + ", with " +
                                std::to_string(expected) + " arguments, but found " +
                                std::to_string(words.size() - 1));
  return true;
}

void copy_lines(const Line_board& from, Board& to)
{
  from.for_each_line([&](const std::string& name, const Argument& slope,
                         const Argument& intercept) { to.add_line(name, slope, intercept); });
}

} // namespace

void Interpreter::run(std::istream& input, const std::string& file, std::ostream& answers)
{
  Reader& reader = m_reader.emplace(input, answers, m_limits.line_bytes);
  const auto fault = [&](const char* cause) {
    return std::runtime_error(file + ':' + std::to_string(line_number()) + ": " + cause);
  };
  try {
    while (answers && reader.next())
      execute(reader.words(), answers);
  } catch (const std::bad_alloc&) {
    throw fault("there is not enough memory");
  } catch (const std::exception& error) {
    throw fault(error.what());
  }
}

Board& Interpreter::board(bool has_integers)
{
  if (m_segments != nullptr)
    return *m_segments;
  if (m_has_integers && !has_integers) {
    auto rational = make_rational_board(m_is_upper);
    copy_lines(*m_lines, *rational);
    m_lines = std::move(rational);
    m_has_integers = false;
  }
  return *m_lines;
}

Segment_board& Interpreter::segments()
{
  if (m_segments == nullptr) {
    m_segments = m_is_upper ? make_upper_segment_board(m_limits.few_segments)
                            : make_lower_segment_board(m_limits.few_segments);
    copy_lines(*m_lines, *m_segments);
    m_lines.reset();
  }
  return *m_segments;
}

void Interpreter::execute(const std::vector<std::string_view>& words, std::ostream& answers)
{
  const auto number = [&](std::size_t k) { return parse_number(words[k]); };
  if (is_command(words, "at X")) {
    const Argument x = number(1);
    board(x.integer().has_value()).print_best(x, 1, m_digits, answers);
  } else if (is_command(words, "line NAME SLOPE INTERCEPT")) {
    const Argument slope = number(2);
    const Argument intercept = number(3);
    board(slope.integer() && intercept.integer()).add_line(std::string(words[1]), slope, intercept);
  } else if (is_command(words, "segment NAME X1 Y1 X2 Y2") || is_word(words[0], "polyline")) {
    if (words.size() < 6 || words.size() % 2 != 0)
      throw std::invalid_argument("expected 'polyline NAME X1 Y1 X2 Y2 ...', with two numbers for "
                                  "each of two or more points, but found " +
                                  std::to_string(words.size() - 1) + " arguments");
    std::vector<Argument> coordinates;
    coordinates.reserve(words.size());
    for (std::size_t k = 2; k < words.size(); ++k)
      coordinates.push_back(number(k));
    segments().add_polyline(std::string(words[1]), coordinates);
  } else if (is_command(words, "remove NAME")) {
    board().remove(std::string(words[1]));
  } else if (is_command(words, "best X K")) {
    const Argument x = number(1);
    const std::size_t count = parse_count(words[2]);
    board(x.integer().has_value()).print_best(x, count, m_digits, answers);
  } else if (is_command(words, "envelope")) {
    board().print_envelope(m_digits, answers);
  } else {
    throw std::invalid_argument(
        "unknown command " + in_quotes(words[0]) +
        ": the commands are line, segment, polyline, remove, at, best and envelope");
  }
}

} // namespace script
