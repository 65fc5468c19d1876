// SPDX-License-Identifier: GPL-3.0-or-later

// The rules that balance the segment tree: when one of its nodes, a slab, is built again, and where it
// is then split. The weight of a slab is the number of endpoints in it.
//
// If a slab's weight has tripled since it was built, no child has much more than 4/5 of it. If it has
// not, a child that was built with at most half has at most 5/6. Only the top of a rebuilt subtree is
// split unevenly. So the height is O(log n), and the insertions into a slab pay for rebuilding it.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_BALANCE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_BALANCE_H

#include <algorithm>
#include <cstddef>

namespace CGAL::internal::envelope {

// Whether a child with this `share` of a slab's weight calls for building it again.
inline bool outweighs(std::size_t share, std::size_t weight, std::size_t first_weight)
{
  return 5 * share > 4 * weight + 40 && weight > 3 * first_weight;
}

// The rank of the endpoint to split at, among `count`, given the rank of the newest. Sorted input will
// continue near the newest, so if that is near an end, it gets a light child with room to grow. In a
// leaf that often happens by chance, so there it has to be the very first or last of many.
inline std::ptrdiff_t first_split(std::ptrdiff_t count, std::ptrdiff_t newest, bool is_leaf)
{
  const std::ptrdiff_t from_end =
      std::max<std::ptrdiff_t>(0, (std::min)(newest, count - 1 - newest));
  if (4 * from_end >= count || (is_leaf && (from_end != 0 || count < 32)))
    return count / 2;
  return newest < count / 2 ? 2 * from_end : count - 1 - 2 * from_end;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_BALANCE_H
