// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUT_BULK_LOAD_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUT_BULK_LOAD_H

#include <CGAL/Dynamic_envelope_2/internal/layout/primary_tree.h>

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// Curves that have their slots and wait to be linked into a tree.
struct Batch
{
  std::vector<Index> sorted;
  std::vector<Index> in_input_order;
};

// Items on their way into a pool, each with its position in the input.
template <class Item>
struct Numbered
{
  Item item;
  std::size_t position;
};

template <class Item>
using Arrivals = std::vector<Numbered<Item>>;

// The items that make_item(*it, those so far) gives for a range.
template <class Item, class Input_iterator, class Make_item>
Arrivals<Item> arrivals_of(Input_iterator first, Input_iterator last, const Make_item& make_item)
{
  Arrivals<Item> arrivals;
  if constexpr (std::is_convertible_v<typename std::iterator_traits<Input_iterator>::iterator_category, std::random_access_iterator_tag>)
    arrivals.reserve(static_cast<std::size_t>(last - first));
  for (; first != last; ++first)
    arrivals.push_back({make_item(*first, arrivals), arrivals.size()});
  return arrivals;
}

// Sorts the items, equal ones by their position, and stores them in that order, which keeps
// neighbours in the tree close in memory.
template <class Order, class Edit, class Item>
Batch store_sorted(const Order& order, Edit& edit, Arrivals<Item> arrivals)
{
  const auto is_before = [&](const Numbered<Item>& a, const Numbered<Item>& b) {
    const Comparison_result rank = order.compare_curves(a.item, b.item);
    return BOOST_UNLIKELY(rank == EQUAL) ? a.position < b.position : rank == SMALLER;
  };
  // A quicksort can leave its range if curves that break a precondition have no consistent order.
  if constexpr (Order::is_filtered)
    boost::sort::pdqsort_branchless(arrivals.begin(), arrivals.end(), is_before);
  else
    std::stable_sort(arrivals.begin(), arrivals.end(), is_before);

  Batch batch{{}, std::vector<Index>(arrivals.size())};
  batch.sorted.reserve(arrivals.size());
  for (Numbered<Item>& next : arrivals)
    batch.sorted.push_back(edit.create(std::move(next.item)));
  for (std::size_t k = 0; k < arrivals.size(); ++k)
    batch.in_input_order[arrivals[k].position] = batch.sorted[k];
  return batch;
}

// Links sorted new curves into a tree: by a linear rebuild, unless they are so few that inserting
// each costs less.
template <template <class, class> class Layout, class Order, class Edit>
void link_sorted(const Order& order, Edit& edit, Index& root, std::vector<Index> curves)
{
  const auto& pool = edit.pool();
  Layout<Order, Edit> layout(order, edit, root);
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

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUT_BULK_LOAD_H
