// SPDX-License-Identifier: GPL-3.0-or-later

// Adds many curves to a tree at once: it sorts them, gives them slots in that order, and builds the tree
// anew in linear time. Equal curves stay in the order of their arrival, behind those that the tree
// already holds, exactly as if each had been inserted on its own.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_BULK_LOAD_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_BULK_LOAD_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/floating_point.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/primary_tree.h>

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// The items that make_item(*it) gives for a range.
template <class Item, class Input_iterator, class Make_item>
std::vector<Item> items_of(Input_iterator first, Input_iterator last, const Make_item& make_item)
{
  std::vector<Item> items;
  if constexpr (std::is_convertible_v<
                    typename std::iterator_traits<Input_iterator>::iterator_category,
                    std::random_access_iterator_tag>)
    items.reserve(static_cast<std::size_t>(last - first));
  ask_for_huge_pages(items.data(), items.capacity() * sizeof(Item));
  for (; first != last; ++first)
    items.push_back(make_item(*first));
  return items;
}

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

// The positions of the items in the order of their curves; equal ones keep their order. Where the order has
// a rough rank, exact predicates decide only among those that agree in its leading bits. The exact sorts are
// merge sorts, which stay within their range even if curves that break a precondition have no consistent
// ranking.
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

// Links sorted new curves into a tree: by a linear rebuild, unless they are so few that inserting
// each costs less.
template <class Layout, class Order, class Edit>
void link_sorted(const Order& order, Edit& edit, Index& root, std::vector<Index> curves)
{
  const auto& pool = edit.pool();
  Layout layout(order, edit, root);
  if (curves.size() < (std::uint64_t{1} << Avl(pool).height(root)) / 64) {
    for (const Index e : curves)
      layout.insert(e);
    return;
  }
  if (root != none) {
    std::vector<Index> old;
    for_each_curve(pool, root, [&](Index i) { old.push_back(i); });
    std::vector<Index> all(old.size() + curves.size());
    std::merge(old.begin(), old.end(), curves.begin(), curves.end(), all.begin(),
               [&](Index a, Index b) { return order.is_before(pool.item(a), pool.item(b)); });
    curves.swap(all);
    for (const Index i : old)
      edit.write(i);
  }
  for (std::size_t k = 1; k < curves.size(); ++k)
    order.check_neighbours(pool.item(curves[k - 1]), pool.item(curves[k]));
  edit.unrecorded([&] { layout.build(curves.data(), curves.data() + curves.size()); });
}

// Adds the items to a tree, and returns their slots in input order. The slots are given out in the
// order of the curves, which keeps neighbours in the tree close in memory.
template <class Layout, class Order, class Edit, class Item>
std::vector<Index> bulk_load(const Order& order, Edit& edit, Index& root, std::vector<Item> items)
{
  constexpr std::size_t ahead = 16;
  std::vector<std::uint64_t> positions = ranking(order, items);
  std::vector<Index> sorted(items.size());
  std::vector<Index> in_input_order(items.size());
  for (std::size_t k = 0; k < items.size(); ++k) {
    prefetch(&items[positions[(std::min)(k + ahead, items.size() - 1)]]);
    sorted[k] = edit.create(std::move(items[positions[k]]));
  }
  for (std::size_t k = 0; k < items.size(); ++k)
    in_input_order[positions[k]] = sorted[k];
  // Their memory goes before the tree's own is needed.
  std::vector<Item>().swap(items);
  std::vector<std::uint64_t>().swap(positions);
  link_sorted<Layout>(order, edit, root, std::move(sorted));
  return in_input_order;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_BULK_LOAD_H
