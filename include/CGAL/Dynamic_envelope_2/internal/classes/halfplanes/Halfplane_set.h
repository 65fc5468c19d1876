// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_SET_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_SET_H

#include <CGAL/Dynamic_envelope_2/internal/classes/halfplanes/Halfplane_trees.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Traits_holder.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Undo_guard.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/implicit/Implicit_layout.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/bulk_load.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// The state and the updates of a Dynamic_halfplane_intersection_2.
template <class Kernel>
class Halfplane_set
{
public:
  using Trees = Halfplane_trees<Kernel>;
  using Order = typename Trees::Order;
  using Item = typename Trees::Item;
  using Line = typename Kernel::Line_2;

  // The position of a Curve_iterator: it passes through one tree after the other.
  struct Position
  {
    Handle<Item> handle() const { return Handles::of_slot(trees->pool, index); }
    void advance()
    {
      index = index == none ? none : Avl(trees->pool).neighbour(index, RIGHT);
      while (index == none && next_tree < trees->root.size())
        index = Avl(trees->pool).extreme(trees->root[next_tree++], LEFT);
    }
    bool operator==(const Position& position) const { return index == position.index; }

    const Trees* trees = nullptr;
    std::size_t next_tree = 0;
    Index index = none;
  };

  explicit Halfplane_set(const Traits_holder<Kernel>& kernel) noexcept : m_kernel(kernel) {}

  void swap(Halfplane_set& with) noexcept
  {
    m_trees.pool.swap(with.m_trees.pool);
    std::swap(m_trees.root, with.m_trees.root);
    std::swap(m_span, with.m_span);
  }

  const Traits_holder<Kernel>& holder() const { return m_kernel; }
  const Trees& trees() const { return m_trees; }
  const Span& span() const { return m_span; }
  std::size_t size() const { return m_trees.pool.size(); }
  Handle<Item> handle(Index e) const { return Handles::of_slot(m_trees.pool, e); }
  Index slot(const Handle<Item>& h) const { return Handles::slot(m_trees.pool, h); }

  Position first() const
  {
    Position position{&m_trees};
    position.advance();
    return position;
  }

  Handle<Item> insert(const Line& line)
  {
    Update edit(m_trees.pool);
    const Index e = edit.create(Order::item_of(line));
    finish(edit, layout(edit, e).insert(e) ? e : none, none);
    return handle(e);
  }

  template <class Input_iterator, class Report>
  void insert(Input_iterator first, Input_iterator last, const Report& report)
  {
    std::array<std::vector<Item>, 4> items;
    std::vector<std::pair<Bounded_from, std::size_t>> places;
    for (; first != last; ++first) {
      Item item = Order::item_of(*first);
      const Bounded_from from = item.sketch().from;
      places.emplace_back(from, items[from].size());
      items[from].push_back(std::move(item));
    }
    Update edit(m_trees.pool);
    std::array<std::vector<Index>, 4> slots;
    for (std::size_t k = 0; k < items.size(); ++k)
      if (!items[k].empty())
        slots[k] = bulk_load<Layout>(m_order, edit, m_trees.root[k], std::move(items[k]));
    for (const auto& [from, k] : places)
      report(handle(slots[from][k]));
    m_span = span_afresh();
    edit.commit();
  }

  void remove(const Handle<Item>& h)
  {
    const Index e = slot(h);
    Update edit(m_trees.pool);
    edit.retire(e);
    layout(edit, e).remove(e);
    finish(edit, none, e);
  }

  void replace(const Handle<Item>& h, const Line& line)
  {
    const Index e = slot(h);
    Item item = Order::item_of(line);
    Update edit(m_trees.pool);
    layout(edit, e).remove(e);
    const auto exchange = [&] { std::swap(item, m_trees.pool.item(e)); };
    exchange();
    Undo_guard guard(exchange);
    finish(edit, layout(edit, e).insert(e) ? e : none, e);
    guard.dismiss();
  }

  void clear() noexcept
  {
    m_trees.pool.clear();
    m_trees.root.fill(none);
    m_span = {};
  }

private:
  using Update = Edit<typename Trees::Nodes, true>;
  using Layout = Implicit_layout<Order, Update>;

  Layout layout(Update& edit, Index e)
  {
    return {m_order, edit, m_trees.root[m_trees.item(e).sketch().from]};
  }

  Span span_afresh() const
  {
    Span span;
    for (const Direction d : {LEFT, RIGHT})
      if (!span.is_empty())
        m_trees.find_end(d, span);
    return span;
  }

  // The span changes only if a line that it rests on goes, or a new one cuts off one of its ends.
  void finish(Update& edit, Index added, Index removed)
  {
    bool is_stale = removed != none && m_span.rests_on(removed);
    if (added != none && !m_span.is_empty() && !m_trees.item(added).sketch().is_wall())
      for (const Span::Corner& end : m_span.end)
        is_stale =
            is_stale || end[BELOW] == none ||
            Order::side(m_trees.item(added), m_trees.corner(end[BELOW], end[ABOVE])) == NEGATIVE;
    if (is_stale)
      m_span = span_afresh();
    edit.commit();
  }

  Trees m_trees;
  Span m_span;
  Order m_order;
  Traits_holder<Kernel> m_kernel;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_SET_H
