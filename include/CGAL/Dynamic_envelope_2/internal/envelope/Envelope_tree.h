// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ENVELOPE_ENVELOPE_TREE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ENVELOPE_ENVELOPE_TREE_H

#include <CGAL/Dynamic_envelope_2/internal/families/Geometry.h>
#include <CGAL/Dynamic_envelope_2/internal/layouts/Explicit_layout.h>
#include <CGAL/Dynamic_envelope_2/internal/layouts/Flat_envelope.h>
#include <CGAL/Dynamic_envelope_2/internal/layouts/Implicit_layout.h>
#include <CGAL/Dynamic_envelope_2/internal/layouts/bulk_load.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/ownership.h>

#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// The state and the updates of a Dynamic_envelope_2.
template <class Traits_, class Side_, class Layout_tag>
class Envelope_tree
{
  static constexpr bool is_explicit = std::is_same_v<Layout_tag, Explicit_layout_tag>;
  static_assert(is_explicit || std::is_same_v<Layout_tag, Implicit_layout_tag>,
                "Layout must be Implicit_layout_tag or Explicit_layout_tag");

public:
  using Traits = Traits_;
  using Side = Side_;
  using Curves = Geometry<Traits, Side>;
  using Lines = typename Curves::Lines;
  using Point = typename Traits::Point_2;
  using Curve = typename Traits::X_monotone_curve_2;
  using Filter = std::conditional_t<Curves::uses_lines, Family<Traits>, Unknown_family>;
  using Item = Stored_curve<Curve, typename Filter::Sketch>;
  using Curve_handle = Handle<Item>;
  using Store = Pool<Item, std::conditional_t<is_explicit, Explicit_node<typename Curves::Mark>,
                                              Implicit_node<typename Curves::Mark>>>;

  template <class Order>
  static constexpr bool is_lines = std::is_same_v<Order, Lines>;
  template <class Order>
  static constexpr bool has_estimates = is_lines<Order>&& Filter::is_filtered;

  explicit Envelope_tree(const Traits_holder<Traits>& traits) : m_traits(traits) {}
  Envelope_tree(const Envelope_tree&) = default;
  Envelope_tree(Envelope_tree&& source) noexcept : m_traits(source.m_traits) { swap(source); }
  ~Envelope_tree() = default;

  Envelope_tree& operator=(Envelope_tree source) noexcept
  {
    swap(source);
    return *this;
  }

  void swap(Envelope_tree& with) noexcept
  {
    m_pool.swap(with.m_pool);
    std::swap(m_root, with.m_root);
    std::swap(m_is_whole, with.m_is_whole);
    std::swap(m_flat, with.m_flat);
    std::swap(m_traits, with.m_traits);
  }

  const Traits& traits() const { return *m_traits; }
  typename Curves::Adaptor adaptor() const { return typename Curves::Adaptor(traits()); }
  const Store& pool() const { return m_pool; }
  Index root() const { return m_root; }
  const Flat_envelope<typename Filter::Estimate>& flat() const { return m_flat; }
  Curve_handle handle(Index i) const { return Handles::of_slot(m_pool, i); }

  // Returns use(the order that serves the curves now held).
  template <class Use>
  decltype(auto) with_order(const Use& use) const
  {
    return with_order(m_is_whole, use);
  }

  // The tree that queries descend. There must be a curve.
  template <class Order>
  auto top([[maybe_unused]] const Order& order) const
  {
    if constexpr (is_explicit)
      return whole_envelope(order, m_pool, m_root);
    else
      return Primary_cursor<Store>::vertex(m_pool, m_root);
  }

  Curve_handle insert(const Curve& curve)
  {
    Item item = admit(curve, any_curve());
    const bool is_whole = adaptor().is_whole(curve);
    Update edit(m_pool);
    const Index e = edit.create(std::move(item));
    with_order(is_whole,
               [&](const auto& order) { update_flat(order, layout(order, edit).insert(e)); });
    finish(edit, is_whole);
    return handle(e);
  }

  // Calls report(handle) for each curve, in input order.
  template <class Input_iterator, class Report>
  void insert(Input_iterator first, Input_iterator last, const Report& report)
  {
    auto items =
        items_of<Item>(first, last, [this](const Curve& curve) { return admit(curve, nullptr); });
    if (items.empty())
      return;
    const Curve& companion = m_root == none ? items.front().curve() : *any_curve();
    for (const Item& item : items)
      adaptor().check_same_kind(item.curve(), companion);
    load(std::move(items), report);
  }

  void remove(const Curve_handle& h)
  {
    const Index e = Handles::slot(m_pool, h);
    Update edit(m_pool);
    edit.retire(e);
    with_order([&](const auto& order) {
      layout(order, edit).remove(e);
      update_flat(order, m_flat.shows(e));
    });
    edit.commit();
  }

  void replace(const Curve_handle& h, const Curve& curve)
  {
    const Index e = Handles::slot(m_pool, h);
    Item item = admit(curve, m_pool.size() == 1 ? nullptr : any_curve());
    const bool is_whole = adaptor().is_whole(curve);
    Update edit(m_pool);
    with_order([&](const auto& order) { layout(order, edit).remove(e); });
    const auto exchange = [&] { std::swap(item, m_pool.item(e)); };
    exchange();
    Undo_guard guard(exchange);
    with_order(is_whole, [&](const auto& order) {
      update_flat(order, layout(order, edit).insert(e) || m_flat.shows(e));
    });
    guard.dismiss();
    finish(edit, is_whole);
  }

  void clear() noexcept
  {
    m_pool.clear();
    m_root = none;
    m_flat.drop();
  }

private:
  using Update = Edit<Store, !Curves::never_throws>;

  template <class Order, class Edit>
  using Layout =
      std::conditional_t<is_explicit, Explicit_layout<Order, Edit>, Implicit_layout<Order, Edit>>;

  template <class Order>
  Layout<Order, Update> layout(const Order& order, Update& edit)
  {
    return {order, edit, m_root};
  }

  template <class Use>
  decltype(auto) with_order([[maybe_unused]] bool is_whole, const Use& use) const
  {
    if constexpr (!Curves::uses_arcs)
      return use(Lines(traits()));
    else if constexpr (!Curves::uses_lines)
      return use(typename Curves::Arcs(traits()));
    else
      return is_whole ? use(Lines(traits())) : use(typename Curves::Arcs(traits()));
  }

  const Curve* any_curve() const { return m_root == none ? nullptr : &m_pool.item(m_root).curve(); }

  // Throws if the curve cannot be held, or not together with `companion`.
  Item admit(const Curve& curve, const Curve* companion) const
  {
    const auto sketch = Filter::sketch(curve);
    adaptor().check_graph(curve);
    if (companion != nullptr)
      adaptor().check_same_kind(curve, *companion);
    return Item(curve, sketch);
  }

  template <class Report>
  void load(std::vector<Item> items, const Report& report)
  {
    const bool is_whole = adaptor().is_whole(items.front().curve());
    // Memory can run out half way, whatever the traits, so a load is always undoable.
    Edit<Store, true> edit(m_pool);
    with_order(is_whole, [&](const auto& order) {
      using Loading = Layout<std::decay_t<decltype(order)>, decltype(edit)>;
      m_flat.drop();
      for (const Index e : bulk_load<Loading>(order, edit, m_root, std::move(items)))
        report(handle(e));
      update_flat(order, true);
    });
    finish(edit, is_whole);
  }

  // The last step of an update that can throw: if it does, there is no flat copy left to be wrong.
  template <class Order>
  void update_flat([[maybe_unused]] const Order& order, [[maybe_unused]] bool has_changed)
  {
    if constexpr (has_estimates<Order>)
      if (m_root != none)
        return m_flat.update(order, top(order), has_changed);
    m_flat.drop();
  }

  template <class Edit>
  void finish(Edit& edit, bool is_whole) noexcept
  {
    edit.commit();
    m_is_whole = is_whole;
  }

  Store m_pool;
  Index m_root = none;
  bool m_is_whole = true; // the curves are unbounded on both sides
  Flat_envelope<typename Filter::Estimate> m_flat;
  Traits_holder<Traits> m_traits;
};

// For the package's functions that take a Dynamic_envelope_2.
struct Tree_access
{
  template <class Envelope>
  static const auto& tree(const Envelope& envelope)
  {
    return envelope.m_tree;
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ENVELOPE_ENVELOPE_TREE_H
