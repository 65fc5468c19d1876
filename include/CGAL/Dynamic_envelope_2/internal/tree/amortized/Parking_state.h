// SPDX-License-Identifier: GPL-3.0-or-later

// The data of the amortized layout, and the steps that change its shield. Every curve has a home. A
// curve that the shield hides may be *parked*, and then has nothing else. The others are *linked*: the
// tree holds a copy. The tree's envelope is everywhere at least as good as the shield, so no parked
// curve is ever on the envelope, and queries read the tree alone.
//
// Each step here builds a new tree beside the old one, and changes nothing if it throws.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_STATE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_STATE_H

#include <CGAL/Dynamic_envelope_2/internal/tree/amortized/Home_pool.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/amortized/Parking_policy.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/amortized/Shields.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/Tree_store.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// `Kind` is that of Parking_store.
template <class Kind>
class Parking_state
{
public:
  using Item = typename Kind::Item;
  using Tree = Pool<Item, typename Kind::Node>;

  const Tree& pool() const { return m_linked.pool; }
  Index root() const { return m_linked.root; }
  std::size_t size() const { return m_homes.size(); }

  // Curves with ends are not parked: they have to be checked against their neighbours.
  void permit_parking(bool is_whole) { m_may_park = is_whole; }

  // Checks the invariant above, and that homes and tree name each other.
  template <class Order>
  bool is_consistent(const Order& order) const
  {
    std::size_t seen = 0;
    std::size_t linked = 0;
    bool valid = true;
    m_homes.for_each([&](Index i) {
      ++seen;
      linked += m_homes.is_parked_by_cache(i) ? 0 : 1;
      valid = valid &&
              (m_homes.is_parked(i) ? shields().template hide<true>(order, pool(), m_homes.item(i))
                                    : m_linked.home[m_homes.read(i).parent] == i);
    });
    if constexpr (Kind::is_self_contained)
      valid = valid && shields().are_covered(order, pool(), root(), shields().everything());
    else
      shields().for_each([&](const Item& /*curve*/, Index i) {
        valid = valid && m_homes.holds(i) && m_homes.read(i).is_in_shield && !m_homes.is_parked(i);
      });
    return valid && seen == size() && linked == pool().size();
  }

protected:
  // What a rebuild replaces.
  struct Linked
  {

    Tree pool;
    Side_table<> home; // of each curve in the tree
    Index root = none;
    Finger finger;
    Shields<Kind> shields;
  };

  const Shields<Kind>& shields() const { return m_linked.shields; }

  template <class Order>
  BOOST_FORCEINLINE bool is_hidden(const Order& order, const Item& item) const
  {
    return shields().hide(order, pool(), item);
  }

  std::vector<Item> copies(const std::vector<Index>& homes) const
  {
    return items_of<Item>(homes.begin(), homes.end(), [this](Index i) { return m_homes.item(i); });
  }

  // The homes of the linked curves and of the parked ones that is_wanted(i) accepts, in the order
  // that a tree of them would have. A home that says that it is parked counts as such, even if the
  // tree still has its copy.
  template <class Order, class Is_wanted>
  std::vector<Index> sorted_homes(const Order& order, const Is_wanted& is_wanted) const
  {
    const auto is_older = [this](Index a, Index b) {
      return m_homes.read(a).age < m_homes.read(b).age;
    };
    std::vector<Index> parked;
    m_homes.for_each([&](Index i) {
      if (m_homes.is_parked(i) && is_wanted(i))
        parked.push_back(i);
    });
    if (!std::is_sorted(parked.begin(), parked.end(), is_older))
      std::sort(parked.begin(), parked.end(), is_older);
    std::vector<Index> ranked;
    for (const std::uint64_t k : ranking(order, copies(parked)))
      ranked.push_back(parked[k]);
    std::vector<Index> linked;
    for_each_curve(pool(), root(), [&](Index e) {
      if (!m_homes.is_parked(m_linked.home[e]))
        linked.push_back(m_linked.home[e]);
    });
    std::vector<Index> all(linked.size() + ranked.size());
    std::merge(linked.begin(), linked.end(), ranked.begin(), ranked.end(), all.begin(),
               [&](Index a, Index b) {
                 const Comparison_result rank =
                     order.compare_curves(m_homes.item(a), m_homes.item(b));
                 return rank == EQUAL ? is_older(a, b) : rank == SMALLER;
               });
    return all;
  }

  // If the tree has grown enough, adds a sample of it to the shield, and parks what that hides. The
  // shield only improves, so the parked curves stay hidden. They are not looked at, unless
  // `may_rescan`. Returns whether there is a new shield.
  template <class Order, class Observe>
  bool tighten_if_due(const Order& order, const Observe& observe, bool may_rescan = true)
  {
    if (!m_may_park || !m_policy.is_due(pool().size()))
      return false;
    std::vector<Index> homes = sample_of_tree();
    std::vector<Item> sample = copies(homes);
    const std::size_t allowed = allowed_size(sample.size()) + shields().size();
    shields().for_each([&](const Item& curve, Index home) {
      sample.push_back(curve);
      homes.push_back(home);
    });
    auto tighter = Shields<Kind>::of_sample(order, std::move(sample), homes, allowed);
    const bool is_tighter = !tighter.empty();
    if (is_tighter) {
      homes.clear();
      for_each_curve(pool(), root(), [&](Index e) {
        if (!tighter.hide(order, pool(), pool().item(e)))
          homes.push_back(m_linked.home[e]);
      });
      rebuild(order, std::move(tighter), homes, observe);
    } else if (may_rescan && !shields().empty() && 2 * pool().size() > m_homes.span()) {
      rescan(order, none, observe); // a shield that hides little only slows removals down
      return true;
    }
    m_policy.note_tightened(pool().size(), shields().size());
    return is_tighter;
  }

  // Makes a new shield from a sample of all curves, and links whatever it does not hide. The curve
  // of `left_out`, which must say that it is parked, gets into neither and is not looked at.
  template <class Order, class Observe>
  void rescan(const Order& order, Index left_out, const Observe& observe)
  {
    CGAL_assertion(left_out == none || m_homes.is_parked(left_out));
    std::vector<Index> homes;
    m_policy.start_sample(m_may_park ? size() : 0, m_homes.span());
    m_homes.for_each([&](Index i) {
      if (i != left_out && m_policy.takes_next())
        homes.push_back(i);
    });
    auto fresh = Shields<Kind>::of_sample(order, copies(homes), homes, allowed_size(homes.size()));
    const auto hides = fresh.hiding_test(order, pool(), size());
    homes = sorted_homes(order, [&](Index i) { return i != left_out && !hides(m_homes.item(i)); });
    for (std::size_t k = 1; k < homes.size(); ++k)
      order.check_neighbours(m_homes.item(homes[k - 1]), m_homes.item(homes[k]));
    rebuild(order, std::move(fresh), homes, observe);
    m_policy.note_rescan(m_homes.span());
    m_policy.note_tightened(pool().size(), shields().size());
  }

  void flag_members([[maybe_unused]] const Shields<Kind>& of,
                    [[maybe_unused]] bool is_in_shield) noexcept
  {
    if constexpr (!Kind::is_self_contained)
      of.for_each(
          [&](const Item& /*curve*/, Index i) { m_homes.write(i).is_in_shield = is_in_shield; });
  }

  Home_pool<Item> m_homes;
  Linked m_linked;
  Parking_policy m_policy;
  bool m_may_park = true;

private:
  static std::size_t allowed_size(std::size_t sample) { return sample / 2 + Kind::envelopes; }

  // A pass over the slots is the faster way, unless the tree was once much larger.
  std::vector<Index> sample_of_tree()
  {
    std::vector<Index> homes;
    m_policy.start_sample(size(), m_homes.span());
    const auto offer = [&](Index e) {
      if (m_policy.takes_next())
        homes.push_back(m_linked.home[e]);
    };
    if (pool().slot_count() <= 4 * pool().size())
      pool().for_each(offer);
    else
      for_each_curve(pool(), root(), offer);
    return homes;
  }

  // Links just these sorted curves, behind these shields.
  template <class Order, class Observe>
  void rebuild(const Order& order, Shields<Kind> behind, const std::vector<Index>& homes,
               const Observe& observe)
  {
    Linked other;
    other.shields = std::move(behind);
    std::vector<Index> linked(homes.size());
    for (std::size_t k = 0; k < homes.size(); ++k) {
      m_homes.prefetch(homes[(std::min)(k + 16, homes.size() - 1)]);
      linked[k] = other.pool.create(Item(m_homes.item(homes[k])));
      other.home.make(linked[k]) = homes[k];
      m_homes.prepare_link(homes[k]);
    }
    {
      Edit<Tree, !Kind::never_throws> edit(other.pool);
      edit.unrecorded([&] {
        typename Kind::template Layout<Order, decltype(edit)>(order, edit, other.root)
            .build(linked.data(), linked.data() + linked.size());
      });
      edit.commit();
    }
    std::swap(m_linked, other);
    Undo_guard guard([&] { std::swap(m_linked, other); });
    observe(Change{none, none, true});
    guard.dismiss();
    other.pool.for_each([&](Index e) { m_homes.park(other.home[e]); });
    for (std::size_t k = 0; k < homes.size(); ++k)
      m_homes.link(homes[k], linked[k]);
    flag_members(other.shields, false);
    flag_members(shields(), true);
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_PARKING_STATE_H
