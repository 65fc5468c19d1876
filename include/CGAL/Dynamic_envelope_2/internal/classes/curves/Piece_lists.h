// SPDX-License-Identifier: GPL-3.0-or-later

// The envelopes of the merge tree's nodes, each a list of pieces sorted by x. It calls no predicate
// of its own.
//
// A list is cut into runs of at most 64 pieces in flat arrays, which are the nodes of a balanced
// tree, and is named by the root of that tree. Most lists are one short run. Its first piece starts
// at minus infinity, and the list `none` is one gap. Each run and each subtree has a box that the
// envelope over it does not rise above, so that a curve can skip all that clearly hides it.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_PIECE_LISTS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_PIECE_LISTS_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Avl.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// From `from` to `to` at most, the envelope is no worse than `worst`. That is infinite over a gap.
struct Envelope_box
{
  bool operator==(const Envelope_box& box) const
  {
    return from == box.from && to == box.to && worst == box.worst;
  }

  double from = -std::numeric_limits<double>::infinity();
  double to = std::numeric_limits<double>::infinity();
  double worst = std::numeric_limits<double>::infinity();
};

// Empties a buffer. It keeps its memory for the next update, unless that is much.
template <class T>
void tidy_buffer(std::vector<T>& buffer) noexcept
{
  if (buffer.capacity() > 256)
    std::vector<T>().swap(buffer);
  buffer.clear();
}

template <class Piece>
class Piece_lists
{
  using Run = std::vector<Piece>;
  struct Node : Avl_links
  {
    std::uint16_t stamp = 0;
    Envelope_box own; // of a run that is a whole list, `worst` is not kept
    Envelope_box all;
  };
  using Runs = Pool<Run, Node>;

  static constexpr std::size_t longest_run = 64;
  static constexpr std::size_t fresh_run = 48;
  static constexpr std::size_t shortest_run = 16; // but for the last of a list

public:
  // A place in a list. Past the end, `at` is null.
  struct Cursor
  {
    Index run;
    const Piece* at;
    const Piece* stop;
  };

  class Update;

  void swap(Piece_lists& with) noexcept { m_runs.swap(with.m_runs); }

  Cursor start_of(Index run) const
  {
    if (run == none)
      return {none, nullptr, nullptr};
    const Run& pieces = m_runs.item(run);
    return {run, pieces.data(), pieces.data() + pieces.size()};
  }

  void advance(Cursor& cursor) const
  {
    if (++cursor.at == cursor.stop)
      cursor = start_of(cursor.run == none ? none : Avl(m_runs).neighbour(cursor.run, RIGHT));
  }

  // The last piece that is_passed() accepts, or the first piece. It has to accept those that start
  // left of `low`, and none that start right of `high`.
  template <class Is_passed>
  Cursor find(Index list, double low, double high, const Is_passed& is_passed) const
  {
    if (list == none)
      return {none, &m_gap, &m_gap + 1};
    Index run = none;
    for (Index i = list; i != none;) {
      const Node& node = m_runs.read(i);
      bool passes = low > node.own.to;
      if (!passes && high >= node.own.from)
        passes = (run == none && node.child[LEFT] == none) || is_passed(m_runs.item(i).front());
      run = passes ? i : run;
      i = node.child[right_if(passes)];
    }
    Cursor cursor = start_of(run == none ? Avl(m_runs).extreme(list, LEFT) : run);
    for (auto count = cursor.stop - cursor.at; count > 1; count -= count / 2)
      cursor.at += is_passed(cursor.at[count / 2]) ? count / 2 : 0;
    return cursor;
  }

  // The first run from `run` on whose box is_hidden() does not accept, or none.
  template <class Is_hidden>
  Index skip(Index run, const Is_hidden& is_hidden) const
  {
    while (run != none && is_hidden(m_runs.read(run).own)) {
      if (const Index found = first_shown(m_runs.read(run).child[RIGHT], is_hidden); found != none)
        return found;
      Index below = std::exchange(run, m_runs.read(run).parent);
      while (run != none && m_runs.read(run).child[RIGHT] == below)
        below = std::exchange(run, m_runs.read(run).parent);
    }
    return run;
  }

  // Whether the tree is balanced, the runs have their sizes, and the boxes hold what they should.
  bool is_valid(Index list) const
  {
    const Avl tree(m_runs);
    bool valid = tree.is_valid(list);
    for (Index i = tree.extreme(list, LEFT); valid && i != none; i = tree.neighbour(i, RIGHT)) {
      const Run& run = m_runs.item(i);
      const Node& node = m_runs.read(i);
      const Index next = tree.neighbour(i, RIGHT);
      valid = run.size() >= (next == none ? 1 : shortest_run) && run.size() <= longest_run &&
              node.all == enclosing_box(i) && node.own.from <= run.front().x().high() &&
              (next == none || node.own.to >= m_runs.item(next).front().x().low());
    }
    return valid;
  }

private:
  // A change within one run. The pieces that it took out are in m_taken, from `saved` on.
  struct Splice
  {
    Index run;
    std::size_t offset;
    std::size_t put;
    std::size_t taken;
    std::size_t saved;
  };

  template <class Is_hidden>
  Index first_shown(Index i, const Is_hidden& is_hidden) const
  {
    if (i == none || is_hidden(m_runs.read(i).all))
      return none;
    const Node& node = m_runs.read(i);
    if (const Index found = first_shown(node.child[LEFT], is_hidden); found != none)
      return found;
    return is_hidden(node.own) ? first_shown(node.child[RIGHT], is_hidden) : i;
  }

  Envelope_box enclosing_box(Index i) const
  {
    Envelope_box box = m_runs.read(i).own;
    for (const Index child : m_runs.read(i).child) {
      if (child != none) {
        const Envelope_box& below = m_runs.read(child).all;
        box = {std::min(box.from, below.from), std::max(box.to, below.to),
               std::max(box.worst, below.worst)};
      }
    }
    return box;
  }

  Runs m_runs;
  std::vector<Splice> m_splices; // of the update that is under way
  std::vector<Piece> m_taken;
  Piece m_gap = Piece::at_infinity(LEFT);
};

// Changes of lists: all of them happen or, if this ends without commit(), none. A change that fits its
// run is made in place, and any other replaces runs. worst(curve, from, to) bounds the heights of a
// curve over an interval.
template <class Piece>
class Piece_lists<Piece>::Update : public Plain_links
{
public:
  explicit Update(Piece_lists& lists) : m_lists(lists), m_edit(lists.m_runs) {}
  Update(const Update&) = delete;
  Update& operator=(const Update&) = delete;

  ~Update()
  {
    for (auto change = m_lists.m_splices.rbegin(); change != m_lists.m_splices.rend(); ++change)
      splice(m_lists.m_runs.item(change->run), change->offset, change->put,
             m_lists.m_taken.data() + change->saved, change->taken);
    tidy_buffer(m_lists.m_splices);
    tidy_buffer(m_lists.m_taken);
  }

  void commit() noexcept
  {
    m_lists.m_splices.clear();
    m_edit.commit();
  }

  // Returns a new list.
  template <class Worst>
  Index create(const Run& pieces, const Worst& worst)
  {
    Index list = none;
    hang(list, none, pieces, Envelope_box().to, worst);
    return list;
  }

  // Moves `fresh` in place of `count` pieces. Its first piece starts where the first of those does.
  template <class Worst>
  void replace(Index& list, const Cursor& first, std::size_t count, Run& fresh, const Worst& worst)
  {
    CGAL_assertion(count > 0 && !fresh.empty());
    if (list == none)
      return hang(m_edit.write_root(list), none, fresh, Envelope_box().to, worst);
    Run& run = m_lists.m_runs.item(first.run);
    const auto offset = static_cast<std::size_t>(first.at - run.data());
    const bool is_alone = Avl(*this).height(list) == 1;
    const std::size_t size = run.size() + fresh.size() - count;
    if (offset + count > run.size() || size > longest_run || (size < shortest_run && !is_alone))
      return replace_runs(m_edit.write_root(list), first.run, offset, count, fresh, worst);

    if (size > run.capacity())
      run.reserve(size + size / 8 + 2);
    const std::size_t saved = m_lists.m_taken.size();
    m_lists.m_taken.insert(m_lists.m_taken.end(), run.data() + offset, run.data() + offset + count);
    m_lists.m_splices.push_back({first.run, offset, fresh.size(), count, saved});
    splice(run, offset, count, fresh.data(), fresh.size());
    if (!is_alone)
      measure(first.run, worst);
  }

  // The accessor of Avl.
  const Node& read(Index i) const { return m_edit.read(i); }
  Node& write(Index i) { return m_edit.write(i); }

  template <class Relink>
  void rotate(Index top, Direction /*d*/, const Relink& relink)
  {
    relink();
    for (const Index i : {top, read(top).parent})
      write(i).all = m_lists.enclosing_box(i);
  }

private:
  // The run has room.
  static void splice(Run& run, std::size_t offset, std::size_t count, Piece* fresh,
                     std::size_t size) noexcept
  {
    const std::size_t shared = std::min(count, size);
    const auto rest =
        std::move(fresh, fresh + shared, run.begin() + static_cast<std::ptrdiff_t>(offset));
    if (size > count)
      run.insert(rest, std::make_move_iterator(fresh + shared),
                 std::make_move_iterator(fresh + size));
    else
      run.erase(rest, rest + static_cast<std::ptrdiff_t>(count - size));
  }

  template <class Worst>
  BOOST_NOINLINE void replace_runs(Index& list, Index i, std::size_t offset, std::size_t count,
                                   const Run& fresh, const Worst& worst)
  {
    Avl tree(*this);
    const Index before = tree.neighbour(i, LEFT);
    Run joined(m_lists.start_of(i).at, m_lists.start_of(i).at + offset);
    joined.insert(joined.end(), fresh.begin(), fresh.end());
    double to = 0;
    for (count += offset; i != none && (count > 0 || joined.size() < shortest_run);) {
      const Run& run = m_lists.m_runs.item(i);
      const std::size_t dropped = std::min(count, run.size());
      joined.insert(joined.end(), run.data() + dropped, run.data() + run.size());
      count -= dropped;
      to = read(i).own.to;
      m_edit.retire(i);
      const Index lowest = tree.detach(std::exchange(i, tree.neighbour(i, RIGHT)), list);
      enclose_upwards(lowest);
      tree.rebalance(lowest, list);
    }
    hang(list, before, joined, to, worst);
  }

  // Cuts pieces that reach up to `to` into runs, and puts those after the run `before`.
  template <class Worst>
  void hang(Index& list, Index before, const Run& pieces, double to, const Worst& worst)
  {
    Avl tree(*this);
    const std::size_t size = pieces.size();
    const std::size_t runs = size <= longest_run ? 1 : (size + fresh_run - 1) / fresh_run;
    const bool is_alone = list == none && runs == 1;
    for (std::size_t k = 0; k < runs; ++k) {
      const Piece* first = pieces.data() + size * k / runs;
      const Piece* last = pieces.data() + size * (k + 1) / runs;
      const Index i = m_edit.create(Run(first, last));
      Node& node = m_edit.write_hint(i);
      node.own = {first->x().low(), k + 1 == runs ? to : last->x().high()};
      if (!is_alone)
        node.own.worst = worst_of(i, worst);
      const Index next = tree.extreme(before == none ? list : read(before).child[RIGHT], LEFT);
      const Index parent = next == none ? before : next;
      tree.attach(i, parent, right_if(next == none), list);
      enclose_upwards(i);
      tree.rebalance(parent, list);
      before = i;
    }
  }

  template <class Worst>
  double worst_of(Index i, const Worst& worst) const
  {
    const Run& run = m_lists.m_runs.item(i);
    const double unbounded = Envelope_box().worst;
    if (std::any_of(run.begin(), run.end(), [](const Piece& piece) { return piece.curve == none; }))
      return unbounded;
    double result = worst(run.back().curve, run.back().x().low(), read(i).own.to);
    for (std::size_t k = 1; k < run.size() && result != unbounded; ++k)
      result = std::max(result, worst(run[k - 1].curve, run[k - 1].x().low(), run[k].x().high()));
    return result;
  }

  template <class Worst>
  void measure(Index i, const Worst& worst)
  {
    if (const double bound = worst_of(i, worst); bound != read(i).own.worst) {
      write(i).own.worst = bound;
      enclose_upwards(i);
    }
  }

  void enclose_upwards(Index i)
  {
    for (; i != none; i = read(i).parent)
      if (const Envelope_box box = m_lists.enclosing_box(i); !(box == read(i).all))
        write(i).all = box;
  }

  Piece_lists& m_lists;
  Edit<Runs, true> m_edit;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_PIECE_LISTS_H
