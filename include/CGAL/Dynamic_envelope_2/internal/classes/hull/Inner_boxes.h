// SPDX-License-Identifier: GPL-3.0-or-later

// A row of boxes that fills most of the inside of an amortized hull's shield, for points of doubles. A
// few comparisons then show for most points that the shield hides them.
//
// The boxes are placed in plain floating point. But one counts only if the exact test finds its four
// corners hidden, and what the shield hides is convex. So rounding never changes an answer.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_INNER_BOXES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_INNER_BOXES_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/floating_point.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::internal::envelope {

template <class Item>
class Inner_boxes
{
public:
  // `chains` are the lower Shield and the upper. Setting up takes a small part of the time that
  // `queries` calls of is_hidden(item) would.
  template <class Shield, class Is_hidden>
  Inner_boxes(const std::array<Shield, 2>& chains, std::size_t queries, const Is_hidden& is_hidden)
  {
    if (chains[0].size() < 2 || flushes_subnormals())
      return;
    m_boxes.resize(std::min<std::size_t>(queries / 64, 256));
    const auto count = static_cast<double>(m_boxes.size());
    m_start = chains[0].curve(0).curve().x();
    m_scale = count / (chains[0].curve(chains[0].size() - 1).curve().x() - m_start);
    std::array<std::size_t, 2> edge{1, 1};
    const auto height = [&](std::size_t k, double x) {
      while (edge[k] + 1 < chains[k].size() && chains[k].curve(edge[k]).curve().x() <= x)
        ++edge[k];
      const auto& a = chains[k].curve(edge[k] - 1).curve();
      const auto& b = chains[k].curve(edge[k]).curve();
      return a.y() + (b.y() - a.y()) * ((x - a.x()) / (b.x() - a.x()));
    };
    const auto hides = [&](double x, double y) {
      return std::isfinite(x) && std::isfinite(y) && is_hidden(Item({x, y}, {}));
    };
    for (std::size_t k = 0; k < m_boxes.size(); ++k) {
      const double left = m_start + static_cast<double>(k) / m_scale;
      const double right = m_start + static_cast<double>(k + 1) / m_scale;
      const double low = (std::max)({height(0, left), height(0, right)});
      const double high = (std::min)({height(1, left), height(1, right)});
      const Box box{left, right, low + (high - low) / 1024, high - (high - low) / 1024};
      if (hides(left, box.low) && hides(right, box.low) && hides(left, box.high) &&
          hides(right, box.high))
        m_boxes[k] = box;
    }
  }

  BOOST_FORCEINLINE bool hold(const Item& item) const
  {
    const double x = item.curve().x();
    const double y = item.curve().y();
    const double place = (x - m_start) * m_scale;
    if (!(place >= 0 && place < static_cast<double>(m_boxes.size())))
      return false;
    const Box& box = m_boxes[static_cast<unsigned>(place)];
    return box.low < y && y < box.high && box.left <= x && x <= box.right;
  }

private:
  struct Box
  {
    double left = 0;
    double right = 0;
    double low = 0;
    double high = 0;
  };

  std::vector<Box> m_boxes;
  double m_start = 0;
  double m_scale = 0;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_INNER_BOXES_H
