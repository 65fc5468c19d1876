// SPDX-License-Identifier: GPL-3.0-or-later

// The state and the updates of a Dynamic_halfplane_intersection_2.
//
// The half-planes are in four trees, by the side from which they bound. Beside them is the span: the
// leftmost and the rightmost point that floors and ceilings allow, or a proof that they allow none. It
// is up to date after every update, and names only half-planes that are in the set.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_SET_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_SET_H

#include <CGAL/Dynamic_envelope_2/internal/classes/halfplanes/Halfplane_trees.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Traits_holder.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/validity.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/implicit/Implicit_layout.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/Tree_store.h>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace CGAL::internal::envelope {

template <class Kernel>
class Halfplane_set : public Traits_holder<Kernel>
{
public:
  using Trees = Halfplane_trees<Kernel>;
  using Order = typename Trees::Order;
  using Item = typename Trees::Item;
  using Line = typename Kernel::Line_2;

  struct Kind
  {
    using Item = Halfplane_set::Item;
    using Node = typename Trees::Nodes::Node;
    template <class Order, class Edit>
    using Layout = Implicit_layout<Order, Edit>;
    static constexpr bool never_throws = false;
  };

  struct Four_sides
  {
    static constexpr std::size_t size = 4;
    static std::size_t tree_of(const Item& item) { return item.sketch().from; }
  };

  using Store = Tree_store<Kind, Four_sides>;
  using Position = typename Store::Position;

  explicit Halfplane_set(const Traits_holder<Kernel>& held) noexcept : Traits_holder<Kernel>(held)
  {
  }

  Trees trees() const { return {m_store.pool(), m_store.roots()}; }
  const Span& span() const { return m_span; }
  std::size_t size() const { return m_store.size(); }
  Handle<Item> handle(Index e) const { return m_store.handle(e); }
  Index slot(const Handle<Item>& h) const { return m_store.slot(h); }
  Position first() const { return m_store.first(Order()); }

  Handle<Item> insert(const Line& line)
  {
    return m_store.insert(Order(), Order::item_of(line), observer());
  }

  template <class Input_iterator, class Report>
  void insert(Input_iterator first, Input_iterator last, const Report& report)
  {
    auto items = items_of<Item>(first, last, [](const Line& line) { return Order::item_of(line); });
    m_store.load(Order(), std::move(items), report, observer());
  }

  void remove(const Handle<Item>& h) { m_store.remove(Order(), h, observer()); }

  void replace(const Handle<Item>& h, const Line& line)
  {
    m_store.replace(Order(), h, Order::item_of(line), observer());
  }

  void clear() noexcept
  {
    m_store.clear();
    m_span = {};
  }

  bool is_valid() const
  {
    const Trees all = trees();
    std::size_t count = 0;
    for (const Bounded_from from : {BELOW, ABOVE, THE_LEFT, THE_RIGHT}) {
      bool is_sound = all.root[from] == none || Avl(all.pool).is_valid(all.root[from]);
      if (is_sound)
        for_each_curve(all.pool, all.root[from], [&](Index e) {
          is_sound = is_sound && all.item(e).sketch().from == from;
          ++count;
        });
      if (!is_sound || !is_valid_tree(Order(), all.pool, all.root[from]))
        return false;
    }
    return count == size() && has_valid_span();
  }

private:
  auto observer()
  {
    return [this](const Change& change) {
      if (moves_span(change))
        m_span = span_afresh();
    };
  }

  // The span changes only if a line that it rests on goes, or a new one cuts off one of its ends.
  bool moves_span(const Change& change) const
  {
    if (change.is_sweeping || (change.removed != none && m_span.rests_on(change.removed)))
      return true;
    if (change.added == none || m_span.is_empty())
      return false;
    const Trees all = trees();
    const Item& added = all.item(change.added);
    return !added.sketch().is_wall() &&
           std::any_of(m_span.end.begin(), m_span.end.end(), [&](const Span::Corner& end) {
             return end[BELOW] == none ||
                    Order::side(added, all.corner(end[BELOW], end[ABOVE])) == NEGATIVE;
           });
  }

  Span span_afresh() const
  {
    Span span;
    for (const Direction d : {LEFT, RIGHT})
      if (!span.is_empty())
        trees().find_end(d, span);
    return span;
  }

  // Where several lines meet at an end, a fresh search may name other ones, so points are compared.
  bool has_valid_span() const
  {
    const Trees all = trees();
    const Span fresh = span_afresh();
    if (fresh.is_empty() || m_span.is_empty())
      return fresh.is_empty() == m_span.is_empty() &&
             std::all_of(m_span.conflict.begin(), m_span.conflict.end(),
                         [&](Index e) { return e == none || all.pool.holds(e); });
    const auto is_same_end = [&](const Span::Corner& kept, const Span::Corner& found) {
      if (kept[BELOW] == none || found[BELOW] == none)
        return kept == found;
      const auto p = all.corner(found[BELOW], found[ABOVE]);
      const auto passes = [&](Bounded_from from) {
        return all.pool.holds(kept[from]) && all.item(kept[from]).sketch().from == from &&
               Order::side(all.item(kept[from]), p) == ZERO;
      };
      return passes(BELOW) && passes(ABOVE);
    };
    return std::equal(m_span.end.begin(), m_span.end.end(), fresh.end.begin(), is_same_end);
  }

  Store m_store;
  Span m_span;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_SET_H
