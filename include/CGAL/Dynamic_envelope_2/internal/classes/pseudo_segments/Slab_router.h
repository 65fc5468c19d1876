// SPDX-License-Identifier: GPL-3.0-or-later

// Finds the slabs of a segment tree that an x-interval meets, and those in which a curve belongs. A
// curve belongs in each highest slab that it spans, and in each leaf in which it ends. These slabs
// are disjoint, and there are at most two on a level. Nothing here changes the tree.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_ROUTER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_ROUTER_H

#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/height_bounds.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/nodes.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits, class Side>
class Slab_router
{
public:
  using Point = typename Slab<Traits>::Point;
  using Node = Slab<Traits>;
  using Entry = Slab_entry<Traits>;
  using Record = Segment_record<Traits>;
  // Curves that lie on pseudo-lines are ranked as those are, which is the same in every slab.
  static constexpr bool has_supports = Geometry<Traits, Side>::has_supports;
  using Order = std::conditional_t<has_supports, typename Geometry<Traits, Side>::Lines,
                                   Arc_order<Traits, Side, Within_slab<Traits, Side>>>;
  using Store = Pool<Entry, Implicit_node<typename Order::Mark>>; // one for all envelope trees
  using Keys = boost::container::small_vector<std::shared_ptr<const Point>, 2>; // endpoints

  // A curve on its way into slabs, with the placements that its record gets if the update succeeds.
  // The record has the first `kept` of them already.
  struct Draft
  {
    Entry entry;
    Window<Point> end;
    std::vector<typename Record::Placement> placements{};
    std::size_t kept = 0;
  };
  using Drafts = std::vector<Draft>;

  // A curve that overlaps some slab, and which of its walls it reaches.
  struct Part
  {
    bool spans() const { return reaches[LEFT] && reaches[RIGHT]; }

    Draft* draft;
    std::array<bool, 2> reaches;
  };
  using Parts = boost::container::small_vector<Part, 1>;

  explicit Slab_router(const Traits& traits) : m_traits(traits) {}

  Comparison_result compare_x(const Point& p, const Point& q) const
  {
    return curves().compare_x(p, q);
  }

  // How the envelope tree of a slab compares curves.
  Order order([[maybe_unused]] const Walls<Point>& wall) const
  {
    if constexpr (has_supports)
      return Order(m_traits);
    else
      return Order(m_traits, {wall});
  }

  // Calls visit(child, rest) for the children whose closure meets a closed interval. `rest` is the
  // interval with null for an end that is known to lie outside the child.
  template <class Visit>
  void for_each_child(const Node& slab, const Walls<Point>& within, const Visit& visit) const
  {
    if (slab.split == nullptr)
      return;
    const auto [from, to] = within;
    const Comparison_result start = from == nullptr ? SMALLER : compare_x(*from, *slab.split->x);
    const Comparison_result stop =
        to == nullptr ? LARGER : (to == from ? start : compare_x(*to, *slab.split->x));
    if (start != LARGER)
      visit(slab.split->child[LEFT], Walls<Point>{from, stop == LARGER ? nullptr : to});
    if (stop != SMALLER)
      visit(slab.split->child[RIGHT], Walls<Point>{start == SMALLER ? nullptr : from, to});
  }

  // Calls visit(slab) for this slab, and for those below it whose closure meets the interval.
  template <class Visit>
  void for_each_slab(const Node& slab, const Walls<Point>& within, const Visit& visit) const
  {
    visit(slab);
    for_each_child(slab, within, [&](const Node& child, const Walls<Point>& rest) {
      for_each_slab(child, rest, visit);
    });
  }

  Draft draft_of(const Entry& entry) const { return {entry, curves().ends(entry.curve())}; }

  Drafts drafts_of(const std::vector<Record*>& records) const
  {
    Drafts drafts;
    drafts.reserve(records.size());
    for (Record* record : records)
      drafts.push_back(draft_of(Entry(record)));
    return drafts;
  }

  // The curves must all overlap the slab.
  Parts parts_in(const Node& slab, Drafts& drafts) const
  {
    Parts parts;
    for (Draft& draft : drafts) {
      const auto reaches = [&](Direction d) {
        return draft.end[d] == nullptr ||
               (slab.wall[d] != nullptr &&
                compare_x(*draft.end[d], *slab.wall[d]) != towards(other(d)));
      };
      parts.push_back({&draft, {reaches(LEFT), reaches(RIGHT)}});
    }
    return parts;
  }

  // Appends the endpoints that lie strictly inside the slab of the parts.
  static void append_inner_ends(const Parts& parts, Keys& keys)
  {
    for (const Part& part : parts)
      for (const Direction d : {LEFT, RIGHT})
        if (!part.reaches[d])
          keys.push_back(part.draft->end[d]);
  }

  // Calls take(slab, parts) for each slab that the curves pass, with those that belong in it.
  // Children come before their parent.
  template <class Any_slab, class Take>
  void distribute(Any_slab& slab, const Parts& parts, const Take& take) const
  {
    Parts own;
    std::array<Parts, 2> below;
    for (const Part& part : parts) {
      if (part.spans() || slab.split == nullptr) {
        own.push_back(part);
        continue;
      }
      const auto position = [&](Direction d) {
        return part.reaches[d] ? towards(d) : compare_x(*part.draft->end[d], *slab.split->x);
      };
      const Comparison_result start = position(LEFT);
      const Comparison_result stop = start == SMALLER ? position(RIGHT) : LARGER;
      CGAL_assertion(start == SMALLER || stop == LARGER);
      if (start == SMALLER)
        below[LEFT].push_back({part.draft, {part.reaches[LEFT], stop != SMALLER}});
      if (stop == LARGER)
        below[RIGHT].push_back({part.draft, {start != LARGER, part.reaches[RIGHT]}});
    }
    for (const Direction d : {LEFT, RIGHT})
      if (!below[d].empty())
        distribute<Any_slab>(slab.split->child[d], below[d], take);
    take(slab, own);
  }

  // A height that neither the parts in a slab nor the curves below it are better than.
  static double floor_of(const Node& slab, const Parts& parts)
  {
    double floor = Bounds().high;
    const Bounds own = bounds_of<Traits>(slab.wall);
    for (const Part& part : parts) {
      const Bounds range =
          part.spans() ? own : common(own, bounds_of<Traits>(walls(part.draft->end)));
      floor = (std::min)(floor, heights_over<Side>(part.draft->entry, range).low);
    }
    if (slab.split != nullptr)
      floor = (std::min)({floor, slab.split->child[LEFT].floor, slab.split->child[RIGHT].floor});
    return floor;
  }

private:
  Curve_adaptor<Traits, Side> curves() const { return Curve_adaptor<Traits, Side>(m_traits); }

  const Traits& m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_ROUTER_H
