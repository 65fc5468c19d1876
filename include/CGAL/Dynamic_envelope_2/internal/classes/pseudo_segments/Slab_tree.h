// SPDX-License-Identifier: GPL-3.0-or-later

// A segment tree over the endpoints of curves that are not vertical. Its nodes are x-intervals, called
// slabs, and each has an envelope tree of the curves that span it. This file keeps the tree in shape.
//
// The tree is balanced by weight, the number of endpoints in a slab, so its height is O(log n). When
// one child outgrows the other, everything below their slab is built again. Only the m curves that end
// inside that slab move. That takes O(m log^2 m) after Omega(m) insertions into the slab, so an
// insertion costs O(log^3 n) amortized. A removal leaves the curve's endpoints in the tree, and the
// owner calls rebuild() once most endpoints are of that kind.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_TREE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_TREE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Slab_update.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// The weight of a slab is the number of endpoints in it. If that has tripled since the slab was built, no
// child has much more than 4/5 of it. If it has not, a child that was built with at most half has at most
// 5/6. Only the top of a rebuilt subtree is split unevenly. So the height is O(log n), and the insertions
// into a slab pay for rebuilding it.
//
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

template <class Traits, class Side>
class Slab_tree
{
public:
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Point = typename Adaptor::Point;
  using Record = Segment_record<Traits>;
  using Node = Slab<Traits>;
  using Router = Slab_router<Traits, Side>;
  using Store = typename Router::Store;
  using Records = std::vector<Record*>;

  // A query compares every curve of a bucket, which only a filter makes cheap.
  static constexpr std::size_t bucket_size = is_straight<Traits> ? 256 : 4;

  explicit Slab_tree(const Traits& traits) noexcept : m_traits(&traits) {}

  const Traits& traits() const { return *m_traits; }
  Adaptor curves() const { return Adaptor(*m_traits); }
  Router router() const { return Router(*m_traits); }
  const Node* top() const { return m_top.get(); }
  const Store& pool() const { return m_pool; }
  auto cursor(const Node& slab) const { return Primary_cursor<Store>::vertex(m_pool, slab.root); }
  auto order(const Walls<Point>& wall) const { return router().order(wall); }

  // Whether most of the endpoints belong to curves that are gone, if `size` curves are left.
  bool is_stale(std::size_t size) const
  {
    return m_insertions > (is_straight<Traits> ? 4 : 2) * size + 16 || size == 0;
  }

  // Calls visit(slab) for the slabs whose closure meets a closed interval.
  template <class Visit>
  void for_each_slab(const Walls<Point>& within, const Visit& visit) const
  {
    if (m_top != nullptr)
      router().for_each_slab(*m_top, within, visit);
  }

  // Adds records, and takes one out unless `removed` is null. It calls last_step() before the change
  // is final. If anything throws, the tree holds the same curves as before.
  template <class Last_step>
  void change(const Records& added, const Record* removed, const Last_step& last_step)
  {
    Drafts drafts = make_room(added);
    Update update(*m_traits, m_pool);
    if (removed != nullptr)
      update.unlink(*removed);
    if (!drafts.empty())
      update.place(*m_top, drafts);
    last_step();
    if (removed != nullptr)
      Update::leave_buckets(*removed);
    update.commit(drafts);
  }

  // Starts again with these records, in no more memory than they need.
  template <class Last_step>
  void rebuild(const Records& records, const Last_step& last_step)
  {
    Slab_tree fresh(*m_traits);
    fresh.change(records, nullptr, last_step);
    *this = std::move(fresh);
  }

private:
  using Update = Slab_update<Traits, Side>;
  using Split = typename Node::Split;
  using Keys = typename Router::Keys;
  using Drafts = typename Router::Drafts;

  // Reshapes the tree so that no bucket overflows when these records arrive. It holds the same curves
  // afterwards, so this need not be undone if the update fails.
  Drafts make_room(const Records& records)
  {
    Drafts drafts = router().drafts_of(records);
    if (drafts.empty())
      return drafts;
    if (m_top == nullptr)
      m_top = std::make_unique<Node>();
    m_insertions += records.size();
    Keys keys;
    Router::append_inner_ends(router().parts_in(*m_top, drafts), keys);
    add_keys(*m_top, std::move(keys));
    return drafts;
  }

  // Counts new endpoints that lie inside the slab, and rebuilds the highest slabs that they unbalance.
  void add_keys(Node& slab, Keys keys)
  {
    if (keys.empty() || (slab.split == nullptr && slab.bucket.size() + keys.size() <= bucket_size))
      return;
    const Point& last = *keys.back();
    if (slab.split == nullptr)
      return rebuild_below(slab, std::move(keys), last);
    Split& split = *slab.split;
    std::array<Keys, 2> below;
    for (const auto& key : keys)
      if (const Comparison_result position = router().compare_x(*key, *split.x); position != EQUAL)
        below[right_if(position == LARGER)].push_back(key);
    const std::size_t weight = split.weight + keys.size();
    for (const Direction d : {LEFT, RIGHT}) {
      const std::size_t share =
          below[d].size() + (split.child[d].split == nullptr ? 0 : split.child[d].split->weight);
      if (outweighs(share, weight, split.first_weight))
        return rebuild_below(slab, std::move(keys), below[d].empty() ? last : *below[d].back());
    }
    split.weight = weight;
    for (const Direction d : {LEFT, RIGHT})
      add_keys(split.child[d], std::move(below[d]));
  }

  // Splits the slab at `key`, one of the sorted endpoints in it, and its descendants at medians. The
  // endpoints at the x of a split go to neither child, so each side of a median gets at most half.
  template <class Iterator>
  void split_at(Node& slab, Iterator first, Iterator key, Iterator last) const
  {
    CGAL_assertion(first <= key && key < last);
    const auto [equal, larger] = std::equal_range(first, last, *key, is_left_of());
    slab.split = std::make_unique<Split>();
    Split& split = *slab.split;
    split.x = *key;
    split.weight = split.first_weight = static_cast<std::size_t>(last - first);
    split.child[LEFT].wall = {slab.wall[LEFT], split.x.get()};
    split.child[RIGHT].wall = {split.x.get(), slab.wall[RIGHT]};
    if (static_cast<std::size_t>(equal - first) > bucket_size)
      split_at(split.child[LEFT], first, first + (equal - first) / 2, equal);
    if (static_cast<std::size_t>(last - larger) > bucket_size)
      split_at(split.child[RIGHT], larger, larger + (last - larger) / 2, last);
  }

  auto is_left_of() const
  {
    return [this](const auto& p, const auto& q) { return router().compare_x(*p, *q) == SMALLER; };
  }

  // Builds the slab's descendants again, with room for new endpoints. The slab's own envelope tree
  // stays: the curves that move end inside the slab, so none of them spans it.
  void rebuild_below(Node& slab, Keys keys, const Point& newest)
  {
    Node fresh{none, slab.wall};
    Update update(*m_traits, m_pool);
    Drafts drafts = update.withdraw(slab);
    Router::append_inner_ends(router().parts_in(fresh, drafts), keys);
    std::sort(keys.begin(), keys.end(), is_left_of());
    const auto rank =
        std::lower_bound(keys.begin(), keys.end(), &newest, is_left_of()) - keys.begin();
    split_at(fresh, keys.begin(),
             keys.begin() + first_split(keys.end() - keys.begin(), rank, slab.split == nullptr),
             keys.end());
    update.place(fresh, drafts);
    CGAL_assertion(fresh.root == none && fresh.bucket.empty());
    slab.split.swap(fresh.split);
    slab.bucket.swap(fresh.bucket);
    update.commit(drafts);
  }

  Store m_pool;
  std::unique_ptr<Node> m_top;
  std::size_t m_insertions = 0; // since the last rebuild()
  const Traits* m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_TREE_H
