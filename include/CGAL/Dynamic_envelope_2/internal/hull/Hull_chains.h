// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_HULL_HULL_CHAINS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_HULL_HULL_CHAINS_H

#include <CGAL/Dynamic_envelope_2/internal/Handle.h>
#include <CGAL/Dynamic_envelope_2/internal/geometry/Geometry.h>
#include <CGAL/Dynamic_envelope_2/internal/geometry/Hull_predicates.h>
#include <CGAL/Dynamic_envelope_2/internal/layout/Implicit_layout.h>
#include <CGAL/Dynamic_envelope_2/internal/layout/bulk_load.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/Pool.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// The state and the updates of a Dynamic_convex_hull_2: two envelope trees, the lower and the upper
// chain, whose nodes for one point share a slot.
template <class Kernel>
class Hull_chains
{
public:
  using Point = typename Kernel::Point_2;
  using Order = Line_order<Hull_predicates<Kernel>>;
  using Item = Stored_curve<Point, No_sketch>;
  using Point_handle = Handle<Item>;
  using Chain_node = Implicit_node<typename Order::Mark>;

  struct Both_nodes : Chain_node
  {
    Chain_node upper;
    std::array<char, 16> padding{}; // with two doubles, a slot is two cache lines
  };
  using Store = Pool<Item, Both_nodes>;

  // The pool, as one chain's tree sees it.
  struct Chain
  {
    using Item = Hull_chains::Item;
    using Node = Chain_node;

    template <class Nodes>
    auto& own(Nodes& both) const
    {
      return is_upper ? both.upper : both;
    }
    const Node& read(Index i) const { return own(store->read(i)); }
    const Item& item(Index i) const { return store->item(i); }
    BOOST_FORCEINLINE void prefetch(Index i) const { store->prefetch(i); }
    const Point& point(Index i) const { return item(i).curve(); }

    const Store* store;
    bool is_upper;
    Order order;
    Index root;
  };

  explicit Hull_chains(const Kernel& kernel) : m_kernel(kernel) {}
  Hull_chains(const Hull_chains&) = default;
  Hull_chains(Hull_chains&& source) noexcept : m_kernel(source.m_kernel) { swap(source); }
  ~Hull_chains() = default;

  Hull_chains& operator=(Hull_chains source) noexcept
  {
    swap(source);
    return *this;
  }

  void swap(Hull_chains& with) noexcept
  {
    m_pool.swap(with.m_pool);
    std::swap(m_roots, with.m_roots);
    std::swap(m_kernel, with.m_kernel);
  }

  const Store& pool() const { return m_pool; }
  Point_handle handle(Index i) const
  {
    return i == none ? Point_handle() : Handles::of_slot(m_pool, i);
  }

  Chain chain(bool is_upper) const
  {
    return {&m_pool, is_upper, Order(m_kernel, is_upper), m_roots[is_upper]};
  }
  std::array<Chain, 2> chains() const { return {chain(false), chain(true)}; }

  Point_handle insert(const Point& p)
  {
    Update edit(m_pool);
    const Index e = edit.create(admit(p));
    update(edit,
           [&](Chain_edit& view, Index& root) { Layout(view.chain.order, view, root).insert(e); });
    edit.commit();
    return handle(e);
  }

  // Calls report(handle) for each point, in input order.
  template <class Input_iterator, class Report>
  void insert(Input_iterator first, Input_iterator last, const Report& report)
  {
    auto items = items_of<Item>(
        first, last, [](const Point& p, const std::vector<Item>& /*earlier*/) { return admit(p); });
    if (items.empty())
      return;
    Update edit(m_pool);
    Batch batch = store_sorted(chain(false).order, edit, std::move(items));
    update(edit, [&](Chain_edit& view, Index& root) {
      if (view.chain.is_upper)
        reverse_distinct(view.chain, batch.sorted);
      link_sorted<Implicit_layout>(view.chain.order, view, root, batch.sorted);
    });
    for (const Index e : batch.in_input_order)
      report(handle(e));
    edit.commit();
  }

  void remove(const Point_handle& h)
  {
    const Index e = Handles::slot(m_pool, h);
    Update edit(m_pool);
    edit.retire(e);
    update(edit,
           [&](Chain_edit& view, Index& root) { Layout(view.chain.order, view, root).remove(e); });
    edit.commit();
  }

  void clear() noexcept
  {
    m_pool.clear();
    m_roots = {none, none};
  }

private:
  using Update = Edit<Store, true, Chain_node>;

  // An update, as one chain's tree sees it.
  struct Chain_edit
  {
    using Pool = Chain;

    const Chain& pool() const { return chain; }
    const Chain_node& read(Index i) const { return chain.read(i); }
    Chain_node& write(Index i) { return edit.write(chain.own(store.write(i))); }
    Index& write_root(Index& root) { return edit.write_root(root); }

    template <class Change>
    void unrecorded(const Change& change)
    {
      edit.unrecorded(change);
    }

    Update& edit;
    Store& store;
    Chain chain;
  };
  using Layout = Implicit_layout<Order, Chain_edit>;

  static Item admit(const Point& p) { return Item(finite_point(p), {}); }

  template <class Change>
  void update(Update& edit, const Change& change)
  {
    for (const bool is_upper : {false, true}) {
      Chain_edit view{edit, m_pool, chain(is_upper)};
      change(view, m_roots[is_upper]);
    }
  }

  // Equal points keep their order, so that the oldest is the vertex of both chains.
  static void reverse_distinct(const Chain& upper, std::vector<Index>& points)
  {
    std::reverse(points.begin(), points.end());
    for (auto first = points.begin(); first != points.end();) {
      const auto last = std::find_if(first + 1, points.end(), [&](Index i) {
        return upper.order.cross(upper.item(*first), upper.item(i));
      });
      std::reverse(std::exchange(first, last), last);
    }
  }

  Store m_pool;
  std::array<Index, 2> m_roots{none, none};
  Kernel m_kernel;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_HULL_HULL_CHAINS_H
