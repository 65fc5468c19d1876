// SPDX-License-Identifier: GPL-3.0-or-later

// The groves of the merge tree, sorted by the widths of their curves and then by x.
//
// Curves whose widths are within a factor of 64 form a band. Each band is cut by x into cells of four
// times its greatest width, and the curves that start in one cell form a grove. The groves of a band
// are the nodes of a balanced tree. No curve of a grove reaches below its box or out of its sides.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_GROVES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_GROVES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Envelope_box.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <vector>

namespace CGAL::internal::envelope {

struct Grove
{
  static constexpr Index vacant = Index{1} << 31;

  unsigned top() const { return static_cast<unsigned>(lists.size()); }
  Index width(unsigned level) const
  {
    return static_cast<Index>(level == 0 ? leaves.size() : lists[level - 1].size());
  }

  std::vector<Index> leaves;             // by place; a vacant one has that bit, and the next one
  std::vector<std::vector<Index>> lists; // by level from 1, and then by place
  Index size = 0;
  Index first_vacant = none;
  Index number = none;
  int band = 0;
  bool has_shrunk = false; // so its box may reach lower than it has to
  double cell = 0;         // its left end
};

class Groves
{
public:
  // The grove for a curve with this x-range. A new one has an empty box.
  Grove& find_or_make(const Bounds& curve)
  {
    const int band = band_of(curve);
    const double cell = cell_of(band, curve.low);
    Index& root = m_bands.try_emplace(band, none).first->second;
    Index parent = none;
    Direction d = LEFT;
    for (Index i = root; i != none; i = m_groves.read(i).child[d]) {
      if (m_groves.item(i).cell == cell)
        return m_groves.item(i);
      parent = i;
      d = right_if(m_groves.item(i).cell < cell);
    }
    const Index i = m_groves.create({});
    Grove& grove = m_groves.item(i);
    grove.number = i;
    grove.band = band;
    grove.cell = cell;
    m_groves.write(i).own = {no_numbers, no_numbers};
    Box_tree(m_groves).attach(i, parent, d, root);
    return grove;
  }

  void erase(const Grove& grove) noexcept
  {
    const auto band = m_bands.find(grove.band);
    Box_tree(m_groves).detach(grove.number, band->second);
    m_groves.destroy(grove.number);
    if (band->second == none)
      m_bands.erase(band);
  }

  // Makes a grove's box hold a curve.
  void widen(const Grove& grove, const Bounds& x, double best)
  {
    Box_tree(m_groves).set_box(grove.number, joined(box(grove), {x, {best}}));
  }

  // Sets the bottom of a grove's box.
  void tighten(const Grove& grove, double best)
  {
    Box_tree(m_groves).set_box(grove.number, {box(grove).x, {best}});
    m_groves.item(grove.number).has_shrunk = false;
  }

  // Calls visit(grove) for all groves that can have a curve over a window, the widest band first. If
  // the window is wider than a cell, it first asks may_skip(). If that agrees, it leaves out the
  // groves in each box of that band that is_hidden() accepts.
  template <class Visit, class May_skip, class Is_hidden>
  void for_each(const Bounds& window, const Visit& visit, const May_skip& may_skip,
                const Is_hidden& is_hidden) const
  {
    for (const auto& [band, root] : m_bands) {
      const double width = reach(band);
      const bool skips = window.high - window.low > 4 * width && may_skip();
      descend(root, {cell_of(band, window.low - width), cell_of(band, window.high)}, visit,
              [&](const Envelope_box& box) {
                return box.x.high < window.low || box.x.low > window.high ||
                       (skips && is_hidden(box));
              });
    }
  }

  template <class Visit>
  void for_each(const Bounds& window, const Visit& visit) const
  {
    for_each(
        window, visit, [] { return false; }, [](const Envelope_box& /*box*/) { return false; });
  }

  bool is_valid() const
  {
    bool valid = std::all_of(m_bands.begin(), m_bands.end(), [this](const auto& band) {
      return Avl(m_groves).is_valid(band.second);
    });
    m_groves.for_each(
        [&](Index i) { valid = valid && m_groves.read(i).all == enclosing_box(m_groves, i); });
    return valid;
  }

private:
  static constexpr int endless = (std::numeric_limits<int>::max)(); // the band of unknown widths

  const Envelope_box& box(const Grove& grove) const { return m_groves.read(grove.number).own; }

  // The curves of a band are narrower than this.
  static double reach(int band)
  {
    return band == endless ? Bounds().high
                           : double_of(static_cast<std::uint64_t>(band + 1023) << 52);
  }

  // The least multiple of 6 that serves. Bounds are below 2^502, so no quotient by a reach overflows.
  static int band_of(const Bounds& curve)
  {
    constexpr int bias = 1020; // a multiple of 6
    const double width = (std::max)(curve.high - curve.low, 0x1p-500);
    return std::isfinite(width) ? (static_cast<int>(bits_of(width) >> 52) + 3) / 6 * 6 - bias
                                : endless;
  }

  // It is exact: the quotient is at least 1.
  static double cell_of(int band, double x)
  {
    if (band == endless)
      return Bounds().low;
    const double width = 4 * reach(band);
    if (std::abs(x) < width)
      return x < 0 ? -width : 0;
    return std::floor(x / width) * width;
  }

  template <class Visit, class Is_skipped>
  void descend(Index i, const Bounds& cells, const Visit& visit, const Is_skipped& is_skipped) const
  {
    while (i != none) {
      const Box_node& node = m_groves.read(i);
      const Grove& grove = m_groves.item(i);
      if (grove.cell >= cells.low && grove.cell <= cells.high) {
        if (is_skipped(node.all))
          return;
        if (grove.cell > cells.low)
          descend(node.child[LEFT], cells, visit, is_skipped);
        if (!is_skipped(node.own))
          visit(grove);
        if (grove.cell == cells.high)
          return;
      }
      i = node.child[right_if(grove.cell <= cells.high)];
    }
  }

  Pool<Grove, Box_node> m_groves;
  std::map<int, Index, std::greater<>> m_bands; // the roots
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_GROVES_H
