// SPDX-License-Identifier: GPL-3.0-or-later

// Runs envelope scripts. The curves are kept in the fastest board that has sufficed so far.

#ifndef DYNAMIC_ENVELOPE_2_DEMO_INTERPRETER_H
#define DYNAMIC_ENVELOPE_2_DEMO_INTERPRETER_H

#include "Board.h"
#include "Reader.h"

#include <cstddef>
#include <istream>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace script {

struct Limits
{
  std::size_t line_bytes = std::size_t{64} << 20;
  std::size_t few_segments = 8192; // up to here, the choice of an envelope class hardly matters
};

class Interpreter
{
public:
  explicit Interpreter(bool is_upper, Digits digits = {}, const Limits& limits = {})
      : m_lines(make_integer_board(is_upper)), m_digits(digits), m_limits(limits),
        m_is_upper(is_upper)
  {
  }

  // Stops at the first fault, and throws std::runtime_error with "file:line: cause".
  void run(std::istream& input, const std::string& file, std::ostream& answers);

  // The line that run() has got to.
  std::size_t line_number() const { return m_reader ? m_reader->line_number() : 1; }

  // The view is the least x and y, and then the greatest.
  void draw(std::ostream& os, const std::optional<std::array<double, 4>>& view)
  {
    board().draw(os, view);
  }

  Work work() const { return m_segments == nullptr ? Work() : m_segments->work(); }

private:
  Board& board(bool has_integers = true);
  Segment_board& segments();
  void execute(const std::vector<std::string_view>& words, std::ostream& answers);

  std::optional<Reader> m_reader;
  std::unique_ptr<Line_board> m_lines;
  std::unique_ptr<Segment_board> m_segments;
  Digits m_digits;
  Limits m_limits;
  bool m_is_upper;
  bool m_has_integers = true;
};

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_DEMO_INTERPRETER_H
