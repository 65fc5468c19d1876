// SPDX-License-Identifier: GPL-3.0-or-later

// The structure behind Dynamic_curve_envelope_2: the divide and conquer of a static envelope, kept
// and repaired in place.
//
// Each record sits in a leaf, and each other node holds the envelope of the leaves below it. A small
// update repairs the ancestors of its leaves. A large one, or one that leaves most leaves free, builds
// the tree again. If anything throws, the tree is as it was.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_MERGE_TREE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_MERGE_TREE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Node_writer.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Root_reader.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits_, class Side_>
class Merge_tree
{
public:
  using Traits = Traits_;
  using Side = Side_;
  using Point = typename Calls_for<Traits>::Point;
  using Record = Curve_record<Traits>;
  using Records = std::vector<Record*>;
  using Nodes = Node_envelopes<Traits, Side>;
  using Windows = std::vector<Window<Point>>;

  explicit Merge_tree(const Traits& traits) noexcept : m_nodes(traits) {}

  void clear() noexcept
  {
    Merge_tree empty(m_nodes.leaves.traits());
    empty.m_was_cleared = m_nodes.shape.size() != 0;
    empty.m_steps = m_steps;
    *this = std::move(empty);
  }

  // Of the last update: disjoint closed intervals, from left to right.
  Windows changes() const { return m_was_cleared ? Windows(1) : m_changes; }

  // How many pieces and boxes all updates have looked at, apart from searches and rebuilding.
  std::uint64_t steps() const { return m_steps; }

  template <class After, class Last_step>
  void change(const Records& added, const Record* removed, const After& after,
              const Last_step& last_step)
  {
    const bool is_sparse =
        4 * after.size + 2 * Leaves::arity < m_nodes.shape.room() || after.size == 0;
    const bool is_flood = added.size() > 1 && 4 * added.size() > after.size;
    m_nodes.leaves.hub.may_learn = true;
    const Undo_guard learning([this] { m_nodes.leaves.hub.may_learn = false; });
    if (is_sparse || is_flood || !repair(added, removed, last_step))
      rebuild(after.records(), added, removed, last_step);
    m_was_cleared = false;
  }

  const Record* best(const Point& p) const
  {
    return m_nodes.record(m_nodes.winner(Tree_node::root(), m_nodes.place(p)));
  }

  // Returns best() as a function that is fastest on sorted points.
  auto best_in_turn() const
  {
    return [this, last = typename Nodes::Cursor{}](const Point& p) mutable {
      return m_nodes.record(m_nodes.winner(m_nodes.root_list(), m_nodes.place(p), last));
    };
  }

  Comparison_result compare_at(const Record& a, const Record& b, const Point& p) const
  {
    return m_nodes.leaves.curves().compare_at(a.curve, b.curve, p);
  }

  template <class Is_good>
  void collect(const Point& p, const Is_good& is_good, std::vector<const Record*>& found) const
  {
    collect(Tree_node::root(), m_nodes.place(p), is_good, found);
  }

  // Appends the k best records at the x of `p`, best first. The heap holds subtrees that share out
  // the records not yet taken, each with its best. Taking one leaves the siblings along its path.
  template <class Is_better>
  void rank(const Point& p, std::size_t k, const Is_better& is_better,
            std::vector<const Record*>& found) const
  {
    using Subtree = std::pair<const Record*, Tree_node>;
    const auto is_worse = [&](const Subtree& a, const Subtree& b) {
      return is_better(*b.first, *a.first);
    };
    std::priority_queue<Subtree, std::vector<Subtree>, decltype(is_worse)> heap(is_worse);
    const Query_place<Point> place = m_nodes.place(p);
    const auto offer = [&](const Tree_node& node) {
      if (const Record* record = m_nodes.record(m_nodes.winner(node, place)))
        heap.emplace(record, node);
    };
    for (offer(Tree_node::root()); k > 0 && !heap.empty(); --k) {
      const Subtree taken = heap.top();
      heap.pop();
      found.push_back(taken.first);
      for (Tree_node own = m_nodes.shape.node_of(taken.first->leaf);
           k > 1 && !(own == taken.second); own = m_nodes.shape.parent(own))
        m_nodes.shape.for_each_child(m_nodes.shape.parent(own), {place.x().low(), place.x().high()},
                                     [&](const Tree_node& sibling) {
                                       if (!(sibling == own))
                                         offer(sibling);
                                     });
    }
  }

  Winner_diagram<Record> diagram(const Window<Point>& window) const
  {
    return m_nodes.diagram(walls(window));
  }

  auto edges(const Window<Point>& window) const
  {
    return window == Window<Point>()
               ? finder().edges()
               : edges_of_diagram(m_nodes.leaves.curves(), diagram(window), window);
  }

  Root_reader<Nodes> finder() const { return Root_reader<Nodes>(m_nodes); }
  Windows contested(const Record& record) const { return finder().contested(record); }

  bool has_edge(const Record& record) const { return !stretches_of(record).empty(); }

  // Whether the leaves are these records, and each node holds what a merge of its children gives.
  bool is_valid(const Records& records) const
  {
    bool valid = records.size() == m_nodes.shape.size() &&
                 std::all_of(records.begin(), records.end(), [this](const Record* record) {
                   return m_nodes.record(record->leaf) == record;
                 });
    typename Child_merger<Nodes>::Scratch scratch;
    typename Nodes::Slice fresh;
    m_nodes.shape.for_each_inner_node([&](const Tree_node& node) {
      if (valid)
        Child_merger<Nodes>::merge_whole(m_nodes, scratch, node, fresh);
      valid = valid && m_nodes.holds(node, fresh);
    });
    return valid && m_nodes.shape.groves.is_valid();
  }

  const Nodes& nodes() const { return m_nodes; }

private:
  using Leaves = typename Nodes::Leaves;
  using Leaf = typename Leaves::Leaf;
  using Piece = typename Nodes::Piece;
  using Stretches = typename Nodes::Stretches;
  using Writer = Node_writer<Nodes>;

  Writer writer() { return Writer(m_nodes, m_scratch, m_steps); }

  template <class Is_good>
  void collect(const Tree_node& node, const Query_place<Point>& p, const Is_good& is_good,
               std::vector<const Record*>& found) const
  {
    const Record* record = m_nodes.record(m_nodes.winner(node, p));
    if (record == nullptr || !is_good(*record))
      return;
    if (node.is_leaf())
      return found.push_back(record);
    m_nodes.shape.for_each_child(node, {p.x().low(), p.x().high()}, [&](const Tree_node& child) {
      collect(child, p, is_good, found);
    });
  }

  // Where a curve is on the root's envelope.
  Stretches stretches_of(const Record& record) const
  {
    Stretches current;
    Stretches next;
    m_nodes.climb(record.leaf, current, next,
                  [&](const Tree_node& node, const Piece& from, const Piece& to, Stretches& found) {
                    m_nodes.find_pieces(m_nodes.shape.list(node), record.leaf, from, to, found);
                  });
    return current;
  }

  // The points outlive the curves that name them.
  void append_windows(const Stretches& stretches, Windows& windows) const
  {
    for (std::size_t k = 0; k < stretches.size(); k += 2)
      windows.push_back(
          {m_nodes.leaves.point(stretches[k]), m_nodes.leaves.point(stretches[k + 1])});
  }

  // The leaf stays empty, and all envelopes stay as they are.
  template <class Make_list>
  Index take_leaf(const Leaf& leaf, const Make_list& make_list)
  {
    m_nodes.leaves.table.make(m_nodes.shape.next_leaf());
    return m_nodes.shape.add_leaf(Leaves::extent(leaf), make_list);
  }

  void free_leaf(Index leaf) noexcept
  {
    m_nodes.leaves.table[leaf] = Leaf();
    m_nodes.shape.remove_leaf(leaf, [this](Index list) { m_nodes.lists.destroy(list); });
  }

  // Returns false, and changes nothing, if the removed curve would stay on an envelope. Only traits
  // that contradict themselves, as rounding ones do, can bring that about.
  template <class Last_step>
  bool repair(const Records& added, const Record* removed, const Last_step& last_step)
  {
    const Undo_guard tidy([this] {
      m_scratch.tidy();
      tidy_buffer(m_next_changes);
    });
    Undo_guard guard([&] {
      for (Record* record : added)
        if (record->leaf != none)
          free_leaf(std::exchange(record->leaf, none));
    });
    boost::container::small_vector<Leaf, 1> leaves;
    for (Record* record : added)
      record->leaf = take_leaf(leaves.emplace_back(m_nodes.leaves.make_leaf(*record)),
                               [this](const Tree_node& node) { return writer().build(node); });

    typename Writer::Update update(m_nodes.lists);
    if (removed != nullptr) {
      append_windows(writer().template climb<false>(update, removed->leaf), m_next_changes);
      if (writer().is_still_used(removed->leaf))
        return false;
    }
    for (std::size_t k = 0; k < added.size(); ++k) {
      m_nodes.leaves.table[added[k]->leaf] = std::move(leaves[k]);
      append_windows(writer().template climb<true>(update, added[k]->leaf), m_next_changes);
    }
    if (added.size() + (removed == nullptr ? 0 : 1) > 1)
      unite(m_nodes.leaves.curves(), m_next_changes);
    last_step();
    writer().commit(update);
    guard.dismiss();
    if (removed != nullptr)
      free_leaf(removed->leaf);
    m_changes.swap(m_next_changes);
    return true;
  }

  // Starts again with these records, in no more memory than they need.
  template <class Last_step>
  void rebuild(const Records& records, const Records& added, const Record* removed,
               const Last_step& last_step)
  {
    Merge_tree fresh(m_nodes.leaves.traits());
    // The records keep the numbers of their hubs even if this fails, so no number may be given twice.
    auto& hub = m_nodes.leaves.hub;
    fresh.m_nodes.leaves.hub = hub;
    hub.may_learn = false;
    Undo_guard guard([&] { hub = fresh.m_nodes.leaves.hub; });
    const std::vector<Index> leaves = fresh.load(records);
    if (removed != nullptr)
      append_windows(stretches_of(*removed), fresh.m_changes);
    if (!added.empty())
      fresh.append_windows(fresh.m_nodes.stretches_since(added.front()->age), fresh.m_changes);
    if (removed != nullptr)
      unite(m_nodes.leaves.curves(), fresh.m_changes);
    last_step();
    guard.dismiss();
    if (records.empty())
      fresh.m_nodes.leaves.hub = {};
    fresh.m_steps = m_steps;
    *this = std::move(fresh);
    for (std::size_t k = 0; k < records.size(); ++k)
      records[k]->leaf = leaves[k];
  }

  // Fills an empty tree, and returns the leaves of the records.
  std::vector<Index> load(const Records& records)
  {
    auto& shape = m_nodes.shape;
    std::vector<Index> leaves;
    leaves.reserve(records.size());
    for (const Record* record : records) {
      Leaf leaf = m_nodes.leaves.make_leaf(*record);
      leaves.push_back(take_leaf(leaf, [](const Tree_node& /*node*/) { return none; }));
      m_nodes.leaves.table[leaves.back()] = std::move(leaf);
      writer().enter(leaves.back());
    }
    if (!records.empty())
      shape.for_each_inner_node(
          [&](const Tree_node& node) { shape.list(node) = writer().build(node); });
    m_scratch.tidy();
    return leaves;
  }

  Nodes m_nodes;
  Windows m_changes;
  bool m_was_cleared = false;
  std::uint64_t m_steps = 0;
  typename Writer::Scratch m_scratch;
  Windows m_next_changes; // empty between updates
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_MERGE_TREE_H
