// SPDX-License-Identifier: GPL-3.0-or-later

// A board is an envelope of named curves, on which the commands of a script act. There is one kind for
// each kind of curve, and each is compiled on its own.

#ifndef DYNAMIC_ENVELOPE_2_DEMO_BOARD_H
#define DYNAMIC_ENVELOPE_2_DEMO_BOARD_H

#include "numbers.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

namespace script {

// What a board of segments has done to choose between its two envelope classes.
struct Work
{
  std::uint64_t steps = 0; // of the updates of Dynamic_curve_envelope_2
  int moves = 0;           // of all curves from one class to the other
};

// The members throw std::invalid_argument with the cause. A board may put off its updates until it
// has to print or draw.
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
  // Prints one line, with the `count` best curves at x. The first does not depend on the count.
  virtual void print_best(const Argument& x, std::size_t count, const Digits& digits,
                          std::ostream& os) = 0;
  virtual void print_envelope(const Digits& digits, std::ostream& os) = 0;
  virtual void draw(std::ostream& os, const std::optional<std::array<double, 4>>& view) = 0;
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
  virtual Work work() const = 0;
};

// From the fastest to the most general. The first takes only arguments that have an integer().
std::unique_ptr<Line_board> make_integer_board(bool is_upper);
std::unique_ptr<Line_board> make_rational_board(bool is_upper);

// These leave Dynamic_pseudo_segment_envelope_2 once they hold more than `few` segments.
std::unique_ptr<Segment_board> make_lower_segment_board(std::size_t few);
std::unique_ptr<Segment_board> make_upper_segment_board(std::size_t few);

} // namespace script

#endif // DYNAMIC_ENVELOPE_2_DEMO_BOARD_H
