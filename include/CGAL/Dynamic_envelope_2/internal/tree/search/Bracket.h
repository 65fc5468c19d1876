// SPDX-License-Identifier: GPL-3.0-or-later

// The closed range of marks in which a crossing is known to lie.
//
// An order whose answers can contradict each other, as those for rounded functions can, says that it
// `needs_brackets`. Each search then narrows a bracket as it goes, and takes from it every answer that it
// implies. An update starts each search with the bracket that follows from the crossings already stored.
// So the tree always describes one envelope, and each of its decisions is true but for rounding.
//
// For all other orders a bracket is empty, and costs nothing.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_SEARCH_BRACKET_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_SEARCH_BRACKET_H

#include <CGAL/Dynamic_envelope_2/internal/orders/order.h>

#include <array>

namespace CGAL::internal::envelope {

template <class Order, bool = needs_brackets<Order>>
class Bracket
{
public:
  template <class Mark>
  void limit(Direction /*d*/, const Mark& /*mark*/)
  {
  }

  template <class Mark>
  void exclude(const Order& /*order*/, Direction /*d*/, const Mark& /*mark*/)
  {
  }

  template <class Mark>
  static bool contains(const Mark& /*mark*/)
  {
    return true;
  }
};

template <class Order>
class Bracket<Order, true>
{
  using Mark = typename Order::Mark;

public:
  static Bracket at(const Mark& mark)
  {
    Bracket bracket;
    bracket.m_ends = {mark, mark};
    return bracket;
  }

  const std::array<Mark, 2>& ends() const { return m_ends; }

  // The crossing is not beyond `mark` on side `d`. If the whole bracket is, it shrinks to that mark.
  BOOST_FORCEINLINE void limit(Direction d, const Mark& mark)
  {
    if (m_ends[d].is_beyond(mark, d)) {
      m_ends[d] = mark;
      if (BOOST_UNLIKELY(is_beyond(other(d), mark)))
        m_ends[other(d)] = mark;
    }
  }

  // Nor is it at this finite mark.
  void exclude(const Order& order, Direction d, const Mark& mark)
  {
    limit(d, order.beside(mark, other(d)));
  }

  bool contains(const Mark& mark) const
  {
    return !is_beyond(LEFT, mark) && !is_beyond(RIGHT, mark);
  }

  // Whether `mark` lies outside on side `d`, or also at that end.
  bool is_beyond(Direction d, const Mark& mark) const { return mark.is_beyond(m_ends[d], d); }
  bool reaches(Direction d, const Mark& mark) const { return !m_ends[d].is_beyond(mark, d); }

  // The same as limit(), for a mark that it contains.
  void set(Direction d, const Mark& mark)
  {
    CGAL_assertion(contains(mark));
    m_ends[d] = mark;
  }

private:
  std::array<Mark, 2> m_ends{Mark::at_infinity(LEFT), Mark::at_infinity(RIGHT)};
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_SEARCH_BRACKET_H
