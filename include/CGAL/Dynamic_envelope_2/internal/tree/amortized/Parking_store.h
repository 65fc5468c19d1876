// SPDX-License-Identifier: GPL-3.0-or-later

// The updates of the amortized layout. It has the interface of a Tree_store, but keeps curves that are
// far from the envelope out of its tree: a *shield*, the envelope of a sample, hides them, and they are
// *parked*. Inserting or removing a parked curve does not touch the tree. An update that would let the
// shield show through the tree's envelope makes a new shield instead, by a *rescan* of all curves.
//
// An update that throws changes no answer. No removal or replacement calls the curve that goes, unless
// the curves are self-contained.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_STORE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_STORE_H

#include <CGAL/Dynamic_envelope_2/internal/tree/amortized/Parking_state.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// `Kind` provides what a Tree_store needs, and
//   envelopes           how many envelopes the tree keeps
//   for_each_envelope(order, pool, visit)   calls visit(k, its order, its view of the pool)
//   is_self_contained   whether a copy of a curve may be used after the user has removed the curve.
//                       If not, all curves of the shield stay linked, and removing one is a rescan.
//   Hidden_part         may be missing or void; or a quicker test for most of what the shields hide
template <class Kind>
class Parking_store : public Parking_state<Kind>
{
  using State = Parking_state<Kind>;
  using Ranges = typename Shields<Kind>::Ranges;
  using State::is_hidden, State::shields;
  using State::m_homes, State::m_linked, State::m_policy;

public:
  using typename State::Item;
  using typename State::Tree;
  using Position = List_position<Item>;
  using State::pool, State::root, State::size;

  Handle<Item> handle(Index i) const
  {
    return i == none ? nullptr : Handles::of_slot(m_homes, m_linked.home[i]);
  }

  // The curve's slot in the tree, or none if it is parked.
  Index slot(const Handle<Item>& h) const { return m_homes.read(Handles::slot(m_homes, h)).parent; }

  template <class Order>
  Position first(const Order& order) const
  {
    typename Position::List all;
    all.reserve(size());
    for (const Index i : this->sorted_homes(order, [](Index /*i*/) { return true; }))
      all.push_back(Handles::of_slot(m_homes, i));
    return Position(std::move(all));
  }

  // Calls report(handle) for the parked curves that is_good(item) accepts, given that it accepts
  // whatever wins at the query against something that it accepts.
  template <class Order, class Query, class Is_good, class Report>
  void report_parked(const Order& order, const Query& query, const Is_good& is_good,
                     const Report& report) const
  {
    if (shields().empty() || !is_good(shields().front().winner(order, query)))
      return;
    m_homes.for_each([&](Index i) {
      if (m_homes.is_parked(i) && is_good(m_homes.item(i)))
        report(Handles::of_slot(m_homes, i));
    });
  }

  template <class Order, class Observe>
  BOOST_FORCEINLINE Handle<Item> insert(const Order& order, Item&& item, const Observe& observe)
  {
    if (!is_hidden(order, item))
      return insert_linked(order, std::move(item), observe);
    const Index i = m_homes.create(std::move(item));
    make_newest(i);
    return Handles::of_slot(m_homes, i);
  }

  template <class Order, class Report, class Observe>
  void load(const Order& order, std::vector<Item> items, const Report& report,
            const Observe& observe)
  {
    const bool is_large = 8 * items.size() > m_homes.span();
    if (!is_large)
      this->tighten_if_due(order, observe);
    Edit<Home_pool<Item>, false> arrival(m_homes);
    std::vector<Index> homes;
    homes.reserve(items.size());
    for (Item& item : items)
      make_newest(homes.emplace_back(arrival.create(std::move(item))));
    for (const Index i : homes)
      report(Handles::of_slot(m_homes, i));
    if (is_large)
      this->rescan(order, none, observe);
    else
      link_few(order, std::move(homes), observe);
    arrival.commit();
  }

  template <class Order, class Observe>
  BOOST_FORCEINLINE void remove(const Order& order, const Handle<Item>& h, const Observe& observe)
  {
    const Index i = Handles::slot(m_homes, h);
    m_homes.tidy();
    if (!m_homes.is_parked_by_cache(i))
      unlink(order, i, observe);
    m_policy.count_update();
    m_homes.destroy(i);
    if (size() == 0)
      clear();
  }

  template <class Order, class Observe>
  void replace(const Order& order, const Handle<Item>& h, Item&& item, const Observe& observe)
  {
    const Index i = Handles::slot(m_homes, h);
    if (size() == 1) { // the new curve may be of another kind than those of the shield
      this->flag_members(shields(), false);
      m_linked.shields = {};
    }
    if (m_homes.is_parked(i)) // only then can the tree grow
      this->tighten_if_due(order, observe, false);
    if (exchange(order, i, &item, observe)) {
      m_homes.item(i) = std::move(item);
      return make_newest(i);
    }
    const auto swap_items = [&] { std::swap(item, m_homes.item(i)); };
    Undo_guard guard([&, old = m_homes.read(i)] {
      swap_items();
      m_homes.write(i) = old;
    });
    swap_items();
    make_newest(i);
    m_homes.write(i).parent = none;
    this->rescan(order, none, observe);
    guard.dismiss();
  }

  // The homes keep their count of stamps, so that an old handle is not taken for a new one.
  void clear() noexcept
  {
    m_homes.clear();
    m_linked = typename State::Linked();
    m_policy = {};
  }

private:
  void make_newest(Index i) noexcept
  {
    m_policy.count_update();
    m_homes.write(i).age = ++m_age;
  }

  template <class Order, class Observe>
  BOOST_NOINLINE Handle<Item> insert_linked(const Order& order, Item&& item, const Observe& observe)
  {
    const bool is_tighter = this->tighten_if_due(order, observe);
    Edit<Home_pool<Item>, false> arrival(m_homes);
    const Index i = arrival.create(std::move(item));
    const Item& held = m_homes.item(i);
    if (!is_tighter || !is_hidden(order, held))
      relink<!Kind::never_throws>(order, i, &held, {}, observe);
    make_newest(i);
    arrival.commit();
    return Handles::of_slot(m_homes, i);
  }

  template <class Order, class Observe>
  BOOST_NOINLINE void unlink(const Order& order, Index i, const Observe& observe)
  {
    if (exchange(order, i, nullptr, observe))
      return;
    const Index e = std::exchange(m_homes.write(i).parent, none);
    Undo_guard guard([&] { m_homes.write(i).parent = e; });
    this->rescan(order, i, observe);
    guard.dismiss();
  }

  // Takes the curve of home `i` out of the tree, and links `item` for it unless that is null or
  // hidden. Returns false, and leaves the tree as it is, if that takes a new shield.
  template <class Order, class Observe>
  bool exchange(const Order& order, Index i, const Item* item, const Observe& observe)
  {
    if (Kind::is_self_contained || !m_homes.read(i).is_in_shield) {
      const Item* added = item == nullptr || is_hidden(order, *item) ? nullptr : item;
      Ranges ranges{};
      if (Kind::is_self_contained && !m_homes.is_parked(i))
        ranges = shields().endangered(order, pool(), m_homes.read(i).parent);
      std::size_t checks = 0;
      for (const auto& range : ranges)
        checks += range[RIGHT] - range[LEFT];
      if (checks == 0
              ? relink<!Kind::never_throws>(order, i, added, ranges, observe)
              : m_policy.grants_checks(checks) && relink<true>(order, i, added, ranges, observe)) {
        m_policy.note_shrunk(pool().size(), shields().size());
        return true;
      }
    }
    m_policy.note_pierced();
    return false;
  }

  // The change of the tree for exchange(). Returns false, and changes nothing, if the tree would no
  // longer cover these curves of the shield.
  template <bool is_undoable, class Order, class Observe>
  bool relink(const Order& order, Index home, const Item* added,
              [[maybe_unused]] const Ranges& ranges, const Observe& observe)
  {
    const Index removed = m_homes.read(home).parent;
    Edit<Tree, is_undoable> edit(m_linked.pool);
    const Index e = added == nullptr ? none : edit.create(Item(*added));
    if (e != none)
      prepare_link(home, e);
    typename Kind::template Layout<Order, decltype(edit)> layout(order, edit, m_linked.root);
    if (removed != none) {
      m_linked.finger.note_removed(removed);
      edit.retire(removed);
      layout.remove(removed);
    }
    const Place place = e == none ? Place() : m_linked.finger.find(order, pool(), root(), *added);
    const bool is_visible = e != none && layout.insert(e, place);
    if constexpr (Kind::is_self_contained)
      if (!shields().are_covered(order, pool(), root(), ranges))
        return false;
    observe(Change{is_visible ? e : none, removed});
    edit.commit();
    if (e == none) {
      m_homes.park(home);
    } else {
      m_linked.finger.note_added(e, place);
      m_homes.link(home, e);
    }
    return true;
  }

  void prepare_link(Index home, Index e)
  {
    m_linked.home.make(e) = home;
    m_homes.prepare_link(home);
  }

  // Links those of some new curves that the shield does not hide.
  template <class Order, class Observe>
  void link_few(const Order& order, std::vector<Index> homes, const Observe& observe)
  {
    const auto stays_parked = [&](Index i) { return is_hidden(order, m_homes.item(i)); };
    homes.erase(std::remove_if(homes.begin(), homes.end(), stays_parked), homes.end());
    if (homes.empty())
      return;
    m_linked.finger = {};
    Edit<Tree, true> edit(m_linked.pool);
    const std::vector<Index> linked =
        bulk_load<typename Kind::template Layout<Order, decltype(edit)>>(order, edit, m_linked.root,
                                                                         this->copies(homes));
    for (std::size_t k = 0; k < homes.size(); ++k)
      prepare_link(homes[k], linked[k]);
    observe(Change{none, none, true});
    edit.commit();
    for (std::size_t k = 0; k < homes.size(); ++k)
      m_homes.link(homes[k], linked[k]);
  }

  std::uint64_t m_age = 0; // of the newest curve
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_STORE_H
