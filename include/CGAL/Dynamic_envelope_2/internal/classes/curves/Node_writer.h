// SPDX-License-Identifier: GPL-3.0-or-later

// Changes the envelopes in the nodes of the merge tree, for a curve that comes or goes.
//
// It climbs from the curve's leaf with the stretches on which the curve is on the envelope so far,
// rewrites each node only there, and stops when no stretch is left. An insertion puts its curve on
// the stretches, and a removal fills them from the node's children. All writes go through an Update,
// which takes them back unless it is committed.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_NODE_WRITER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_NODE_WRITER_H

#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Child_merger.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/List_update.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Nodes>
class Node_writer
{
  using Leaves = typename Nodes::Leaves;
  using Piece = typename Nodes::Piece;
  using Slice = typename Nodes::Slice;
  using Stretches = typename Nodes::Stretches;

public:
  using Update = typename Piece_lists<Piece>::Update;

  // The buffers of an update. They are empty between updates, and keep their memory.
  struct Scratch
  {
    void tidy() noexcept
    {
      merging.tidy();
      for (Slice* buffer : {&current, &next, &old, &stored})
        tidy_buffer(*buffer);
      tidy_buffer(uses);
    }

    typename Child_merger<Nodes>::Scratch merging;
    Stretches current;
    Stretches next;
    Slice old;
    Slice stored;
    std::vector<std::pair<Index, int>> uses; // what is to be added to the counts of these leaves
  };

  // It adds to `steps` the number of pieces and boxes that it looks at.
  Node_writer(Nodes& nodes, Scratch& scratch, std::uint64_t& steps)
      : m_nodes(nodes), m_scratch(scratch), m_steps(steps)
  {
  }

  // Climbs from the leaf of a curve that comes or goes, and rewrites its stretches in each node.
  // Returns those of the root.
  template <bool comes>
  const Stretches& climb(Update& update, Index curve)
  {
    const auto step = [&](const Tree_node& node, const Piece& from, const Piece& to,
                          Stretches& found) {
      const Index list = m_nodes.shape.list(node);
      const std::size_t known = found.size();
      m_steps += comes ? m_nodes.find_wins(list, curve, from, to, found)
                       : m_nodes.find_pieces(list, curve, from, to, found);
      for (std::size_t k = known; k < found.size(); k += 2)
        rewrite(update, node, found[k], found[k + 1], [&](Slice& old) -> Slice& {
          if constexpr (comes)
            return covered(old, curve, found[k]);
          else
            return refilled(node, found[k], found[k + 1], curve);
        });
    };
    if constexpr (comes)
      enter(curve);
    else
      m_nodes.prefetch_siblings(curve);
    m_nodes.climb(curve, m_scratch.current, m_scratch.next, step);
    return m_scratch.current;
  }

  // Makes the box of a leaf's grove hold its curve.
  void enter(Index leaf)
  {
    const Bounds x = Leaves::extent(m_nodes.leaves.table[leaf]);
    m_nodes.shape.groves.widen(*m_nodes.shape.node_of(leaf).grove, x, m_nodes.heights(leaf, x).low);
  }

  // Makes the list of a node from those of its children.
  Index build(const Tree_node& node)
  {
    Child_merger<Nodes>::merge_whole(m_nodes, m_scratch.merging, node, m_scratch.stored);
    for (const Piece& piece : m_scratch.stored)
      note_use(piece, 1);
    Update update(m_nodes.lists);
    const Index list = update.create(m_scratch.stored, heights(node));
    commit(update);
    return list;
  }

  // Whether the update so far has left a curve on some envelope.
  bool is_still_used([[maybe_unused]] Index leaf) const
  {
    int count = 0;
    if constexpr (!Leaves::is_exact) {
      count = m_nodes.leaves.table[leaf].uses;
      for (const auto& [curve, step] : m_scratch.uses)
        count += curve == leaf ? step : 0;
    }
    return count != 0;
  }

  void commit(Update& update) noexcept
  {
    update.commit();
    if constexpr (!Leaves::is_exact)
      for (const auto& [curve, step] : m_scratch.uses)
        m_nodes.leaves.table[curve].uses += step;
    m_scratch.uses.clear();
  }

private:
  // Only a parent asks how low a list reaches, so the root saves that work.
  struct Heights
  {
    Bounds operator()(Index curve, const Bounds& x) const { return nodes.heights(curve, x); }

    const Nodes& nodes;
    bool needs_best;
  };

  Heights heights(const Tree_node& node) const { return {m_nodes, !node.is_root()}; }

  // The envelope of a node's children over the hole that a curve leaves. A grove keeps its box when
  // it loses a curve, until that box has failed to spare it here. The grove of the curve itself has to
  // wait, since the update may yet be taken back.
  Slice& refilled(const Tree_node& node, const Piece& from, const Piece& to, Index curve)
  {
    Child_merger<Nodes> children(m_nodes, m_scratch.merging, from, to, curve);
    Slice& slice = children.merge(node);
    m_steps += children.steps();
    for (const Grove* grove : m_scratch.merging.shrunk)
      if (grove != m_nodes.shape.node_of(curve).grove)
        m_nodes.shape.groves.tighten(*grove, best_height(*grove));
    m_scratch.merging.shrunk.clear();
    return slice;
  }

  double best_height(const Grove& grove) const
  {
    double best = Bounds().high;
    for (Tree_node top{&grove, grove.top(), 0}; top.place < grove.width(top.level); ++top.place) {
      if (!top.is_leaf())
        best =
            (std::min)(best, m_nodes.lists.heights_of(m_nodes.shape.list(top), heights(top)).low);
      else if (m_nodes.record(top.leaf()) != nullptr)
        best = (std::min)(best, m_nodes.heights(top.leaf(), {}).low);
    }
    return best;
  }

  // Traits that round may leave a removed curve on an envelope, so its uses are counted.
  void note_use([[maybe_unused]] const Piece& piece, [[maybe_unused]] int step)
  {
    if constexpr (!Leaves::is_exact)
      for (const Index curve : {piece.curve, piece.tip()})
        if (curve != none)
          m_scratch.uses.emplace_back(curve, step);
  }

  // Replaces a node's envelope over a window by what refill(the old slice) returns.
  template <class Refill>
  void rewrite(Update& update, const Tree_node& node, const Piece& from, const Piece& to,
               const Refill& refill)
  {
    Index& list = m_nodes.shape.list(node);
    Slice& stored = m_scratch.stored;
    m_scratch.old.clear();
    const auto span = m_nodes.read(list, from, to, m_scratch.old);
    Slice& fresh = refill(m_scratch.old);
    fresh.back().curve = span.after;
    stored.clear();
    if (!from.is_infinite())
      stored.push_back(*span.first.at);
    m_nodes.merger().append_stored(fresh, stored);
    if constexpr (!Leaves::is_exact) {
      auto cursor = span.first;
      for (std::size_t k = 0; k < span.count; ++k, m_nodes.lists.advance(cursor))
        note_use(*cursor.at, -1);
      for (const Piece& piece : stored)
        note_use(piece, 1);
    }
    m_steps += span.count;
    update.replace(list, span.first, span.count, stored, heights(node));
  }

  // A slice after a curve has won all of it. Its tips stay, since they may still show.
  Slice& covered(Slice& slice, Index curve, const Piece& from) const
  {
    if (m_nodes.leaves.is_vertical(curve)) {
      slice.front() = from;
      slice.front().show_tip();
    } else {
      for (Piece& piece : slice)
        piece.curve = curve;
    }
    return slice;
  }

  Nodes& m_nodes;
  Scratch& m_scratch;
  std::uint64_t& m_steps;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_NODE_WRITER_H
