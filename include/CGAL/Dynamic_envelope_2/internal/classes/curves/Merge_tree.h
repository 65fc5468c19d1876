// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_MERGE_TREE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_MERGE_TREE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Piece_lists.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Undo_guard.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// The divide and conquer of a static envelope, kept and repaired. Curves sit in the leaves as they
// arrive, and each node holds the envelope of its leaves. An update climbs from its leaf with the
// intervals on which its curve is a label, and stops when none is left.
template <class Traits_, class Side_>
class Merge_tree
{
public:
  using Traits = Traits_;
  using Side = Side_;
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Point = typename Adaptor::Point;
  using Record = Curve_record<Traits>;
  using Records = std::vector<Record*>;
  using Slice = Winner_diagram<Record>;
  using Windows = std::vector<Window<Point>>;

  explicit Merge_tree(const Traits& traits) noexcept : m_traits(&traits) {}

  void swap(Merge_tree& with) noexcept
  {
    m_lists.swap(with.m_lists);
    m_leaves.swap(with.m_leaves);
    m_free.swap(with.m_free);
    m_roots.swap(with.m_roots);
    m_changes.swap(with.m_changes);
    std::swap(m_was_cleared, with.m_was_cleared);
    std::swap(m_traits, with.m_traits);
  }

  void clear() noexcept
  {
    Merge_tree empty(*m_traits);
    empty.m_was_cleared = !m_leaves.empty();
    swap(empty);
  }

  // Of the last update: disjoint closed intervals, from left to right.
  Windows changes() const { return m_was_cleared ? Windows(1) : m_changes; }

  template <class After, class Last_step>
  void change(const Records& added, const Record* removed, const After& after,
              const Last_step& last_step)
  {
    const bool is_sparse = 2 * after.size + 2 * arity < m_leaves.size() || after.size == 0;
    const bool is_flood = added.size() > 1 && 4 * added.size() > after.size;
    if (is_sparse || is_flood || !repair(added, removed, last_step))
      rebuild(after.records(), added, removed, last_step);
    m_was_cleared = false;
  }

  const Record* best(const Point& p) const
  {
    return m_roots.empty() ? nullptr : winner(top(), 0, p);
  }

  Comparison_result compare_at(const Record& a, const Record& b, const Point& p) const
  {
    return curves().compare_at(a.curve, b.curve, p);
  }

  template <class Is_good>
  void collect(const Point& p, const Is_good& is_good, std::vector<const Record*>& found) const
  {
    if (!m_roots.empty())
      collect(top(), 0, p, is_good, found);
  }

  // Appends the k best records at the x of `p`, best first. The heap holds subtrees that share out
  // the records not yet taken, each with its best. Taking one leaves the siblings along its path.
  template <class Is_better>
  void rank(const Point& p, std::size_t k, const Is_better& is_better,
            std::vector<const Record*>& found) const
  {
    using Subtree = std::pair<const Record*, std::size_t>; // its best record, and its level
    const auto is_worse = [&](const Subtree& a, const Subtree& b) {
      return is_better(*b.first, *a.first);
    };
    std::priority_queue<Subtree, std::vector<Subtree>, decltype(is_worse)> heap(is_worse);
    if (const Record* record = best(p))
      heap.emplace(record, top());
    for (; k > 0 && !heap.empty(); --k) {
      const auto [record, height] = heap.top();
      heap.pop();
      found.push_back(record);
      for (std::size_t level = 0, own = record->leaf; level < height && k > 1;
           ++level, own /= arity)
        for (std::size_t node = own - own % arity; node < children_end(level + 1, own / arity);
             ++node)
          if (const Record* rival = node == own ? nullptr : winner(level, node, p))
            heap.emplace(rival, level);
    }
  }

  Slice diagram(const Window<Point>& window) const
  {
    return m_roots.empty() ? Slice{{nullptr}, {}} : slice(top(), 0, walls(window));
  }

  bool has_edge(const Record& record) const
  {
    return !climb(record, [&](std::size_t level, std::size_t node, const Window<Point>& window,
                              Windows& next) {
              find_stretches(level, node, window, record, next);
            }).empty();
  }

  // Whether the leaves are these records, and each node holds what a merge of its children gives.
  bool is_valid(const Records& records) const
  {
    const auto is_held = [this](const Record* record) {
      return m_leaves.at(record->leaf) == record;
    };
    bool valid = records.size() + m_free.size() == m_leaves.size() &&
                 std::all_of(records.begin(), records.end(), is_held);
    for (std::size_t level = 1; level <= top(); ++level) {
      for (std::size_t node = 0; valid && node < width(level); ++node) {
        const Slice held = slice(level, node, {});
        Slice fresh = merged_children(level, node, {});
        simplify(curves(), fresh);
        valid = m_lists.is_balanced(root(level, node)) && held.edges == fresh.edges &&
                std::equal(held.vertices.begin(), held.vertices.end(), fresh.vertices.begin(),
                           [this](const auto& a, const auto& b) {
                             return curves().compare_x(*a.point, *b.point) == EQUAL;
                           });
      }
    }
    return valid;
  }

private:
  using Lists = Piece_lists<Adaptor, Record>;
  using Update = typename Lists::Update;
  using Merger = Winner_merger<Adaptor, Record>;

  // Wider nodes store fewer pieces for each curve, and make a removal merge more lists.
  static constexpr std::size_t arity = 8;

  // Level 0 has the leaves, and the top level one node.
  std::size_t top() const { return m_roots.size(); }
  std::size_t width(std::size_t level) const
  {
    return level == 0 ? m_leaves.size() : m_roots[level - 1].size();
  }
  Index root(std::size_t level, std::size_t node) const { return m_roots[level - 1][node]; }
  std::size_t children_end(std::size_t level, std::size_t node) const
  {
    return std::min(arity * (node + 1), width(level - 1));
  }
  Adaptor curves() const { return Adaptor(*m_traits); }

  Slice slice(const Record* record, const Walls<Point>& wall) const
  {
    return record == nullptr ? Slice{{nullptr}, {}}
                             : clipped(curves(), Merger::single(record, record->end), wall);
  }

  Slice slice(std::size_t level, std::size_t node, const Walls<Point>& wall) const
  {
    return level == 0 ? slice(m_leaves[node], wall)
                      : m_lists.slice(curves(), root(level, node), wall);
  }

  Slice merged_children(std::size_t level, std::size_t node, const Walls<Point>& wall) const
  {
    return Merger(curves()).merge_all(
        arity * node, children_end(level, node),
        [&](std::size_t child) { return slice(level - 1, child, wall); },
        [](const Slice& /*diagram*/) {}, wall);
  }

  const Record* winner(std::size_t level, std::size_t node, const Point& p) const
  {
    if (level != 0)
      return m_lists.winner(curves(), root(level, node), p);
    const Slice there = slice(m_leaves[node], {&p, &p});
    return there.vertices.empty() ? there.edges.front() : there.vertices.front().label;
  }

  template <class Is_good>
  void collect(std::size_t level, std::size_t node, const Point& p, const Is_good& is_good,
               std::vector<const Record*>& found) const
  {
    const Record* record = winner(level, node, p);
    if (record == nullptr || !is_good(*record))
      return;
    if (level == 0)
      return found.push_back(record);
    for (std::size_t child = arity * node; child < children_end(level, node); ++child)
      collect(level - 1, child, p, is_good, found);
  }

  void find_stretches(std::size_t level, std::size_t node, const Window<Point>& within,
                      const Record& record, Windows& found) const
  {
    const Windows windows = stretches_of(slice(level, node, walls(within)), record);
    found.insert(found.end(), windows.begin(), windows.end());
  }

  // Calls step(level, node, window, next) from the curve's leaf upwards, for the windows that the
  // level below has put in `next`. Returns those of the top.
  template <class Step>
  Windows climb(const Record& record, const Step& step) const
  {
    Windows windows{record.end};
    Windows next;
    for (std::size_t level = 1, node = record.leaf / arity; level <= top() && !windows.empty();
         ++level, node /= arity) {
      for (const Window<Point>& window : windows)
        step(level, node, window, next);
      windows.swap(next);
      next.clear();
    }
    return windows;
  }

  // A merge says nothing of the edges beyond its walls. They stay as they were.
  void finish(Slice& fresh, const Slice& old, const Window<Point>& window) const
  {
    if (window[LEFT] != nullptr)
      fresh.edges.front() = old.edges.front();
    if (window[RIGHT] != nullptr)
      fresh.edges.back() = old.edges.back();
    simplify(curves(), fresh);
  }

  Windows add(const Record& record, Update& edit)
  {
    return climb(record, [&](std::size_t level, std::size_t node, const Window<Point>& within,
                             Windows& next) {
      const Slice old = slice(level, node, walls(within));
      Slice fresh = Merger(curves()).merge(old, slice(&record, walls(within)), walls(within));
      finish(fresh, old, within);
      for_each_stretch(
          fresh, [&](const Record* label) { return label == &record; },
          [&](const Window<Point>& window, std::size_t first, std::size_t last) {
            m_lists.rewrite(curves(), edit, m_roots[level - 1][node], walls(window), fresh, first,
                            last);
            next.push_back(window);
          });
    });
  }

  // The curve has left its leaf. Counts in `named` how often the pieces that go name it.
  Windows withdraw(const Record& record, Update& edit, std::uint32_t& named)
  {
    return climb(record, [&](std::size_t level, std::size_t node, const Window<Point>& within,
                             Windows& next) {
      const std::size_t known = next.size();
      find_stretches(level, node, within, record, next);
      for (std::size_t k = known; k < next.size(); ++k) {
        Slice fresh = merged_children(level, node, walls(next[k]));
        finish(fresh, slice(level, node, walls(next[k])), next[k]);
        named += m_lists.rewrite(curves(), edit, m_roots[level - 1][node], walls(next[k]), fresh, 0,
                                 fresh.vertices.size(), &record);
      }
    });
  }

  // Adds a free leaf, and a new top above a full one. The envelopes stay as they are.
  void grow()
  {
    if (m_roots.empty() || m_leaves.size() == capacity(top())) {
      m_roots.reserve(top() + 1);
      std::vector<Index> level{none};
      Update edit = m_lists.update();
      level.front() = Lists::store(edit, diagram({}));
      m_roots.push_back(std::move(level));
      edit.commit();
    }
    for (std::size_t level = 1; level <= top(); ++level)
      m_roots[level - 1].resize(m_leaves.size() / capacity(level) + 1, none);
    m_free.push_back(static_cast<Index>(m_leaves.size()));
    Undo_guard guard([this] { m_free.pop_back(); });
    m_leaves.push_back(nullptr);
    guard.dismiss();
  }

  static std::size_t capacity(std::size_t level)
  {
    return level == 0 ? 1 : arity * capacity(level - 1);
  }

  // Returns false, and changes nothing, if the removed curve would stay a label somewhere. Only
  // traits that contradict themselves, as rounding ones do, can bring that about.
  template <class Last_step>
  bool repair(const Records& added, const Record* removed, const Last_step& last_step)
  {
    while (m_free.size() < added.size())
      grow();
    if (m_free.size() == m_free.capacity())
      m_free.reserve(2 * m_free.size() + 1);
    Undo_guard guard([&] {
      for (std::size_t k = 0; k < added.size(); ++k)
        m_leaves[m_free.rbegin()[static_cast<std::ptrdiff_t>(k)]] = nullptr;
      if (removed != nullptr)
        m_leaves[removed->leaf] = removed;
    });
    Update edit = m_lists.update();
    Windows changes;
    if (removed != nullptr) {
      std::uint32_t named = 0;
      m_leaves[removed->leaf] = nullptr;
      changes = withdraw(*removed, edit, named);
      if (named != removed->uses)
        return false;
    }
    auto leaf = m_free.rbegin();
    for (Record* record : added) {
      record->leaf = *leaf++;
      m_leaves[record->leaf] = record;
      const Windows windows = add(*record, edit);
      changes.insert(changes.end(), windows.begin(), windows.end());
    }
    if (added.size() + (removed == nullptr ? 0 : 1) > 1)
      unite(curves(), changes);
    last_step();
    edit.commit();
    guard.dismiss();
    m_free.resize(m_free.size() - added.size());
    if (removed != nullptr)
      m_free.push_back(removed->leaf);
    m_changes.swap(changes);
    return true;
  }

  // Starts again with these records, in no more memory than they need.
  template <class Last_step>
  void rebuild(const Records& records, const Records& added, const Record* removed,
               const Last_step& last_step)
  {
    Merge_tree fresh(*m_traits);
    fresh.m_leaves.assign(records.begin(), records.end());
    for (std::size_t nodes = records.size(); nodes > 1 || (nodes == 1 && fresh.m_roots.empty());) {
      nodes = (nodes + arity - 1) / arity;
      fresh.m_roots.emplace_back(nodes, none);
    }
    const auto note = [&](const Window<Point>& window, std::size_t /*first*/,
                          std::size_t /*last*/) { fresh.m_changes.push_back(window); };
    if (removed != nullptr)
      fresh.m_changes = stretches_of(diagram({}), *removed);
    if (!records.empty()) {
      const auto is_new = [&](const Record* label) {
        return label != nullptr && !added.empty() && label->age >= added.front()->age;
      };
      for_each_stretch(fresh.build(fresh.top(), 0), is_new, note);
    }
    if (removed != nullptr)
      unite(curves(), fresh.m_changes);
    last_step();
    swap(fresh);
    for (std::size_t k = 0; k < records.size(); ++k)
      records[k]->leaf = static_cast<Index>(k);
  }

  Slice build(std::size_t level, std::size_t node)
  {
    if (level == 0)
      return slice(m_leaves[node], {});
    Slice result = Merger(curves()).merge_all(
        arity * node, children_end(level, node),
        [&](std::size_t child) { return build(level - 1, child); },
        [this](Slice& diagram) { simplify(curves(), diagram); });
    Update edit = m_lists.update();
    m_roots[level - 1][node] = Lists::store(edit, result);
    edit.commit();
    return result;
  }

  Lists m_lists;
  std::vector<const Record*> m_leaves; // null where free
  std::vector<Index> m_free;
  std::vector<std::vector<Index>> m_roots; // of the nodes' lists, by level from 1
  Windows m_changes;
  bool m_was_cleared = false;
  const Traits* m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_MERGE_TREE_H
