// SPDX-License-Identifier: GPL-3.0-or-later

// Owns search trees of curves and the pool of their slots, and gives out the handles.
//
// Each update happens whole or not at all. It calls observe(change) as its last step that may throw,
// so that an owner can keep something beside the trees with the same guarantee. Most owners have one
// tree. One with several says which tree an item belongs to, and all share the pool, so that an item
// keeps its handle when it is replaced by one of another tree.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_TREE_STORE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_TREE_STORE_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/positions.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/bulk_load.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// What an update has done to a tree.
struct Change
{
  Index added = none;   // unless it is known to be hidden
  Index removed = none; // its slot is still readable
  bool is_sweeping = false;
};

// For owners that keep nothing beside the tree.
struct No_observer
{
  void operator()(const Change& /*change*/) const {}
};

struct One_tree
{
  static constexpr std::size_t size = 1;

  template <class Item>
  static constexpr std::size_t tree_of(const Item& /*item*/)
  {
    return 0;
  }
};

// `Forest` has the members of One_tree. `Kind` provides
//   Item, Node, Layout<Order, Edit>
//   never_throws    whether the order cannot make an update fail half way
template <class Kind, class Forest = One_tree>
class Tree_store
{
  static constexpr std::size_t trees = Forest::size;

public:
  using Item = typename Kind::Item;
  using Tree = Pool<Item, typename Kind::Node>;
  using Position = Tree_position<Tree, trees>;

  Tree_store() noexcept { m_roots.fill(none); }

  const Tree& pool() const { return m_pool; }
  Index root() const { return m_roots[0]; }
  const std::array<Index, trees>& roots() const { return m_roots; }
  std::size_t size() const { return m_pool.size(); }
  Handle<Item> handle(Index i) const { return i == none ? nullptr : Handles::of_slot(m_pool, i); }
  Index slot(const Handle<Item>& h) const { return Handles::slot(m_pool, h); }

  // It parks nothing; see Parking_store.
  static void permit_parking(bool /*is_whole*/) {}

  template <class... Arguments>
  static void report_parked(const Arguments&... /*arguments*/)
  {
  }

  template <class Order>
  static bool is_consistent(const Order& /*order*/)
  {
    return true;
  }

  template <class Order>
  Position first(const Order& /*order*/) const
  {
    return {m_pool, m_roots};
  }

  template <class Order, class Observe>
  Handle<Item> insert(const Order& order, Item&& item, const Observe& observe)
  {
    const std::size_t tree = Forest::tree_of(item);
    const Place place = m_fingers[tree].find(order, m_pool, m_roots[tree], item);
    Update edit(m_pool);
    const Index e = edit.create(std::move(item));
    observe(Change{layout(order, edit, e).insert(e, place) ? e : none});
    edit.commit();
    m_fingers[tree].note_added(e, place);
    return Handles::of_slot(m_pool, e);
  }

  // Calls report(handle) for each item, in order.
  template <class Order, class Report, class Observe>
  void load(const Order& order, std::vector<Item> items, const Report& report,
            const Observe& observe)
  {
    m_fingers = {};
    // Memory can run out half way, whatever the order, so a load is always undoable.
    Edit<Tree, true> edit(m_pool);
    for (const Index e : link_all(order, edit, std::move(items)))
      report(Handles::of_slot(m_pool, e));
    observe(Change{none, none, true});
    edit.commit();
  }

  template <class Order, class Observe>
  void remove(const Order& order, const Handle<Item>& h, const Observe& observe)
  {
    const Index e = slot(h);
    m_fingers[tree_of(e)].note_removed(e);
    Update edit(m_pool);
    edit.retire(e);
    layout(order, edit, e).remove(e);
    observe(Change{none, e});
    edit.commit();
  }

  template <class Order, class Observe>
  void replace(const Order& order, const Handle<Item>& h, Item&& item, const Observe& observe)
  {
    const Index e = slot(h);
    m_fingers = {};
    Update edit(m_pool);
    layout(order, edit, e).remove(e);
    const auto exchange = [&] { std::swap(item, m_pool.item(e)); };
    exchange();
    Undo_guard guard(exchange);
    observe(Change{layout(order, edit, e).insert(e) ? e : none, e});
    guard.dismiss();
    edit.commit();
  }

  void clear() noexcept
  {
    m_pool.clear();
    m_fingers = {};
    m_roots.fill(none);
  }

private:
  using Update = Edit<Tree, !Kind::never_throws>;

  std::size_t tree_of(Index e) const { return Forest::tree_of(m_pool.item(e)); }

  // For an update of the tree that slot `e` belongs to.
  template <class Order>
  typename Kind::template Layout<Order, Update> layout(const Order& order, Update& edit, Index e)
  {
    return {order, edit, m_roots[tree_of(e)]};
  }

  // Returns the slots of the items, in their order.
  template <class Order>
  std::vector<Index> link_all(const Order& order, Edit<Tree, true>& edit, std::vector<Item> items)
  {
    using Loading = typename Kind::template Layout<Order, Edit<Tree, true>>;
    if constexpr (trees == 1) {
      return bulk_load<Loading>(order, edit, m_roots[0], std::move(items));
    } else {
      std::vector<std::size_t> homes(items.size());
      std::transform(items.begin(), items.end(), homes.begin(), Forest::tree_of);
      std::vector<Index> places(items.size());
      for (std::size_t tree = 0; tree < trees; ++tree) {
        std::vector<Item> share;
        share.reserve(static_cast<std::size_t>(std::count(homes.begin(), homes.end(), tree)));
        for (std::size_t k = 0; k < homes.size(); ++k)
          if (homes[k] == tree)
            share.push_back(std::move(items[k]));
        if (share.empty())
          continue;
        std::size_t k = 0;
        for (const Index e : bulk_load<Loading>(order, edit, m_roots[tree], std::move(share))) {
          while (homes[k] != tree)
            ++k;
          places[k++] = e;
        }
      }
      return places;
    }
  }

  Tree m_pool;
  std::array<Index, trees> m_roots{};
  std::array<Finger, trees> m_fingers;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_TREE_STORE_H
