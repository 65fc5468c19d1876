// SPDX-License-Identifier: GPL-3.0-or-later

// Sorts curves into the ranking of an order, for a bulk load. Where the order has a rough rank in a
// double, integers that hold its leading bits are sorted first, and exact predicates decide only among
// those that agree. The exact sorts are merge sorts, which keep equal curves in order, and stay within
// their range even if curves that break a precondition have no consistent ranking.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_RANKING_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_RANKING_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/floating_point.h>

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace CGAL::internal::envelope {

// An integer that grows with `x`.
inline std::uint64_t ordered_bits(double x)
{
  constexpr std::uint64_t sign = std::uint64_t{1} << 63;
  const std::uint64_t bits = bits_of(x);
  return (bits & sign) != 0 ? sign - (bits ^ sign) : sign + bits;
}

// Sorts positions by the leading bits of rough(position), packed with them into one word, and those
// that agree in these bits by is_before.
template <class Rough, class Is_before>
void sort_roughly(std::vector<std::uint64_t>& positions, const Rough& rough,
                  const Is_before& is_before)
{
  std::uint64_t mask = 0;
  while (mask < positions.size())
    mask = 2 * mask + 1;
  for (std::uint64_t& word : positions)
    word |= ordered_bits(rough(word)) & ~mask;
  boost::sort::pdqsort_branchless(positions.begin(), positions.end());
  for (auto first = positions.begin(); first != positions.end();) {
    auto last = first;
    for (const std::uint64_t limit = *first | mask; last != positions.end() && *last <= limit;
         ++last)
      *last &= mask;
    if (last - first > 1)
      std::stable_sort(first, last, is_before);
    first = last;
  }
}

// The positions of the items in the order of their curves; equal ones keep their order.
template <class Order, class Item>
std::vector<std::uint64_t> ranking(const Order& order, const std::vector<Item>& items)
{
  const auto is_before = [&](std::uint64_t a, std::uint64_t b) {
    return order.is_before(items[a], items[b]);
  };
  std::vector<std::uint64_t> positions(items.size());
  std::iota(positions.begin(), positions.end(), 0);
  if constexpr (Order::is_filtered) {
    sort_roughly(
        positions, [&](std::uint64_t k) { return order.rough_rank(items[k]); }, is_before);
    const auto is_misplaced = [&](std::uint64_t a, std::uint64_t b) {
      return a < b ? is_before(b, a) : !is_before(a, b);
    };
    if (Order::ranks_monotonically ||
        std::adjacent_find(positions.begin(), positions.end(), is_misplaced) == positions.end())
      return positions;
    std::iota(positions.begin(), positions.end(), 0);
  }
  if (!std::is_sorted(positions.begin(), positions.end(), is_before))
    std::stable_sort(positions.begin(), positions.end(), is_before);
  return positions;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_RANKING_H
