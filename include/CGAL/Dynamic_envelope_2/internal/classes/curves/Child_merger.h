// SPDX-License-Identifier: GPL-3.0-or-later

// Merges the envelopes of a node's children over a window: to build the node, or to fill the hole that
// a curve leaves in it.
//
// For a hole it reads first what is cheap: wide curves, and lists with few pieces in the window. Their
// envelope is a ceiling, since the result can only be lower. Of the rest, it passes over all runs and
// groves whose boxes lie strictly above the ceiling, and takes them for gaps.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_CHILD_MERGER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_CHILD_MERGER_H

#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Node_envelopes.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::internal::envelope {

template <class Nodes>
class Child_merger
{
  using Leaves = typename Nodes::Leaves;
  using Piece = typename Nodes::Piece;
  using Slice = typename Nodes::Slice;
  using Cursor = typename Nodes::Cursor;

public:
  struct Scratch
  {
    void tidy() noexcept
    {
      stack.tidy();
      tidy_buffer(long_lists);
      tidy_buffer(shrunk);
    }

    typename Nodes::Merger::Stack stack;
    std::vector<Index> long_lists;    // they wait for the ceiling
    std::vector<const Grove*> shrunk; // a tighter box might have spared reading these
  };

  // The window is a hole if `absent` is a curve, which is then left out.
  Child_merger(const Nodes& nodes, Scratch& scratch, const Piece& from, const Piece& to,
               Index absent)
      : m_nodes(nodes), m_scratch(scratch), m_from(from),
        m_to(to), m_window{from.x().low(), to.x().high()}, m_absent(absent)
  {
  }

  // The result is in the scratch, until that is used again.
  Slice& merge(const Tree_node& node)
  {
    m_scratch.stack.size = 0;
    m_nodes.shape.for_each_row(
        node, m_window, [this](const Tree_node& first, Index count) { push_row(first, count); },
        [this] { return m_is_skipping = may_skip() && make_ceiling(); },
        [this](const Envelope_box& box) { return is_hidden(box); });
    push_long_lists();
    return m_nodes.merger().merge_all(m_scratch.stack, m_from, m_to);
  }

  // What a node's list has to be.
  static void merge_whole(const Nodes& nodes, Scratch& scratch, const Tree_node& node,
                          Slice& stored)
  {
    const std::array ends{Piece::at_infinity(LEFT), Piece::at_infinity(RIGHT)};
    stored.clear();
    nodes.merger().append_stored(
        Child_merger(nodes, scratch, ends[LEFT], ends[RIGHT], none).merge(node), stored);
  }

  // The number of children, pieces and boxes that it has looked at.
  std::uint64_t steps() const { return m_steps; }

private:
  bool may_skip() const { return Leaves::has_heights && m_absent != none; }

  void push_row(const Tree_node& first, Index count)
  {
    const Grove& grove = *first.grove;
    m_steps += count;
    if (m_is_skipping && grove.has_shrunk)
      m_scratch.shrunk.push_back(&grove);
    if (first.is_leaf())
      push_leaves(grove.leaves.data() + first.place, count);
    else
      push_lists(grove.lists[first.level - 1].data() + first.place, count);
  }

  void push_leaves(const Index* row, Index count)
  {
    std::array<Index, Leaves::arity> nearby;
    std::size_t found = 0;
    for (Index k = 0; k < count; ++k) {
      if (row[k] < Grove::vacant && row[k] != m_absent) {
        const auto& leaf = m_nodes.leaves.table[row[k]];
        if (leaf.record != nullptr) {
          const Bounds extent = Leaves::extent(leaf);
          nearby[found] = row[k];
          found +=
              std::size_t{extent.low <= m_window.high} & std::size_t{extent.high >= m_window.low};
        }
      }
    }
    const auto merger = m_nodes.merger();
    for (std::size_t k = 0; k < found; ++k)
      merger.push(m_scratch.stack,
                  [&](Slice& slice) { merger.read_leaf(nearby[k], m_from, m_to, slice); });
  }

  // It goes over the row in passes, so that the loads from memory for all lists overlap.
  void push_lists(const Index* row, Index count)
  {
    const auto& lists = m_nodes.lists;
    std::array<Index, Leaves::arity> runs;
    std::array<Cursor, Leaves::arity> guesses;
    for (Index k = 0; k < count; ++k)
      lists.prefetch_list(row[k]);
    for (Index k = 0; k < count; ++k)
      lists.prefetch_run(runs[k] = lists.guess_run(row[k], m_from.rough_x));
    for (Index k = 0; k < count; ++k)
      guesses[k] = lists.guess_piece(runs[k], m_from.rough_x);
    for (Index k = 0; k < count; ++k) {
      const Piece* piece = guesses[k].at;
      const bool is_in_gap = piece->curve == none && piece + 1 != guesses[k].stop &&
                             piece->x().high() < m_window.low && piece[1].x().low() > m_window.high;
      if (is_in_gap)
        continue;
      if (may_skip() && lists.has_run_before(row[k], runs[k], m_window.high))
        m_scratch.long_lists.push_back(row[k]);
      else
        push_list(m_nodes.template last_before<false>(row[k], m_from, guesses[k]),
                  [&](Cursor& cursor, Slice& /*slice*/) { lists.advance(cursor); });
    }
  }

  template <class Advance>
  void push_list(const Cursor& first, const Advance& advance)
  {
    m_nodes.merger().push(m_scratch.stack, [&](Slice& slice) {
      m_steps += m_nodes.read(first, m_from, m_to, slice, advance).count;
    });
  }

  void push_long_lists()
  {
    if (m_scratch.long_lists.empty())
      return;
    const auto& lists = m_nodes.lists;
    const auto advance = [&](Cursor& cursor, Slice& slice) {
      const Index shown = cursor.at != lists.start_of(cursor.run).at
                              ? cursor.run
                              : lists.skip(cursor.run, [this](const Envelope_box& box) {
                                  return box.x.low < m_window.high && is_hidden(box);
                                });
      if (shown == cursor.run)
        return lists.advance(cursor);
      slice.back().curve = none;
      cursor = lists.start_of(shown);
    };
    m_nodes.merger().merge_into_one(m_scratch.stack);
    for (const Index list : m_scratch.long_lists)
      push_list(m_nodes.template last_before<false>(list, m_from), advance);
    m_scratch.long_lists.clear();
  }

  // Brings all that has been met into the first slice of the stack, and returns whether there is any.
  bool make_ceiling()
  {
    push_long_lists();
    m_nodes.merger().merge_into_one(m_scratch.stack);
    return m_scratch.stack.size != 0;
  }

  // Whether the ceiling is strictly below a box, within the window. Where the ceiling has many pieces
  // it answers no, and leaves the question to smaller boxes.
  bool is_hidden(const Envelope_box& box)
  {
    constexpr std::size_t patience = 16;
    ++m_steps;
    if (m_scratch.stack.size == 0)
      return false;
    const Slice& ceiling = m_scratch.stack.slices.front();
    const std::size_t first = count_while(
        ceiling.size() - 2, [&](std::size_t k) { return ceiling[k + 1].x().high() <= box.x.low; });
    for (std::size_t k = first; k < first + patience; ++k) {
      const Bounds x = common(box.x, {ceiling[k].x().low(), ceiling[k + 1].x().high()});
      if (x.low <= x.high &&
          (ceiling[k].curve == none || m_nodes.heights(ceiling[k].curve, x).high >= box.y.low))
        return false;
      if (k + 2 == ceiling.size() || ceiling[k + 1].x().low() >= box.x.high)
        return true;
    }
    return false;
  }

  const Nodes& m_nodes;
  Scratch& m_scratch;
  const Piece& m_from;
  const Piece& m_to;
  Bounds m_window;
  Index m_absent;
  bool m_is_skipping = false; // in the present band
  std::uint64_t m_steps = 0;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_CHILD_MERGER_H
