// SPDX-License-Identifier: GPL-3.0-or-later

// The envelopes of the merge tree's nodes, each a list of pieces sorted by x. It calls no predicate
// of its own.
//
// A list is cut into runs of at most 64 pieces in flat arrays, which are the nodes of a balanced
// tree, and is named by the root of that tree. Most lists are one short run. Its first piece starts
// at minus infinity, and the list `none` is one gap. Each run and each subtree has a box around its
// part of the envelope; only a run that is a whole list does not keep the heights of its box.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_PIECE_LISTS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_PIECE_LISTS_H

#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Envelope_box.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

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
  using Runs = Pool<Run, Box_node>;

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

  void destroy(Index list) noexcept
  {
    if (list == none)
      return;
    for (const Index child : m_runs.read(list).child)
      destroy(child);
    m_runs.destroy(list);
  }

  BOOST_FORCEINLINE Cursor start_of(Index run) const
  {
    if (run == none)
      return {none, nullptr, nullptr};
    const Run& pieces = m_runs.item(run);
    return {run, pieces.data(), pieces.data() + pieces.size()};
  }

  Index after(Index run) const { return run == none ? none : Avl(m_runs).neighbour(run, RIGHT); }

  // The number of pieces.
  std::size_t size(Index list) const
  {
    std::size_t count = 0;
    for (Index run = Avl(m_runs).extreme(list, LEFT); run != none; run = after(run))
      count += m_runs.item(run).size();
    return count;
  }

  BOOST_FORCEINLINE void advance(Cursor& cursor) const
  {
    if (BOOST_UNLIKELY(++cursor.at == cursor.stop))
      cursor = start_of(after(cursor.run));
  }

  // There is a piece before it.
  Cursor previous(const Cursor& cursor) const
  {
    if (cursor.at != start_of(cursor.run).at)
      return {cursor.run, cursor.at - 1, cursor.stop};
    const Cursor run = start_of(Avl(m_runs).neighbour(cursor.run, LEFT));
    return {run.run, run.stop - 1, run.stop};
  }

  // These two guess the place of an x from the estimates alone, and are nearly always right. No branch
  // in them depends on a comparison, so the processor overlaps the loads of successive searches.
  // First the run, or none:
  BOOST_FORCEINLINE Index guess_run(Index list, double x) const
  {
    Index run = none;
    for (int steps = Avl(m_runs).height(list); steps > 0; --steps) {
      const Box_node& node = m_runs.read(list);
      const bool passes = node.own.x.low < x;
      const Index child = node.child[right_if(passes)];
      run ^= (run ^ list) & (Index{0} - passes);
      list ^= (list ^ child) & (Index{0} - (child != none));
    }
    return run;
  }

  // Then the last piece in it that starts left of `x`.
  BOOST_FORCEINLINE Cursor guess_piece(Index run, double x) const
  {
    if (run == none)
      return gap();
    Cursor cursor = start_of(run);
    for (auto count = static_cast<std::size_t>(cursor.stop - cursor.at); count > 1;
         count -= count / 2) {
      const Piece* middle = cursor.at + count / 2;
      cursor.at = middle->rough_x < x ? middle : cursor.at;
    }
    return cursor;
  }

  // Both at once. It is quickest if `x` is a little right of the place `last`, which may be null.
  BOOST_FORCEINLINE Cursor guess(Index list, double x, const Cursor& last) const
  {
    if (last.at != nullptr && x > last.at->rough_x)
      for (int ahead = 1; ahead <= 2 && last.at + ahead != last.stop; ++ahead)
        if (x <= last.at[ahead].rough_x)
          return {last.run, last.at + ahead - 1, last.stop};
    const Index run = guess_run(list, x);
    prefetch_run(run);
    return guess_piece(run, x);
  }

  BOOST_FORCEINLINE void prefetch_list(Index list) const
  {
    if (list != none)
      m_runs.prefetch(list);
  }

  // Starts to load the pieces that a search of a run is likely to read.
  BOOST_FORCEINLINE void prefetch_run(Index run) const
  {
    if (run == none)
      return;
    const Run& pieces = m_runs.item(run);
    for (std::size_t eighth = 1; eighth < 8; ++eighth)
      prefetch(pieces.data() + pieces.size() * eighth / 8);
  }

  // The last piece that is_passed() accepts, or the first piece. It starts with a guess.
  template <class Is_passed>
  BOOST_FORCEINLINE Cursor find(Index list, Cursor cursor, const Is_passed& is_passed) const
  {
    if (cursor.run != none && is_passed(*cursor.at)) {
      Cursor next = cursor;
      for (int tries = 0; tries < 2; ++tries, cursor = next) {
        advance(next);
        if (next.at == nullptr || !is_passed(*next.at))
          return cursor;
      }
    }
    return list == none ? gap()
                        : search(list, [&](const Cursor& piece) { return is_passed(*piece.at); });
  }

  // The same without a guess. Here is_passed() takes a cursor.
  template <class Is_passed>
  BOOST_NOINLINE Cursor search(Index list, const Is_passed& is_passed) const
  {
    Index run = none;
    for (Index i = list; i != none;) {
      const Box_node& node = m_runs.read(i);
      const bool passes = (run == none && node.child[LEFT] == none) || is_passed(start_of(i));
      run = passes ? i : run;
      i = node.child[right_if(passes)];
    }
    Cursor cursor = run == none ? gap() : start_of(run);
    cursor.at += count_while(cursor.stop - cursor.at - 1, [&](std::ptrdiff_t k) {
      return is_passed(Cursor{run, cursor.at + k + 1, cursor.stop});
    });
    return cursor;
  }

  // Whether a whole run of a list lies between `run`, which guess_run() gave, and `x`.
  BOOST_FORCEINLINE bool has_run_before(Index list, Index run, double x) const
  {
    const auto ends_before = [&](Index i) { return i != none && m_runs.read(i).own.x.high < x; };
    return run == none ? ends_before(Avl(m_runs).extreme(list, LEFT))
                       : ends_before(run) && ends_before(after(run));
  }

  // Bounds on the heights of a list. Here and in an Update, heights(curve, x) gives those of a curve
  // over an interval. Unless heights.needs_best, the lower bound is minus infinity.
  template <class Heights>
  Bounds heights_of(Index list, const Heights& heights) const
  {
    if (Avl(m_runs).height(list) > 1)
      return m_runs.read(list).all.y;
    const Cursor run = list == none ? gap() : start_of(list);
    return heights_of(run.at, static_cast<std::size_t>(run.stop - run.at), Bounds().high, heights);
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
    for (Index i = tree.extreme(list, LEFT); valid && i != none; i = after(i)) {
      const Run& run = m_runs.item(i);
      const Box_node& node = m_runs.read(i);
      const Index next = after(i);
      valid = run.size() >= (next == none ? 1 : shortest_run) && run.size() <= longest_run &&
              node.all == enclosing_box(m_runs, i) && node.own.x.low <= run.front().x().high() &&
              (next == none || node.own.x.high >= m_runs.item(next).front().x().low());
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

  Cursor gap() const { return {none, &m_gap, &m_gap + 1}; }

  template <class Is_hidden>
  Index first_shown(Index i, const Is_hidden& is_hidden) const
  {
    if (i == none || is_hidden(m_runs.read(i).all))
      return none;
    const Box_node& node = m_runs.read(i);
    if (const Index found = first_shown(node.child[LEFT], is_hidden); found != none)
      return found;
    return is_hidden(node.own) ? first_shown(node.child[RIGHT], is_hidden) : i;
  }

  static bool has_gap(const Piece* pieces, std::size_t count)
  {
    return std::any_of(pieces, pieces + count,
                       [](const Piece& piece) { return piece.curve == none; });
  }

  // Of some pieces that reach up to `to`.
  template <class Heights>
  static Bounds heights_of(const Piece* pieces, std::size_t count, double to,
                           const Heights& heights)
  {
    if (!heights.needs_best && has_gap(pieces, count))
      return {};
    Bounds y{heights.needs_best ? no_numbers.low : Bounds().low, no_numbers.high};
    for (; count > 0; to = pieces[--count].x().high()) {
      const Piece& piece = pieces[count - 1];
      const double from = piece.x().low();
      if (piece.tip() != none)
        y.low = (std::min)(y.low, heights(piece.tip(), {from, to}).low);
      if (piece.curve == none)
        y.high = Bounds().high;
      else
        y = joined(y, heights(piece.curve, {from, to}));
    }
    return y;
  }

  Runs m_runs;
  std::vector<Splice> m_splices; // of the update that is under way
  std::vector<Piece> m_taken;
  Piece m_gap = Piece::at_infinity(LEFT);
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_PIECE_LISTS_H
