// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_HULL_HULL_CHAINS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_HULL_HULL_CHAINS_H

#include <CGAL/Dynamic_envelope_2/internal/families/Geometry.h>
#include <CGAL/Dynamic_envelope_2/internal/layouts/Implicit_layout.h>
#include <CGAL/Dynamic_envelope_2/internal/layouts/bulk_load.h>
#include <CGAL/Dynamic_envelope_2/internal/lines/Hull_predicates.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>

#include <array>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// The state and the updates of a Dynamic_convex_hull_2: one tree of the points, whose nodes have a
// crossing for the lower chain and one for the upper.
template <class Kernel>
class Hull_chains
{
public:
  using Point = typename Kernel::Point_2;
  using Order = Line_order<Hull_predicates<Kernel>>;
  using Item = Stored_curve<Point, No_sketch>;
  using Point_handle = Handle<Item>;

  struct Node : Implicit_node<typename Order::Mark>
  {
    Crossing<typename Order::Mark> upper;
    std::array<char, 8> padding{}; // with two doubles, a slot never touches three cache lines
  };
  using Store = Pool<Item, Node>;

  // The pool, as one chain sees it. `Flag` is bool, or a std::bool_constant where speed counts.
  template <class Flag>
  struct Basic_chain
  {
    using Item = Hull_chains::Item;
    using Node = Hull_chains::Node;

    template <class Both>
    friend auto& crossing_in(const Basic_chain& chain, Both& node)
    {
      return chain.is_upper ? node.upper : node;
    }

    const Node& read(Index i) const { return store->read(i); }
    const Item& item(Index i) const { return store->item(i); }
    BOOST_FORCEINLINE void prefetch(Index i) const { store->prefetch(i); }
    const Point& point(Index i) const { return item(i).curve(); }

    const Store* store;
    Flag is_upper;
    Order order;
    Index root; // for queries only
  };
  using Chain = Basic_chain<bool>;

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
    std::swap(m_root, with.m_root);
    std::swap(m_kernel, with.m_kernel);
  }

  const Store& pool() const { return m_pool; }
  Point_handle handle(Index i) const
  {
    return i == none ? Point_handle() : Handles::of_slot(m_pool, i);
  }
  Chain chain(bool is_upper) const
  {
    return {&m_pool, is_upper, Order(m_kernel, is_upper), m_root};
  }
  std::array<Chain, 2> chains() const { return {chain(false), chain(true)}; }

  Point_handle insert(const Point& p)
  {
    const Order order(m_kernel, false);
    Update edit(m_pool);
    const Index e = edit.create(admit(p));
    Layout(order, edit, m_root).insert(e);
    edit.commit();
    return handle(e);
  }

  // Calls report(handle) for each point, in input order.
  template <class Input_iterator, class Report>
  void insert(Input_iterator first, Input_iterator last, const Report& report)
  {
    auto items = items_of<Item>(first, last, [](const Point& p) { return admit(p); });
    if (items.empty())
      return;
    const Order order(m_kernel, false);
    Update edit(m_pool);
    for (const Index e : bulk_load<Layout>(order, edit, m_root, std::move(items)))
      report(handle(e));
    edit.commit();
  }

  void remove(const Point_handle& h)
  {
    const Index e = Handles::slot(m_pool, h);
    const Order order(m_kernel, false);
    Update edit(m_pool);
    edit.retire(e);
    Layout(order, edit, m_root).remove(e);
    edit.commit();
  }

  void clear() noexcept
  {
    m_pool.clear();
    m_root = none;
  }

private:
  using Update = Edit<Store, true>;

  // An update, as one chain sees it.
  template <bool is_upper>
  class Chain_edit
  {
  public:
    using Pool = Basic_chain<std::bool_constant<is_upper>>;

    Chain_edit(const Kernel& kernel, Update& edit)
        : m_edit(edit), m_chain{&edit.pool(), {}, Order(kernel, is_upper), none}
    {
    }

    const Pool& pool() const { return m_chain; }
    Node& write(Index i) { return m_edit.write(i); }
    Crossing_repair<Order, Chain_edit> repair() { return {m_chain.order, *this}; }

  private:
    Update& m_edit;
    Pool m_chain;
  };

  // A Crossing_repair for each chain.
  class Both_repairs
  {
  public:
    Both_repairs(const Order& order, Update& edit)
        : m_lower(order.kernel(), edit), m_upper(order.kernel(), edit)
    {
    }

    void start(Index e, Index before)
    {
      each([&](auto repair) { repair.start(e, before); });
    }
    void merge(Index w)
    {
      each([&](auto repair) { repair.merge(w); });
    }
    bool attached(Index e, Index before)
    {
      each([&](auto repair) { repair.attached(e, before); });
      return true;
    }
    void detaching(Index e, Index heir)
    {
      each([&](auto repair) { repair.detaching(e, heir); });
    }
    void detached(Index e, Index lowest)
    {
      each([&](auto repair) { repair.detached(e, lowest); });
    }
    void rotated(Index top, Direction d)
    {
      each([&](auto repair) { repair.rotated(top, d); });
    }

  private:
    template <class Step>
    void each(const Step& step)
    {
      step(m_lower.repair());
      step(m_upper.repair());
    }

    Chain_edit<false> m_lower;
    Chain_edit<true> m_upper;
  };

  using Layout = Implicit_layout<Order, Update, Both_repairs>;

  static Item admit(const Point& p) { return Item(finite_point(p), {}); }

  Store m_pool;
  Index m_root = none;
  Kernel m_kernel;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_HULL_HULL_CHAINS_H
