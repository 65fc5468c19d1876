// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUT_BULK_LOAD_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUT_BULK_LOAD_H

#include <CGAL/Dynamic_envelope_2/internal/layout/primary_tree.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// Curves that have their slots and wait to be linked into a tree.
struct Batch
{
  std::vector<Index> sorted;
  std::vector<Index> in_input_order;
};

// Sorts the items, equal ones by their position, and stores them in that order, which keeps
// neighbours in the tree close in memory.
template <class Order, class Edit>
Batch store_sorted(const Order& order, Edit& edit, std::vector<typename Edit::Pool::Item> items)
{
  struct Numbered
  {
    typename Edit::Pool::Item item;
    std::size_t position;
  };
  std::vector<Numbered> numbered;
  numbered.reserve(items.size());
  for (auto& item : items)
    numbered.push_back({std::move(item), numbered.size()});
  decltype(items)().swap(items);
  std::stable_sort(numbered.begin(), numbered.end(), [&](const Numbered& a, const Numbered& b) {
    return order.is_before(a.item, b.item);
  });
  Batch batch{{}, std::vector<Index>(numbered.size())};
  batch.sorted.reserve(numbered.size());
  for (Numbered& next : numbered)
    batch.sorted.push_back(batch.in_input_order[next.position] = edit.create(std::move(next.item)));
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
