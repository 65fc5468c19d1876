// SPDX-License-Identifier: GPL-3.0-or-later

// What the classes of calls have in common. Each stands between Curve_adaptor and one kind of traits class,
// and compares plain heights: SMALLER means "below". It provides
//   Point, inward(p), outward(p)    the points used inside the package; inward throws if not finite
//   admit(c)                        throws if c is no curve, and fills in what it computes lazily
//   tend_cache(state)               is called before each update
//   is_bounded(c, d), has_endpoint(c, d), is_vertical_ray(c), with_endpoint(c, d, use)
//   compare_x(p, q), compare_y(p, c), compare_far(a, b, d), relation(adaptor, a, b, walls)
//   compare_heights(p, q), compare_beside(a, b, p, d)   if it compares_heights, compares_beside
//   rough_x(p)                                          the x with a proven error, or unknown
//   asks_functors, rounds, keys_caches_by_address       facts about the traits

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CALLS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CALLS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/estimates.h>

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

// How two curves compare from left to right: their order at the start of their common x-range, and each
// contact with the order after it. The contacts are sorted by x, and the order does not change between
// them. SMALLER means that the first is better.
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

// For bounded curves and exact points that need no care. A class of calls hides what differs.
template <class Point, class Curve>
struct Default_calls
{
  static constexpr bool asks_functors = false;
  static constexpr bool compares_beside = false;
  static constexpr bool compares_heights = true;
  static constexpr bool rounds = false;
  static constexpr bool keys_caches_by_address = false;

  static const Point& inward(const Point& p) { return p; }
  static const Point& outward(const Point& p) { return p; }
  static void admit(const Curve& /*c*/) {}
  static void tend_cache(std::size_t& /*size_when_cleaned*/) {}
  static bool is_bounded(const Curve& /*c*/, Direction /*d*/) { return true; }
  static bool has_endpoint(const Curve& /*c*/, Direction /*d*/) { return true; }
  static bool is_vertical_ray(const Curve& /*c*/) { return false; }
  static Comparison_result compare_far(const Curve&, const Curve&, Direction) { return EQUAL; }
  static Loose_estimate rough_x(const Point& /*p*/) { return Loose_estimate::unknown(); }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CALLS_H
