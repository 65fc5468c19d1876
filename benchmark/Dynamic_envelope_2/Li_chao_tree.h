// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_LI_CHAO_TREE_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_LI_CHAO_TREE_H

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace bench {

// The usual code for the lower envelope of segments: a Li Chao tree in one array, in plain doubles.
// It has to know the x of all queries in advance, and cannot remove. Each node keeps the line that is
// lowest in the middle of its range, of those that have reached it.
class Li_chao_tree
{
public:
  explicit Li_chao_tree(std::vector<double> xs) : m_xs(std::move(xs))
  {
    std::sort(m_xs.begin(), m_xs.end());
    while (m_leaves < m_xs.size())
      m_leaves *= 2;
    m_xs.resize(m_leaves, m_xs.back());
    m_lines.resize(2 * m_leaves);
  }

  // With x0 < x1.
  void insert(double x0, double y0, double x1, double y1)
  {
    const double slope = (y1 - y0) / (x1 - x0);
    const Line line{slope, y0 - slope * x0};
    std::size_t first = leaf(std::lower_bound(m_xs.begin(), m_xs.end(), x0));
    std::size_t last = leaf(std::upper_bound(m_xs.begin(), m_xs.end(), x1));
    for (std::size_t width = 1; first < last; first /= 2, last /= 2, width *= 2) {
      if (first % 2 == 1)
        sink(line, first++, width);
      if (last % 2 == 1)
        sink(line, --last, width);
    }
  }

  // At one of the given x. It is infinite where no segment is.
  double height(double x) const
  {
    double least = Line().intercept;
    for (std::size_t node = leaf(std::lower_bound(m_xs.begin(), m_xs.end(), x)); node > 0;
         node /= 2)
      least = std::min(least, m_lines[node](x));
    return least;
  }

private:
  struct Line
  {
    double operator()(double x) const { return slope * x + intercept; }

    double slope = 0;
    double intercept = std::numeric_limits<double>::infinity();
  };

  std::size_t leaf(std::vector<double>::const_iterator x) const
  {
    return m_leaves + static_cast<std::size_t>(x - m_xs.begin());
  }

  void sink(Line line, std::size_t node, std::size_t width)
  {
    for (std::size_t first = node * width - m_leaves;;) {
      Line& held = m_lines[node];
      const auto wins_at = [&](std::size_t k) { return line(m_xs[k]) < held(m_xs[k]); };
      const bool wins_left = wins_at(first);
      if (wins_left == wins_at(first + width - 1)) {
        if (wins_left)
          held = line;
        return;
      }
      width /= 2;
      const bool wins_middle = wins_at(first + width);
      if (wins_middle)
        std::swap(line, held);
      node = 2 * node + (wins_left == wins_middle ? 1 : 0);
      first += wins_left == wins_middle ? width : 0;
    }
  }

  std::vector<double> m_xs;
  std::vector<Line> m_lines;
  std::size_t m_leaves = 1;
};

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_LI_CHAO_TREE_H
