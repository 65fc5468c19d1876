// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_BALANCE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_BALANCE_H

#include <algorithm>
#include <cstddef>

// When a slab is built again, and where it is then split. Its weight counts the endpoints in it.
//
// A slab that has tripled since it was built has no child with more than 4/5 of it. In one that has
// not, a child built with at most half has at most 5/6; and only the top of a rebuilt subtree is split
// unevenly. So the height is O(log n), and insertions pay for each rebuilding.

namespace CGAL::internal::envelope {

// Whether a child with this `share` of a slab's weight calls for building it again.
inline bool outweighs(std::size_t share, std::size_t weight, std::size_t first_weight)
{
  return 5 * share > 4 * weight + 40 && weight > 3 * first_weight;
}

// The rank of the key to split at, of `count`, given that of the newest. Sorted input will go on near
// that, so if it is near an end, it gets a light child with much room. In a leaf, a key is often near an
// end by chance, and has to be the very last of many.
inline std::ptrdiff_t first_split(std::ptrdiff_t count, std::ptrdiff_t newest, bool is_leaf)
{
  const std::ptrdiff_t from_end = std::max<std::ptrdiff_t>(0, std::min(newest, count - 1 - newest));
  if (4 * from_end >= count || (is_leaf && (from_end != 0 || count < 32)))
    return count / 2;
  return newest < count / 2 ? 2 * from_end : count - 1 - 2 * from_end;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_BALANCE_H
