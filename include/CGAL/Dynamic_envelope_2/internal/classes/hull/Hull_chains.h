// SPDX-License-Identifier: GPL-3.0-or-later

// The state and the updates of a Dynamic_convex_hull_2: its traits, and the store of its points.
//
// No stored point has a coordinate that the traits read and that is NaN or infinite.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_CHAINS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_CHAINS_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Chain.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Hull_predicates.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Inner_boxes.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Stored_curve.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Traits_holder.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/amortized/Parking_store.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/validity.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/implicit/Implicit_layout.h>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Traits, class Layout_tag>
class Hull_chains : public Traits_holder<Traits>
{
  static constexpr bool is_amortized = std::is_same_v<Layout_tag, Amortized_layout_tag>;
  static_assert(is_amortized || std::is_same_v<Layout_tag, Implicit_layout_tag>,
                "the Layout of a hull must be Implicit_layout_tag or Amortized_layout_tag");

public:
  using Point = typename Traits::Point_2;
  using Plane = Plane_of<Traits>;
  using Order = Line_order<Hull_predicates<Traits>>;
  using Item = Stored_curve<Point, No_sketch>;
  using Point_handle = Handle<Item>;

  struct Kind
  {
    using Item = Hull_chains::Item;
    using Node = Hull_node<typename Order::Mark>;
    template <class Order, class Edit>
    using Layout = Implicit_layout<Order, Edit, Both_repairs<Order, Edit>>;
    static constexpr bool never_throws = false;
    // Other traits may look up a point that the user changes on removing it.
    static constexpr bool is_self_contained = Order::is_of_kernel;
    static constexpr std::size_t envelopes = 2;
    using Hidden_part =
        std::conditional_t<Order::is_of_kernel && std::is_same_v<typename Plane::FT, double>,
                           Inner_boxes<Item>, void>;

    template <class Nodes, class Visit>
    static BOOST_FORCEINLINE void for_each_envelope(const Order& order, const Nodes& pool,
                                                    const Visit& visit)
    {
      for (const bool is_upper : {false, true}) {
        const Chain<Nodes, Order> view{&pool, is_upper, Order(order.traits(), is_upper), none};
        visit(is_upper ? 1 : 0, view.order, view);
      }
    }
  };
  using Store = std::conditional_t<is_amortized, Parking_store<Kind>, Tree_store<Kind>>;
  using Position = typename Store::Position;
  using View = Chain<typename Store::Tree, Order>;

  explicit Hull_chains(const Traits_holder<Traits>& held) noexcept : Traits_holder<Traits>(held) {}

  using Traits_holder<Traits>::traits;
  const Point& point(Index i) const { return pool().item(i).curve(); }
  const Store& store() const { return m_store; }
  const auto& pool() const { return m_store.pool(); }
  std::size_t size() const { return m_store.size(); }
  Point_handle handle(Index i) const { return m_store.handle(i); }
  Position first() const { return m_store.first(order()); }
  template <class Flag>
  Chain<typename Store::Tree, Order, Flag> chain(Flag is_upper) const
  {
    return {&pool(), is_upper, order(is_upper), m_store.root()};
  }
  std::array<View, 2> chains() const { return {chain(false), chain(true)}; }

  bool is_valid() const
  {
    const auto holds = [](const View& view) {
      return is_valid_tree(view.order, view, view.root) && has_valid_links(view);
    };
    return holds(chain(false)) && holds(chain(true)) && m_store.is_consistent(order());
  }

  Point_handle insert(const Point& p) { return m_store.insert(order(), admit(p), No_observer()); }

  template <class Input_iterator, class Report>
  void insert(Input_iterator first, Input_iterator last, const Report& report)
  {
    auto items = items_of<Item>(first, last, [this](const Point& p) { return admit(p); });
    if (!items.empty())
      m_store.load(order(), std::move(items), report, No_observer());
  }

  void remove(const Point_handle& h) { m_store.remove(order(), h, No_observer()); }
  void replace(const Point_handle& h, const Point& p)
  {
    m_store.replace(order(), h, admit(p), No_observer());
  }
  void clear() noexcept { m_store.clear(); }

private:
  Order order(bool is_upper = false) const { return Order(traits(), is_upper); }

  Item admit(const Point& p) const
  {
    require_finite(traits(), p);
    return Item(p, {});
  }

  Store m_store;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_CHAINS_H
