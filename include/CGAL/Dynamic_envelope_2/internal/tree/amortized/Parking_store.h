// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_STORE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_STORE_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Side_table.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/amortized/Parking_policy.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/amortized/Shield.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/Tree_store.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// A Tree_store that keeps curves far from the envelope out of its tree. Each curve has a home, which
// its handle refers to. A curve that the shield hides is parked: it has nothing else. The others
// are linked: the tree holds a copy. The tree hides the shield or has its curves, so no parked curve
// is ever on the envelope. `Kind` also provides
//   envelopes, for_each_envelope(order, pool, visit)   visit(k, its order, its view of the pool)
//   is_self_contained   whether a copy of a curve may be used after the user has removed the curve
template <class Kind>
class Parking_store
{
public:
  using Item = typename Kind::Item;

private:
  struct Home
  {
    std::uint64_t age = 0;
    Index parent = none; // while the slot is in use, the curve's slot in the tree
    std::uint16_t stamp = 0;
    bool is_in_shield = false; // is kept only if the curves are not self-contained
  };
  using Homes = Pool<Item, Home>;

  using Node = typename Kind::Node;

public:
  using Tree = Pool<Item, Node>;

  // The position of a Curve_iterator, in a sorted list of all homes. The default is the end.
  struct Position
  {
    Index index() const { return list == nullptr || k == list->size() ? none : (*list)[k]; }
    Handle<Item> handle() const { return Handles::of_slot(*homes, index()); }
    void advance() { ++k; }
    bool operator==(const Position& position) const { return index() == position.index(); }

    const Homes* homes = nullptr;
    std::shared_ptr<const std::vector<Index>> list;
    std::size_t k = 0;
  };

  void swap(Parking_store& with) noexcept
  {
    m_homes.swap(with.m_homes);
    m_state.swap(with.m_state);
    std::swap(m_policy, with.m_policy);
    std::swap(m_age, with.m_age);
    std::swap(m_may_park, with.m_may_park);
  }

  const Tree& pool() const { return m_state.pool; }
  Index root() const { return m_state.root; }
  std::size_t size() const { return m_homes.size(); }
  Handle<Item> handle(Index i) const
  {
    return i == none ? nullptr : Handles::of_slot(m_homes, m_state.home[i]);
  }
  // In the tree; none for a parked curve.
  Index slot(const Handle<Item>& h) const { return m_homes.read(Handles::slot(m_homes, h)).parent; }

  // Curves with ends are not parked: they have to be checked against their neighbours.
  void permit_parking(bool is_whole) { m_may_park = is_whole; }

  template <class Order>
  Position first(const Order& order) const
  {
    return {&m_homes, std::make_shared<const std::vector<Index>>(
                          sorted_homes(order, [](Index /*i*/) { return true; }))};
  }

  // Calls report(handle) for the parked curves that is_good(item) accepts, given that it accepts
  // whatever wins at the query against something that it accepts.
  template <class Order, class Query, class Is_good, class Report>
  void report_parked(const Order& order, const Query& query, const Is_good& is_good,
                     const Report& report) const
  {
    if (!has_shield() || !is_good(m_state.shields[0].winner(order, query)))
      return;
    m_homes.for_each([&](Index i) {
      if (is_parked(i) && is_good(m_homes.item(i)))
        report(Handles::of_slot(m_homes, i));
    });
  }

  template <class Order, class Observe>
  BOOST_FORCEINLINE Handle<Item> insert(const Order& order, Item&& item, const Observe& observe)
  {
    if (!hides(order, m_state.shields, item))
      return insert_linked(order, std::move(item), observe);
    const Index i = m_homes.create(std::move(item));
    settle(i, none);
    return Handles::of_slot(m_homes, i);
  }

  template <class Order, class Report, class Observe>
  void load(const Order& order, std::vector<Item> items, const Report& report,
            const Observe& observe)
  {
    const bool is_large = 8 * items.size() > m_homes.slots();
    if (!is_large)
      tighten_if_due(order, observe);
    Edit<Homes, false> arrival(m_homes);
    std::vector<Index> homes;
    homes.reserve(items.size());
    for (Item& item : items)
      settle(homes.emplace_back(arrival.create(std::move(item))), none);
    for (const Index i : homes)
      report(Handles::of_slot(m_homes, i));
    if (is_large)
      rescan(order, none, observe);
    else
      link_few(order, std::move(homes), observe);
    arrival.commit();
  }

  template <class Order, class Observe>
  BOOST_FORCEINLINE void remove(const Order& order, const Handle<Item>& h, const Observe& observe)
  {
    const Index i = Handles::slot(m_homes, h);
    if (m_state.ever_linked.contains(i) && !is_parked(i))
      exchange(order, i, nullptr, observe);
    m_policy.count_update();
    m_homes.destroy(i);
    if (size() == 0)
      clear();
  }

  template <class Order, class Observe>
  void replace(const Order& order, const Handle<Item>& h, Item&& item, const Observe& observe)
  {
    const Index i = Handles::slot(m_homes, h);
    if (size() == 1) {
      flag_members(m_state.shields, false);
      m_state.shields = {};
    }
    tighten_if_due(order, observe);
    const Index linked = exchange(order, i, &item, observe);
    m_homes.item(i) = std::move(item);
    settle(i, linked);
  }

  // The homes keep their count of stamps, so that an old handle is not taken for a new one.
  void clear() noexcept
  {
    m_homes.clear();
    State().swap(m_state);
    m_policy = {};
  }

  // Whether homes and tree agree, the tree hides the shield, and the shield the parked curves.
  template <class Order>
  bool is_consistent(const Order& order) const
  {
    std::size_t linked = 0;
    bool valid = true;
    m_homes.for_each([&](Index i) {
      linked += is_parked(i) ? 0 : 1;
      valid = valid && (is_parked(i) ? hides(order, m_state.shields, m_homes.item(i), false)
                                     : m_state.home[m_homes.read(i).parent] == i);
    });
    Ranges all{};
    for (std::size_t k = 0; k < all.size(); ++k)
      all[k][RIGHT] = m_state.shields[k].size();
    return valid && linked == pool().size() && covers(order, all);
  }

private:
  using Mark = decltype(Node::mark);
  using Shields = std::array<Shield<Item, Mark>, Kind::envelopes>;
  using Ranges = std::array<std::array<std::size_t, 2>, Kind::envelopes>; // within each shield

  // What a rebuild replaces.
  struct State
  {
    void swap(State& with) noexcept
    {
      pool.swap(with.pool);
      home.swap(with.home);
      ever_linked.swap(with.ever_linked);
      std::swap(root, with.root);
      std::swap(finger, with.finger);
      shields.swap(with.shields);
    }

    void link(Index e, Index i)
    {
      home.set(e, i);
      ever_linked.insert(i);
    }

    Tree pool;
    Slot_set ever_linked; // spares most removals a wait for their home
    Side_table home;      // of each curve in the tree
    Index root = none;
    Finger finger;
    Shields shields;
  };

  template <class Order, class Edit>
  using Layout = typename Kind::template Layout<Order, Edit>;

  bool is_parked(Index i) const { return m_homes.read(i).parent == none; }
  bool has_shield() const { return m_state.shields[0].size() != 0; }
  std::size_t shield_size() const { return size_of(m_state.shields); }

  static std::size_t size_of(const Shields& shields)
  {
    std::size_t size = 0;
    for (const auto& shield : shields)
      size += shield.size();
    return size;
  }

  void settle(Index i, Index linked) noexcept
  {
    m_policy.count_update();
    m_homes.write(i).age = ++m_age;
    m_homes.write(i).parent = linked;
  }

  template <class Order>
  BOOST_FORCEINLINE bool hides(const Order& order, const Shields& shields, const Item& item,
                               bool is_strict = true) const
  {
    bool is_hidden = true;
    Kind::for_each_envelope(order, pool(),
                            [&](std::size_t k, const Order& own, const auto& /*view*/) {
                              is_hidden = is_hidden && shields[k].hides(own, item, is_strict);
                            });
    return is_hidden;
  }

  template <class Order>
  bool covers(const Order& order, const Ranges& ranges) const
  {
    bool is_covered = true;
    Kind::for_each_envelope(order, pool(), [&](std::size_t k, const Order& own, const auto& view) {
      using Cursor = Primary_cursor<std::decay_t<decltype(view)>>;
      for (std::size_t j = ranges[k][LEFT]; is_covered && j < ranges[k][RIGHT]; ++j)
        is_covered = root() != none && is_hidden_by_tree(own, Cursor::vertex(view, root()),
                                                         m_state.shields[k].curve(j));
    });
    return is_covered;
  }

  // The curves of the shield that can come to show without `e`: those between its neighbours on the
  // envelope.
  template <class Order>
  Ranges endangered(const Order& order, Index e) const
  {
    Ranges ranges{};
    if (has_shield())
      Kind::for_each_envelope(
          order, pool(), [&](std::size_t k, const Order& own, const auto& view) {
            const auto& shield = m_state.shields[k];
            visit_piece_of(own, view, e, [&](const auto& piece) {
              ranges[k] = {
                  piece.end[LEFT] == nullptr ? 0 : shield.rank(own, piece.end[LEFT]->item(LEFT)),
                  piece.end[RIGHT] == nullptr ? shield.size()
                                              : shield.rank(own, piece.end[RIGHT]->item(RIGHT))};
            });
          });
    return ranges;
  }

  template <class Order, class Observe>
  BOOST_NOINLINE Handle<Item> insert_linked(const Order& order, Item&& item, const Observe& observe)
  {
    const bool is_tighter = tighten_if_due(order, observe);
    Edit<Homes, false> arrival(m_homes);
    const Index i = arrival.create(std::move(item));
    const Item& held = m_homes.item(i);
    Index linked = none;
    if (!is_tighter || !hides(order, m_state.shields, held))
      relink<!Kind::never_throws>(order, i, none, &held, {}, linked, observe);
    settle(i, linked);
    arrival.commit();
    return Handles::of_slot(m_homes, i);
  }

  // Takes the curve of home `i` out of the tree, and links `item` for it unless that is null or
  // hidden. Returns its slot. If the shield would show, it is first replaced by one that will not.
  template <class Order, class Observe>
  BOOST_NOINLINE Index exchange(const Order& order, Index i, const Item* item,
                                const Observe& observe)
  {
    for (Index linked = none;; m_policy.note_pierced(), rescan(order, i, observe)) {
      if (!Kind::is_self_contained && m_homes.read(i).is_in_shield)
        continue;
      const Index e = m_homes.read(i).parent;
      const Item* added = item == nullptr || hides(order, m_state.shields, *item) ? nullptr : item;
      const Ranges ranges = e == none ? Ranges{} : endangered(order, e);
      std::size_t checks = 0;
      for (const auto& range : ranges)
        checks += range[RIGHT] - range[LEFT];
      if (checks == 0 ? relink<!Kind::never_throws>(order, i, e, added, ranges, linked, observe)
                      : m_policy.grants_checks(checks) &&
                            relink<true>(order, i, e, added, ranges, linked, observe)) {
        m_policy.note_shrunk(pool().size(), shield_size());
        return linked;
      }
    }
  }

  // Returns false, and changes nothing, if the tree would no longer cover these ranges.
  template <bool is_undoable, class Order, class Observe>
  bool relink(const Order& order, Index home, Index removed, const Item* added,
              const Ranges& ranges, Index& linked, const Observe& observe)
  {
    Edit<Tree, is_undoable> edit(m_state.pool);
    const Index e = added == nullptr ? none : create(edit, *added, home);
    Layout<Order, decltype(edit)> layout(order, edit, m_state.root);
    if (removed != none) {
      m_state.finger.note_removed(removed);
      edit.retire(removed);
      layout.remove(removed);
    }
    const Place place = e == none ? Place() : m_state.finger.find(order, pool(), root(), *added);
    const bool is_visible = e != none && layout.insert(e, place);
    if (!covers(order, ranges))
      return false;
    observe(Change{is_visible ? e : none, removed});
    edit.commit();
    if (e != none)
      m_state.finger.note_added(e, place);
    linked = e;
    return true;
  }

  template <class Edit>
  Index create(Edit& edit, const Item& item, Index home)
  {
    const Index e = edit.create(Item(item));
    m_state.link(e, home);
    return e;
  }

  template <class Order, class Observe>
  void link_few(const Order& order, std::vector<Index> homes, const Observe& observe)
  {
    const auto is_hidden = [&](Index i) { return hides(order, m_state.shields, m_homes.item(i)); };
    homes.erase(std::remove_if(homes.begin(), homes.end(), is_hidden), homes.end());
    if (homes.empty())
      return;
    m_state.finger = {};
    Edit<Tree, true> edit(m_state.pool);
    const std::vector<Index> linked =
        bulk_load<Layout<Order, decltype(edit)>>(order, edit, m_state.root, copies(homes));
    for (std::size_t k = 0; k < homes.size(); ++k)
      m_state.link(linked[k], homes[k]);
    observe(Change{none, none, true});
    edit.commit();
    for (std::size_t k = 0; k < homes.size(); ++k)
      m_homes.write(homes[k]).parent = linked[k];
  }

  std::vector<Item> copies(const std::vector<Index>& homes) const
  {
    return items_of<Item>(homes.begin(), homes.end(), [this](Index i) { return m_homes.item(i); });
  }

  // The homes of the linked curves and of the parked ones that is_wanted(i) accepts, in the order
  // that a tree of them would have.
  template <class Order, class Is_wanted>
  std::vector<Index> sorted_homes(const Order& order, const Is_wanted& is_wanted) const
  {
    const auto is_older = [this](Index a, Index b) {
      return m_homes.read(a).age < m_homes.read(b).age;
    };
    std::vector<Index> parked;
    m_homes.for_each([&](Index i) {
      if (is_parked(i) && is_wanted(i))
        parked.push_back(i);
    });
    if (!std::is_sorted(parked.begin(), parked.end(), is_older))
      std::sort(parked.begin(), parked.end(), is_older);
    std::vector<Index> ranked;
    for (const std::uint64_t k : ranking(order, copies(parked)))
      ranked.push_back(parked[k]);
    std::vector<Index> linked;
    for_each_curve(pool(), root(), [&](Index e) { linked.push_back(m_state.home[e]); });
    std::vector<Index> all(linked.size() + ranked.size());
    std::merge(linked.begin(), linked.end(), ranked.begin(), ranked.end(), all.begin(),
               [&](Index a, Index b) {
                 const Comparison_result rank =
                     order.compare_curves(m_homes.item(a), m_homes.item(b));
                 return rank == EQUAL ? is_older(a, b) : rank == SMALLER;
               });
    return all;
  }

  // Empty if most of the sample is on its envelope: then few curves would be parked.
  template <class Order>
  static Shields shields_of(const Order& order, std::vector<Item> sample,
                            const std::vector<Index>& homes, std::size_t allowed)
  {
    Shields shields;
    if (sample.empty())
      return shields;
    State trial;
    Edit<Tree, true> edit(trial.pool);
    const std::vector<Index> slots =
        bulk_load<Layout<Order, decltype(edit)>>(order, edit, trial.root, std::move(sample));
    for (std::size_t k = 0; k < slots.size(); ++k)
      trial.home.set(slots[k], homes[k]);
    edit.commit();
    Kind::for_each_envelope(
        order, trial.pool, [&](std::size_t k, const Order& own, const auto& view) {
          using Cursor = Primary_cursor<std::decay_t<decltype(view)>>;
          walk<Touching::SKIP>(
              own, Cursor::vertex(view, trial.root), Everywhere(), [&](const Piece<Cursor>& piece) {
                shields[k].append(piece.leaf.item(LEFT), trial.home[piece.leaf.index()],
                                  piece.end[LEFT] == nullptr ? nullptr : &piece.end[LEFT]->mark());
              });
        });
    return size_of(shields) <= allowed ? shields : Shields();
  }

  static std::size_t allowed_size(std::size_t sample) { return sample / 2 + Kind::envelopes; }

  // Adds a sample of the tree to the shield, and parks what that hides. The shield only improves,
  // so the parked curves stay hidden.
  template <class Order, class Observe>
  bool tighten_if_due(const Order& order, const Observe& observe)
  {
    if (!m_may_park || !m_policy.is_due(pool().size()))
      return false;
    std::vector<Index> homes;
    m_policy.start_sample(size(), m_homes.slots());
    pool().for_each([&](Index e) {
      if (m_policy.takes_next())
        homes.push_back(m_state.home[e]);
    });
    std::vector<Item> sample = copies(homes);
    const std::size_t allowed = allowed_size(sample.size()) + shield_size();
    for (const auto& shield : m_state.shields) {
      for (std::size_t k = 0; k < shield.size(); ++k) {
        sample.push_back(shield.curve(k));
        homes.push_back(shield.home(k));
      }
    }
    Shields shields = shields_of(order, std::move(sample), homes, allowed);
    const bool is_tighter = size_of(shields) != 0;
    if (is_tighter) {
      homes.clear();
      for_each_curve(pool(), root(), [&](Index e) {
        if (!hides(order, shields, pool().item(e)))
          homes.push_back(m_state.home[e]);
      });
      rebuild(order, std::move(shields), homes, observe);
    } else if (has_shield() && 2 * pool().size() > m_homes.slots()) {
      rescan(order, none, observe); // a shield that hides little only slows removals down
      return true;
    }
    m_policy.note_tightened(pool().size(), shield_size());
    return is_tighter;
  }

  // Makes a new shield from a sample of all curves but one, and links whatever it does not hide.
  template <class Order, class Observe>
  void rescan(const Order& order, Index left_out, const Observe& observe)
  {
    std::vector<Index> homes;
    m_policy.start_sample(m_may_park ? size() : 0, m_homes.slots());
    m_homes.for_each([&](Index i) {
      if (i != left_out && m_policy.takes_next())
        homes.push_back(i);
    });
    Shields shields = shields_of(order, copies(homes), homes, allowed_size(homes.size()));
    homes = sorted_homes(order, [&](Index i) { return !hides(order, shields, m_homes.item(i)); });
    for (std::size_t k = 1; k < homes.size(); ++k)
      order.check_neighbours(m_homes.item(homes[k - 1]), m_homes.item(homes[k]));
    rebuild(order, std::move(shields), homes, observe);
    m_policy.note_rescan(m_homes.slots());
    m_policy.note_tightened(pool().size(), shield_size());
  }

  // Links just these sorted curves, behind these shields. No answer changes.
  template <class Order, class Observe>
  void rebuild(const Order& order, Shields shields, const std::vector<Index>& homes,
               const Observe& observe)
  {
    State other;
    other.shields = std::move(shields);
    std::vector<Index> linked(homes.size());
    for (std::size_t k = 0; k < homes.size(); ++k) {
      m_homes.prefetch(homes[std::min(k + 16, homes.size() - 1)]);
      linked[k] = other.pool.create(Item(m_homes.item(homes[k])));
      other.link(linked[k], homes[k]);
    }
    {
      Edit<Tree, !Kind::never_throws> edit(other.pool);
      edit.unrecorded([&] {
        Layout<Order, decltype(edit)>(order, edit, other.root)
            .build(linked.data(), linked.data() + linked.size());
      });
      edit.commit();
    }
    m_state.swap(other);
    Undo_guard guard([&] { m_state.swap(other); });
    observe(Change{none, none, true});
    guard.dismiss();
    other.pool.for_each([&](Index e) { m_homes.write(other.home[e]).parent = none; });
    for (std::size_t k = 0; k < homes.size(); ++k)
      m_homes.write(homes[k]).parent = linked[k];
    flag_members(other.shields, false);
    flag_members(m_state.shields, true);
  }

  void flag_members(const Shields& shields, bool is_in_shield) noexcept
  {
    for (const auto& shield : shields)
      for (std::size_t k = 0; !Kind::is_self_contained && k < shield.size(); ++k)
        m_homes.write(shield.home(k)).is_in_shield = is_in_shield;
  }

  Homes m_homes;
  State m_state;
  Parking_policy m_policy;
  std::uint64_t m_age = 0;
  bool m_may_park = true;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_STORE_H
