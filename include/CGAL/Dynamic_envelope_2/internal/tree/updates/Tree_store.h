// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_TREE_STORE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_TREE_STORE_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Tree_position.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Undo_guard.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/bulk_load.h>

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

// One tree of curves with their handles. Each update happens whole or not at all, and calls
// observe(change) as its last step that may throw. `Kind` provides
//   Item, Node, Layout<Order, Edit>
//   never_throws    whether the order cannot make an update fail half way
template <class Kind>
class Tree_store
{
public:
  using Item = typename Kind::Item;
  using Tree = Pool<Item, typename Kind::Node>;
  using Position = Tree_position<Tree>;

  void swap(Tree_store& with) noexcept
  {
    m_pool.swap(with.m_pool);
    std::swap(m_root, with.m_root);
    std::swap(m_finger, with.m_finger);
  }

  const Tree& pool() const { return m_pool; }
  Index root() const { return m_root; }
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
    return Position::first(m_pool, m_root);
  }

  template <class Order, class Observe>
  Handle<Item> insert(const Order& order, Item&& item, const Observe& observe)
  {
    const Place place = m_finger.find(order, m_pool, m_root, item);
    Update edit(m_pool);
    const Index e = edit.create(std::move(item));
    observe(Change{layout(order, edit).insert(e, place) ? e : none});
    edit.commit();
    m_finger.note_added(e, place);
    return Handles::of_slot(m_pool, e);
  }

  // Calls report(handle) for each item, in order.
  template <class Order, class Report, class Observe>
  void load(const Order& order, std::vector<Item> items, const Report& report,
            const Observe& observe)
  {
    m_finger = {};
    // Memory can run out half way, whatever the order, so a load is always undoable.
    Edit<Tree, true> edit(m_pool);
    using Loading = typename Kind::template Layout<Order, decltype(edit)>;
    for (const Index e : bulk_load<Loading>(order, edit, m_root, std::move(items)))
      report(Handles::of_slot(m_pool, e));
    observe(Change{none, none, true});
    edit.commit();
  }

  template <class Order, class Observe>
  void remove(const Order& order, const Handle<Item>& h, const Observe& observe)
  {
    const Index e = slot(h);
    m_finger.note_removed(e);
    Update edit(m_pool);
    edit.retire(e);
    layout(order, edit).remove(e);
    observe(Change{none, e});
    edit.commit();
  }

  template <class Order, class Observe>
  void replace(const Order& order, const Handle<Item>& h, Item&& item, const Observe& observe)
  {
    const Index e = slot(h);
    m_finger = {};
    Update edit(m_pool);
    layout(order, edit).remove(e);
    const auto exchange = [&] { std::swap(item, m_pool.item(e)); };
    exchange();
    Undo_guard guard(exchange);
    observe(Change{layout(order, edit).insert(e) ? e : none, e});
    guard.dismiss();
    edit.commit();
  }

  void clear() noexcept
  {
    m_pool.clear();
    m_finger = {};
    m_root = none;
  }

private:
  using Update = Edit<Tree, !Kind::never_throws>;

  template <class Order>
  typename Kind::template Layout<Order, Update> layout(const Order& order, Update& edit)
  {
    return {order, edit, m_root};
  }

  Tree m_pool;
  Index m_root = none;
  Finger m_finger;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_TREE_STORE_H
