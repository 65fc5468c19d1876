// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_SHIELD_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_SHIELD_H

#include <CGAL/Dynamic_envelope_2/internal/orders/order.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <cstddef>
#include <utility>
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

// Copies of the curves on the envelope of a sample, in order, with the crossings between them.
template <class Item, class Mark>
class Shield
{
public:
  std::size_t size() const { return m_curves.size(); }
  const Item& curve(std::size_t k) const { return m_curves[k]; }
  // Of the curve that it was copied from, which may be gone.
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

  // A line that it hides strictly does not even touch its envelope, and is no copy of one on it.
  template <class Order>
  BOOST_FORCEINLINE bool hides(const Order& order, const Item& item, bool is_strict = true) const
  {
    const std::size_t k = rank(order, item);
    if (k == 0 || (is_strict && !order.is_before(m_curves[k - 1], item)))
      return false;
    if (k == size())
      return is_hidden_at(order, m_curves[k - 1], static_cast<const Cut*>(nullptr), item);
    const Cut vertex = cut(k - 1);
    return is_strict ? !order.meeting(m_curves[k - 1], item).is_at_most(vertex)
                     : is_hidden_at(order, m_curves[k - 1], &vertex, item);
  }

  // It must have a curve.
  template <class Order, class Query>
  const Item& winner(const Order& order, const Query& query) const
  {
    std::size_t low = 0;
    for (std::size_t high = m_marks.size(); low != high;) {
      if (const std::size_t middle = (low + high) / 2; order.is_after(query, cut(middle)))
        low = middle + 1;
      else
        high = middle;
    }
    return m_curves[low];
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
