// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ARCS_RELATION_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ARCS_RELATION_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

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

  Comparison_result at_start = EQUAL;
  std::vector<Contact> contacts;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ARCS_RELATION_H
