// SPDX-License-Identifier: GPL-3.0-or-later

// A *shield* is the envelope of a sample of the curves, in two sorted arrays: copies of the curves that
// show, and the crossings between them. One binary search tells whether it hides a curve. Such a curve
// cannot be on the envelope of any set of curves whose envelope is at least as good as the shield.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_SHIELD_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_SHIELD_H

#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <cstddef>
#include <vector>

namespace CGAL::internal::envelope {

// Whether `item`, which does not come before `first`, never wins against it and the curve after it.
// `vertex` is where those two cross, or null if there is no curve after it.
template <class Order, class Item, class Cut>
bool is_hidden_at(const Order& order, const Item& first, const Cut* vertex, const Item& item)
{
  return vertex == nullptr ? order.infinity(order.crossing(first, item)) == POSITIVE
                           : order.meeting(first, item).is_at_least(*vertex);
}

// The same, against the envelope of a tree that does not hold it, in O(log n).
template <class Order, class Cursor, class Item>
bool is_hidden_by_tree(const Order& order, const Cursor& root, const Item& item)
{
  bool is_hidden = false;
  walk<Touching::SKIP>(
      order, root,
      [&](const Cursor& vertex) {
        return order.is_before(item, vertex.item(RIGHT)) ? SMALLER : LARGER;
      },
      [&](const Piece<Cursor>& piece) {
        const Item& first = piece.leaf.item(LEFT);
        is_hidden =
            !order.is_before(item, first) && is_hidden_at(order, first, piece.end[RIGHT], item);
      });
  return is_hidden;
}

template <class Item, class Mark>
class Shield
{
public:
  std::size_t size() const { return m_curves.size(); }
  const Item& curve(std::size_t k) const { return m_curves[k]; }
  // The home of the curve that it was copied from, which may have been removed since.
  Index home(std::size_t k) const { return m_homes[k]; }

  // The crossing is that with the curve before, if there is one.
  void append(const Item& curve, Index home, const Mark* crossing)
  {
    m_curves.push_back(curve);
    m_homes.push_back(home);
    if (crossing != nullptr)
      m_marks.push_back(*crossing);
  }

  // How many of its curves do not come after `item`.
  template <class Order>
  BOOST_FORCEINLINE std::size_t rank(const Order& order, const Item& item) const
  {
    const Item* first = m_curves.data();
    for (std::size_t count = size(); count > 1; count -= count / 2)
      first += order.is_before(item, first[count / 2]) ? 0 : count / 2;
    return static_cast<std::size_t>(first - m_curves.data()) +
           (size() == 0 || order.is_before(item, *first) ? 0 : 1);
  }

  // A line that it hides does not even touch its envelope, and is no copy of one on it.
  template <class Order>
  BOOST_FORCEINLINE bool hides(const Order& order, const Item& item) const
  {
    const std::size_t k = rank(order, item);
    if constexpr (needs_brackets<Order>) // a function can be ranked first and yet win nowhere
      if (k == 0 && size() != 0)
        return order.has_passed_at_end(item, m_curves[0], LEFT);
    if (k == 0 || !order.is_before(m_curves[k - 1], item))
      return false;
    if (k != size())
      return !order.meeting(m_curves[k - 1], item).is_at_most(cut(k - 1));
    if constexpr (needs_brackets<Order>)
      return !order.has_passed_at_end(m_curves[k - 1], item, RIGHT);
    else
      return is_hidden_at(order, m_curves[k - 1], static_cast<const Cut*>(nullptr), item);
  }

  // For checks: whether `item` wins nowhere against the shield. It may touch it.
  template <class Order>
  bool is_never_beaten_by(const Order& order, const Item& item) const
  {
    if (size() == 0)
      return false;
    const std::size_t k = rank(order, item);
    if constexpr (needs_brackets<Order>) {
      const Mark mark =
          k == 0 || k == size() ? Mark::at_infinity(right_if(k != 0)) : m_marks[k - 1];
      return (k == 0 || order.holds_its_side(m_curves[k - 1], item, mark, LEFT)) &&
             (k == size() || order.holds_its_side(item, m_curves[k], mark, RIGHT));
    } else {
      if (k == 0 || k == size())
        return k != 0 &&
               is_hidden_at(order, m_curves[k - 1], static_cast<const Cut*>(nullptr), item);
      const Cut vertex = cut(k - 1);
      return is_hidden_at(order, m_curves[k - 1], &vertex, item);
    }
  }

  // The curve of the shield that wins at a query.
  template <class Order, class Query>
  const Item& winner(const Order& order, const Query& query) const
  {
    CGAL_assertion(size() == m_marks.size() + 1);
    return m_curves[count_while(m_marks.size(),
                                [&](std::size_t k) { return order.is_after(query, cut(k)); })];
  }

private:
  using Cut = Loose_cut<Item, Mark>;

  Cut cut(std::size_t k) const { return {m_curves[k], m_curves[k + 1], m_marks[k]}; }

  std::vector<Item> m_curves;
  std::vector<Index> m_homes;
  std::vector<Mark> m_marks;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_SHIELD_H
