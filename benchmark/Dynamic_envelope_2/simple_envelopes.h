// SPDX-License-Identifier: GPL-3.0-or-later

// Short code in plain doubles, for special cases of the lower envelope of lines.

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_SIMPLE_ENVELOPES_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_SIMPLE_ENVELOPES_H

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <vector>

namespace bench {

struct Plain_line
{
  double at(double x) const { return slope * x + intercept; }

  double slope;
  double intercept;
};

// For three lines by falling slope.
inline bool hides_middle(const Plain_line& a, const Plain_line& b, const Plain_line& c)
{
  return (b.intercept - a.intercept) * (b.slope - c.slope) >=
         (c.intercept - b.intercept) * (a.slope - b.slope);
}

// The slopes fall, the queries rise, and nothing is removed.
class Monotone_deque
{
public:
  void put(std::size_t /*place*/, const Plain_line& line)
  {
    while (m_lines.size() > m_first + 1 && hides_middle(m_lines.end()[-2], m_lines.back(), line))
      m_lines.pop_back();
    m_lines.push_back(line);
  }

  double least(double x)
  {
    while (m_first + 1 < m_lines.size() && m_lines[m_first + 1].at(x) <= m_lines[m_first].at(x))
      ++m_first;
    return m_lines[m_first].at(x);
  }

private:
  std::vector<Plain_line> m_lines;
  std::size_t m_first = 0;
};

// A first-in-first-out window of lines with rising slopes. Each half of the queue is a stack with its
// own envelope. The older half is built from its newest line on, so a removal undoes an insertion.
class Two_stacks
{
public:
  explicit Two_stacks(std::size_t window) : m_window(window), m_old(window) {}

  void put(std::size_t /*place*/, const Plain_line& line)
  {
    if (m_undo.size() + m_recent.size() == m_window)
      remove_oldest();
    m_recent.push_back(line);
    while (m_new.size() > 1 && hides_middle(line, m_new.back(), m_new.end()[-2]))
      m_new.pop_back();
    m_new.push_back(line);
  }

  double least(double x) const
  {
    return std::min(least(m_old.data(), m_old_size, x), least(m_new.data(), m_new.size(), x));
  }

private:
  struct Undo
  {
    Plain_line overwritten;
    std::size_t size;
  };

  static double least(const Plain_line* lines, std::size_t size, double x)
  {
    if (size == 0)
      return std::numeric_limits<double>::infinity();
    for (; size > 1; size -= size / 2)
      lines += lines[size / 2].at(x) < lines[size / 2 - 1].at(x) ? size / 2 : 0;
    return lines->at(x);
  }

  void remove_oldest()
  {
    if (m_undo.empty()) {
      for (auto line = m_recent.rbegin(); line != m_recent.rend(); ++line) {
        std::size_t kept = m_old_size;
        while (kept > 1 && hides_middle(m_old[kept - 2], m_old[kept - 1], *line))
          --kept;
        m_undo.push_back({m_old[kept], m_old_size});
        m_old[kept] = *line;
        m_old_size = kept + 1;
      }
      m_recent.clear();
      m_new.clear();
    }
    m_old[m_old_size - 1] = m_undo.back().overwritten;
    m_old_size = m_undo.back().size;
    m_undo.pop_back();
  }

  std::size_t m_window;
  std::vector<Plain_line> m_recent; // all lines of the newer half
  std::vector<Plain_line> m_new;    // their envelope
  std::vector<Plain_line> m_old;
  std::size_t m_old_size = 0;
  std::vector<Undo> m_undo;
};

// Any lines, whose number is a multiple of 4. A query looks at all, with four minima at a time.
class Scan
{
public:
  explicit Scan(std::size_t size) : m_lines(size) {}

  void put(std::size_t place, const Plain_line& line) { m_lines[place] = line; }

  double least(double x) const
  {
    std::array<double, 4> low{};
    low.fill(std::numeric_limits<double>::infinity());
    for (std::size_t k = 0; k < m_lines.size(); k += 4)
      low = {std::min(low[0], m_lines[k].at(x)), std::min(low[1], m_lines[k + 1].at(x)),
             std::min(low[2], m_lines[k + 2].at(x)), std::min(low[3], m_lines[k + 3].at(x))};
    return *std::min_element(low.begin(), low.end());
  }

private:
  std::vector<Plain_line> m_lines;
};

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_SIMPLE_ENVELOPES_H
