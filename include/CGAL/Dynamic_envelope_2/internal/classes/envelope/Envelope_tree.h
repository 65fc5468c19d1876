// SPDX-License-Identifier: GPL-3.0-or-later

// The state and the updates of a Dynamic_envelope_2: it chooses the order and the layout, checks each new
// curve, and hands it to a store. All curves are unbounded on the same sides, so one order serves them
// all. The flat copy of a small envelope is either absent or equal to the envelope of the tree.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_ENVELOPE_TREE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_ENVELOPE_TREE_H

#include <CGAL/Dynamic_envelope_2/internal/orders/Geometry.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Traits_holder.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/amortized/Parking_store.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/explicit/Explicit_layout.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/implicit/Implicit_layout.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/Flat_envelope.h>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits_, class Side_, class Layout_tag>
class Envelope_tree : public Traits_holder<Traits_>
{
  static constexpr bool is_explicit = std::is_same_v<Layout_tag, Explicit_layout_tag>;
  static constexpr bool is_amortized = std::is_same_v<Layout_tag, Amortized_layout_tag>;
  static_assert(is_explicit || is_amortized || std::is_same_v<Layout_tag, Implicit_layout_tag>,
                "Layout must be Implicit_layout_tag, Explicit_layout_tag or Amortized_layout_tag");

public:
  using Traits = Traits_;
  using Side = Side_;
  using Curves = Geometry<Traits, Side>;
  using Adaptor = typename Curves::Adaptor;
  using Lines = typename Curves::Lines;
  using Point = typename Adaptor::Point;
  using Curve = typename Traits::X_monotone_curve_2;
  using Filter = typename Curves::Filter;
  using Item = Stored_curve<Curve, typename Curves::Sketch>;
  using Curve_handle = Handle<Item>;

  struct Kind
  {
    using Item = Envelope_tree::Item;
    using Node = std::conditional_t<is_explicit, Explicit_node<typename Curves::Mark>,
                                    Implicit_node<typename Curves::Mark, Curves::prefetches>>;
    template <class Order, class Edit>
    using Layout =
        std::conditional_t<is_explicit, Explicit_layout<Order, Edit>, Implicit_layout<Order, Edit>>;
    static constexpr bool never_throws = Curves::never_throws;
    // A function or a user's curve may refer to what the user frees on removing it.
    static constexpr bool is_self_contained = Filter::is_filtered;
    static constexpr std::size_t envelopes = 1;

    template <class Order, class Nodes, class Visit>
    static BOOST_FORCEINLINE void for_each_envelope(const Order& order, const Nodes& pool,
                                                    const Visit& visit)
    {
      visit(0, order, pool);
    }
  };
  using Store = std::conditional_t<is_amortized, Parking_store<Kind>, Tree_store<Kind>>;
  using Nodes = typename Store::Tree;
  using Position =
      std::conditional_t<is_of_functions<Traits>, List_position<Item>, typename Store::Position>;

  template <class Order>
  static constexpr bool is_lines = std::is_same_v<Order, Lines>;
  template <class Order>
  static constexpr bool has_estimates = is_lines<Order>&& Filter::is_filtered;

  explicit Envelope_tree(const Traits_holder<Traits>& held) noexcept : Traits_holder<Traits>(held)
  {
  }

  using Traits_holder<Traits>::traits;
  Adaptor adaptor() const { return Adaptor(traits()); }
  const Store& store() const { return m_store; }
  const Nodes& pool() const { return m_store.pool(); }
  Index root() const { return m_store.root(); }
  std::size_t size() const { return m_store.size(); }
  const Flat_envelope<typename Filter::Estimate>& flat() const { return m_flat; }
  Curve_handle handle(Index i) const { return m_store.handle(i); }
  Position first() const
  {
    return with_order([this](const auto& order) { return this->first(order); });
  }

  // Returns use(the order that serves the curves now held).
  template <class Use>
  decltype(auto) with_order(const Use& use) const
  {
    return Curves::with_order(traits(), m_is_whole, use);
  }

  // The tree that queries descend. There must be a curve.
  template <class Order>
  auto top([[maybe_unused]] const Order& order) const
  {
    if constexpr (is_explicit)
      return whole_envelope(order, pool(), root());
    else
      return Primary_cursor<Nodes>::vertex(pool(), root());
  }

  const Curve* any_curve() const { return root() == none ? nullptr : &pool().item(root()).curve(); }

  // Throws if the curve cannot be held, or not together with `companion`.
  Item admit(const Curve& curve, const Curve* companion) const
  {
    Item item(curve, Curves::sketch(traits(), curve));
    adaptor().calls().admit(item.curve());
    adaptor().check_graph(item.curve());
    if (companion != nullptr)
      adaptor().check_same_kind(item.curve(), *companion);
    return item;
  }

  Curve_handle insert(const Curve& curve)
  {
    Item item = admit(curve, any_curve());
    Curve_handle h;
    update(adaptor().is_whole(curve), [&](const auto& order, const auto& observe) {
      h = m_store.insert(order, std::move(item), observe);
    });
    return h;
  }

  template <class Input_iterator, class Report>
  void insert(Input_iterator first, Input_iterator last, const Report& report)
  {
    auto items =
        items_of<Item>(first, last, [this](const Curve& curve) { return admit(curve, nullptr); });
    if (items.empty())
      return;
    const Curve& companion = root() == none ? items.front().curve() : *any_curve();
    for (const Item& item : items)
      adaptor().check_same_kind(item.curve(), companion);
    update(adaptor().is_whole(companion), [&](const auto& order, const auto& observe) {
      m_store.load(order, std::move(items), report, observe);
    });
  }

  void remove(const Curve_handle& h)
  {
    update(m_is_whole,
           [&](const auto& order, const auto& observe) { m_store.remove(order, h, observe); });
  }

  // The only curve may be of another kind than the new one: taking it out asks the order nothing.
  void replace(const Curve_handle& h, const Curve& curve)
  {
    Item item = admit(curve, size() == 1 ? nullptr : any_curve());
    update(adaptor().is_whole(curve), [&](const auto& order, const auto& observe) {
      m_store.replace(order, h, std::move(item), observe);
    });
  }

  void clear() noexcept
  {
    m_store.clear();
    m_flat.drop();
  }

private:
  // Functions are listed by their values at the ends, which is not how the tree ranks them. The two
  // orders agree on which functions are equal, so those stay in order of age.
  template <class Order>
  Position first(const Order& order) const
  {
    if constexpr (is_of_functions<Traits>) {
      std::vector<Curve_handle> all;
      all.reserve(size());
      for (auto at = m_store.first(order); all.size() != size(); at.advance())
        all.push_back(at.handle());
      std::stable_sort(all.begin(), all.end(), [&](const Curve_handle& a, const Curve_handle& b) {
        return order.precedes(Handles::holder(a), Handles::holder(b));
      });
      return Position(std::move(all));
    } else {
      return m_store.first(order);
    }
  }

  // Calls change(order, observer of the store).
  template <class Update>
  void update(bool is_whole, const Update& change)
  {
    adaptor().calls().tend_cache(m_cache_size);
    m_store.permit_parking(is_whole || is_of_functions<Traits>);
    Curves::with_order(traits(), is_whole, [&](const auto& order) {
      change(order, [&](const Change& done) { update_flat(order, done); });
    });
    m_is_whole = is_whole;
  }

  // If this throws, there is no flat copy left to be wrong.
  template <class Order>
  void update_flat([[maybe_unused]] const Order& order, [[maybe_unused]] const Change& change)
  {
    if constexpr (has_estimates<Order>) {
      if (change.is_sweeping)
        m_flat.drop();
      if (root() != none) {
        Undo_guard guard([this] { m_flat.drop(); });
        m_flat.update(order, pool(), root(), change.added, change.removed);
        return guard.dismiss();
      }
    }
    m_flat.drop();
  }

  Store m_store;
  bool m_is_whole = true; // the curves are unbounded on both sides
  std::size_t m_cache_size = 0;
  Flat_envelope<typename Filter::Estimate> m_flat;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_ENVELOPE_ENVELOPE_TREE_H
