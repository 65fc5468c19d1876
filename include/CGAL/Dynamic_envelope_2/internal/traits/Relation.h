// SPDX-License-Identifier: GPL-3.0-or-later

// How two curves compare from left to right: their order at the start of their common x-range, and
// each contact with the order after it. The contacts are sorted by x, and the order does not change
// between them. Intervals of x are here too, as pairs of points.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_RELATION_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_RELATION_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <boost/container/small_vector.hpp>

#include <array>
#include <memory>
#include <utility>

namespace CGAL::internal::envelope {

// The ends of an x-interval. A null one is infinite.
template <class Point>
using Walls = std::array<const Point*, 2>;

// The same, owning its ends.
template <class Point>
using Window = std::array<std::shared_ptr<const Point>, 2>;

template <class Point>
Walls<Point> walls(const Window<Point>& window)
{
  return {window[LEFT].get(), window[RIGHT].get()};
}

// How two curves compare over their common x-range. SMALLER means that the first is better.
template <class Point>
struct Relation
{
  // A common point, or an end of a common piece.
  struct Contact
  {
    std::shared_ptr<const Point> point;
    Comparison_result after; // EQUAL also where the common range ends
  };

  // The first strict comparison on the way to the right.
  Comparison_result first_difference() const
  {
    Comparison_result result = at_start;
    for (auto contact = contacts.begin(); result == EQUAL && contact != contacts.end(); ++contact)
      result = contact->after;
    return result;
  }

  // How often the better curve changes, if `leader` counts as better before the start.
  int changes(Comparison_result leader) const
  {
    int count = 0;
    const auto pass = [&](Comparison_result next) {
      if (next != EQUAL && std::exchange(leader, next) == -next)
        ++count;
    };
    pass(at_start);
    for (const Contact& contact : contacts)
      pass(contact.after);
    return count;
  }

  // Beyond the last contact so far.
  Comparison_result latest() const { return contacts.empty() ? at_start : contacts.back().after; }

  // Appends a common point, unless it lies inside a common piece.
  void add(std::shared_ptr<const Point> point, Comparison_result after, bool is_an_end)
  {
    if (is_an_end || after != EQUAL || latest() != EQUAL)
      contacts.push_back({std::move(point), after});
  }

  void flip()
  {
    at_start = -at_start;
    for (Contact& contact : contacts)
      contact.after = -contact.after;
  }

  Comparison_result at_start = EQUAL;
  boost::container::small_vector<Contact, 2> contacts;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_RELATION_H
