// SPDX-License-Identifier: GPL-3.0-or-later

// One Shield for each envelope that a tree keeps: one for an envelope, and two for the chains of a hull.
// A curve is hidden only if all of them hide it. Either all are empty, and hide nothing, or none is.
// The tree *covers* a curve of a shield if that curve wins nowhere against the tree's envelope.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_SHIELDS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_SHIELDS_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Side_table.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/amortized/Shield.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/bulk_load.h>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Kind>
using If_hidden_part = std::enable_if_t<!std::is_void_v<typename Kind::Hidden_part>>;

// `Kind` is that of Parking_store.
template <class Kind>
class Shields
{
  using Item = typename Kind::Item;
  using Tree = Pool<Item, typename Kind::Node>;
  using One = Shield<Item, decltype(Kind::Node::mark)>;

public:
  // Some consecutive curves of each shield: the first, and the one after the last.
  using Ranges = std::array<std::array<std::size_t, 2>, Kind::envelopes>;

  // The envelopes of a sample of curves, which have these homes. They are empty if they would have
  // more than `allowed` curves: then they would hide too few to be worth their cost.
  template <class Order>
  static Shields of_sample(const Order& order, std::vector<Item> sample,
                           const std::vector<Index>& homes, std::size_t allowed)
  {
    CGAL_assertion(sample.size() == homes.size());
    Shields shields;
    if (sample.empty())
      return shields;
    Tree pool;
    Index root = none;
    Side_table<> home;
    Edit<Tree, true> edit(pool);
    const std::vector<Index> places =
        bulk_load<typename Kind::template Layout<Order, decltype(edit)>>(order, edit, root,
                                                                         std::move(sample));
    for (std::size_t k = 0; k < places.size(); ++k)
      home.make(places[k]) = homes[k];
    edit.commit();
    Kind::for_each_envelope(order, pool, [&](std::size_t k, const Order& own, const auto& view) {
      using Cursor = Primary_cursor<std::decay_t<decltype(view)>>;
      walk<Touching::SKIP>(own, Cursor::vertex(view, root), Everywhere(),
                           [&](const Piece<Cursor>& piece) {
                             shields.m_all[k].append(
                                 piece.leaf.item(LEFT), home[piece.leaf.index()],
                                 piece.end[LEFT] == nullptr ? nullptr : &piece.end[LEFT]->mark());
                           });
    });
    return shields.size() <= allowed ? std::move(shields) : Shields();
  }

  bool empty() const { return m_all[0].size() == 0; }
  const One& front() const { return m_all[0]; }

  std::size_t size() const
  {
    std::size_t size = 0;
    for (const One& shield : m_all)
      size += shield.size();
    return size;
  }

  // Calls visit(curve, its home) for the curves of all shields.
  template <class Visit>
  void for_each(const Visit& visit) const
  {
    for (const One& shield : m_all)
      for (std::size_t k = 0; k < shield.size(); ++k)
        visit(shield.curve(k), shield.home(k));
  }

  // `pool` only serves to get the order of each envelope. Checks let an item touch the shields.
  template <bool may_touch = false, class Order>
  BOOST_FORCEINLINE bool hide(const Order& order, const Tree& pool, const Item& item) const
  {
    bool is_hidden = true;
    Kind::for_each_envelope(
        order, pool, [&](std::size_t k, const Order& own, const auto& /*view*/) {
          is_hidden = is_hidden && (may_touch ? m_all[k].is_never_beaten_by(own, item)
                                              : m_all[k].hides(own, item));
        });
    return is_hidden;
  }

  // The same, as a function that is going to be called for that many items.
  template <class Order>
  auto hiding_test(const Order& order, const Tree& pool, [[maybe_unused]] std::size_t count) const
  {
    const auto test = [&](const Item& item) { return hide(order, pool, item); };
    if constexpr (is_detected<If_hidden_part, Kind>)
      return [test, part = typename Kind::Hidden_part(m_all, count, test)](const Item& item) {
        return part.hold(item) || test(item);
      };
    else
      return test;
  }

  Ranges everything() const
  {
    Ranges all{};
    for (std::size_t k = 0; k < all.size(); ++k)
      all[k][RIGHT] = m_all[k].size();
    return all;
  }

  // The curves that the tree may cease to cover if it loses its curve `e`: those that are ranked
  // between the two neighbours of `e` on its envelope.
  template <class Order>
  Ranges endangered(const Order& order, const Tree& pool, Index e) const
  {
    Ranges ranges{};
    if (!empty())
      Kind::for_each_envelope(order, pool, [&](std::size_t k, const Order& own, const auto& view) {
        const One& shield = m_all[k];
        visit_piece_of(own, view, e, [&](const auto& piece) {
          ranges[k] = {
              piece.end[LEFT] == nullptr ? 0 : shield.rank(own, piece.end[LEFT]->item(LEFT)),
              piece.end[RIGHT] == nullptr ? shield.size()
                                          : shield.rank(own, piece.end[RIGHT]->item(RIGHT))};
        });
      });
    return ranges;
  }

  // Takes O(log n) for each curve in the ranges.
  template <class Order>
  bool are_covered(const Order& order, const Tree& pool, Index root, const Ranges& ranges) const
  {
    bool is_covered = true;
    Kind::for_each_envelope(order, pool, [&](std::size_t k, const Order& own, const auto& view) {
      using Cursor = Primary_cursor<std::decay_t<decltype(view)>>;
      for (std::size_t j = ranges[k][LEFT]; is_covered && j < ranges[k][RIGHT]; ++j)
        is_covered =
            root != none && is_hidden_by_tree(own, Cursor::vertex(view, root), m_all[k].curve(j));
    });
    return is_covered;
  }

private:
  std::array<One, Kind::envelopes> m_all;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_SHIELDS_H
