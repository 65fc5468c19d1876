// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_LINE_CONTAINER_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_LINE_CONTAINER_H

#include "replay.h"

#include <iterator>
#include <set>

namespace bench {

// The insert-only lower envelope of programming contests: a std::set of just the lines that show,
// each with the last integer x at which it does.
class Line_container
{
public:
  void insert(const Line& line)
  {
    auto at = m_pieces.lower_bound({line});
    if (at != m_pieces.begin() && std::prev(at)->line.slope() == line.slope())
      return;
    if (at != m_pieces.end() && at->line.slope() == line.slope())
      at = m_pieces.erase(at);
    if (at != m_pieces.begin() && at != m_pieces.end() &&
        last_win(std::prev(at)->line, line) >= last_win(line, at->line))
      return;
    while (at != m_pieces.end() && last_win(line, at->line) >= at->last)
      at = m_pieces.erase(at);
    at = m_pieces.insert(at, {line, at == m_pieces.end() ? INT64_MAX : last_win(line, at->line)});
    while (at != m_pieces.begin()) {
      const auto before = std::prev(at);
      before->last = last_win(before->line, line);
      if (before == m_pieces.begin() || std::prev(before)->last < before->last)
        break;
      m_pieces.erase(before);
    }
  }

  bool shows(const Line& line) const
  {
    const auto at = m_pieces.find({line});
    return at != m_pieces.end();
  }

  const Line* locate(std::int64_t x) const { return &m_pieces.lower_bound(x)->line; }

private:
  struct Piece
  {
    Line line;
    mutable std::int64_t last = 0;
  };

  struct Order
  {
    using is_transparent = void;
    bool operator()(const Piece& a, const Piece& b) const { return By_slope()(a.line, b.line); }
    bool operator()(const Piece& a, std::int64_t x) const { return a.last < x; }
  };

  static std::int64_t last_win(const Line& a, const Line& b)
  {
    const std::int64_t rise = b.intercept() - a.intercept();
    const std::int64_t run = a.slope() - b.slope();
    return rise / run - (rise % run < 0 ? 1 : 0);
  }

  std::set<Piece, Order> m_pieces;
};

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_LINE_CONTAINER_H
