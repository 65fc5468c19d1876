// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_BOARD_H
#define DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_BOARD_H

#include "numbers.h"

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

namespace script {

// An envelope of named curves. Its members throw std::invalid_argument with the cause.
class Board
{
public:
  using Line_visitor = std::function<void(const std::string& name, const Argument& slope,
                                          const Argument& intercept)>;

  Board() = default;
  Board(const Board&) = delete;
  Board& operator=(const Board&) = delete;
  virtual ~Board() = default;

  virtual void add_line(const std::string& name, const Argument& slope,
                        const Argument& intercept) = 0;
  virtual void remove(const std::string& name) = 0;
  virtual void print_at(const Argument& x, const Digits& digits, std::ostream& os) const = 0;
  virtual void print_envelope(const Digits& digits, std::ostream& os) const = 0;
  virtual void draw(std::ostream& os, const std::optional<std::array<double, 4>>& view) const = 0;
};

class Line_board : public Board
{
public:
  // Equal lines come oldest first.
  virtual void for_each_line(const Line_visitor& visit) const = 0;
};

class Segment_board : public Board
{
public:
  // The coordinates are x and y in turn. A segment is a polyline of two points.
  virtual void add_polyline(const std::string& name, const std::vector<Argument>& coordinates) = 0;
};

// From the fastest to the most general. The first takes only arguments that have an `integer`.
std::unique_ptr<Line_board> make_integer_board(bool is_upper);
std::unique_ptr<Line_board> make_rational_board(bool is_upper);
std::unique_ptr<Segment_board> make_segment_board(bool is_upper);

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_EXAMPLES_ENVELOPE_SCRIPT_BOARD_H
