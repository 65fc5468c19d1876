// SPDX-License-Identifier: GPL-3.0-or-later

// A slab is a node of the segment tree: an open x-interval between two walls. An inner slab is split
// at one x into two children. A slab has an envelope tree of the curves that span it and do not span
// its parent. A leaf also has a bucket, an unsorted list of the few curves that end inside it. So the
// curves that are defined at some x are all found in the slabs on the path to that x.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_H

#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Segment_record.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/height_bounds.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/nodes.h>

#include <array>
#include <cstddef>
#include <memory>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits>
struct Slab
{
  using Point = typename Calls_for<Traits>::Point;

  struct Split;

  struct Loose_end
  {
    Slab_entry<Traits> entry;
    Bounds range;
  };

  Index root = none; // of the envelope tree
  Walls<Point> wall{};
  // No curve here or below has a better height within the slab. Removals do not tighten it.
  double floor = unbounded;
  std::unique_ptr<Split> split{};
  std::vector<Loose_end> bucket{};
};

template <class Traits>
struct Slab<Traits>::Split
{
  std::shared_ptr<const Point> x;
  std::size_t weight = 0;       // at least the number of endpoints strictly inside the slab
  std::size_t first_weight = 0; // the weight when the slab was last built
  std::array<Slab, 2> child;
};

// How the envelope trees of the slabs compare curves, and the one pool that holds all their nodes.
template <class Traits, class Side>
struct Slab_envelopes
{
  // Curves that lie on pseudo-lines are ranked as those are, which is the same in every slab.
  static constexpr bool has_supports = Geometry<Traits, Side>::has_supports;
  using Order = std::conditional_t<has_supports, typename Geometry<Traits, Side>::Lines,
                                   Arc_order<Traits, Side, Within_slab<Traits, Side>>>;
  using Store = Pool<Slab_entry<Traits>, Implicit_node<typename Order::Mark>>;

  static Order order(const Traits& traits,
                     [[maybe_unused]] const Walls<typename Slab<Traits>::Point>& wall)
  {
    if constexpr (has_supports)
      return Order(traits);
    else
      return Order(traits, {wall});
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_H
