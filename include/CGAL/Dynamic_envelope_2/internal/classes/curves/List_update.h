// SPDX-License-Identifier: GPL-3.0-or-later

// Changes of the merge tree's lists of pieces. All of them happen or, if the update ends without
// commit(), none.
//
// A change that fits its run is made in place, and the pieces that it takes out are saved. Any other
// change replaces whole runs.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_LIST_UPDATE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_LIST_UPDATE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Piece_lists.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

namespace CGAL::internal::envelope {

template <class Piece>
class Piece_lists<Piece>::Update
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
  template <class Heights>
  Index create(const Run& pieces, const Heights& heights)
  {
    Index list = none;
    hang(list, none, pieces, Bounds().high, heights);
    return list;
  }

  // Moves `fresh` in place of `count` pieces. Its first piece starts where the first of those does.
  template <class Heights>
  void replace(Index& list, const Cursor& first, std::size_t count, Run& fresh,
               const Heights& heights)
  {
    CGAL_assertion(count > 0 && !fresh.empty());
    if (list == none)
      return hang(m_edit.write_root(list), none, fresh, Bounds().high, heights);
    Run& run = m_lists.m_runs.item(first.run);
    const auto offset = static_cast<std::size_t>(first.at - run.data());
    const bool is_alone = Avl(m_edit).height(list) == 1;
    const std::size_t size = run.size() + fresh.size() - count;
    if (offset + count > run.size() || size > longest_run || (size < shortest_run && !is_alone))
      return replace_runs(m_edit.write_root(list), first.run, offset, count, fresh, heights);

    if (size > run.capacity())
      run.reserve(size + size / 4 + 2);
    const std::size_t saved = m_lists.m_taken.size();
    m_lists.m_taken.insert(m_lists.m_taken.end(), run.data() + offset, run.data() + offset + count);
    m_lists.m_splices.push_back({first.run, offset, fresh.size(), count, saved});
    const double to =
        offset + count < run.size() ? run[offset + count].x().high() : read(first.run).own.x.high;
    splice(run, offset, count, fresh.data(), fresh.size());
    if (!is_alone)
      renew_box(first.run, heights_of(m_lists.m_taken.data() + saved, count, to, heights),
                heights_of(run.data() + offset, fresh.size(), to, heights), heights);
  }

private:
  const Box_node& read(Index i) const { return m_edit.read(i); }

  // After some pieces of a run have gone and others have come. The rest of the run matters only if
  // those that went have set a bound.
  template <class Heights>
  void renew_box(Index i, const Bounds& gone, const Bounds& come, const Heights& heights)
  {
    const Run& run = m_lists.m_runs.item(i);
    const auto [x, y] = read(i).own;
    const bool may_shrink =
        (gone.low <= y.low && come.low > y.low) ||
        (gone.high >= y.high && come.high < y.high && !has_gap(run.data(), run.size()));
    Box_tree(m_edit).set_box(
        i, {x, may_shrink ? heights_of(run.data(), run.size(), x.high, heights) : joined(y, come)});
  }

  // The run has room.
  static void splice(Run& run, std::size_t offset, std::size_t count, Piece* fresh,
                     std::size_t size) noexcept
  {
    const std::size_t shared = (std::min)(count, size);
    const auto rest =
        std::move(fresh, fresh + shared, run.begin() + static_cast<std::ptrdiff_t>(offset));
    if (size > count)
      run.insert(rest, std::make_move_iterator(fresh + shared),
                 std::make_move_iterator(fresh + size));
    else
      run.erase(rest, rest + static_cast<std::ptrdiff_t>(count - size));
  }

  template <class Heights>
  BOOST_NOINLINE void replace_runs(Index& list, Index i, std::size_t offset, std::size_t count,
                                   const Run& fresh, const Heights& heights)
  {
    const Avl tree(m_edit);
    const Index before = tree.neighbour(i, LEFT);
    Run kept(m_lists.start_of(i).at, m_lists.start_of(i).at + offset);
    kept.insert(kept.end(), fresh.begin(), fresh.end());
    double to = 0;
    for (count += offset; i != none && (count > 0 || kept.size() < shortest_run);) {
      const Run& run = m_lists.m_runs.item(i);
      const std::size_t dropped = (std::min)(count, run.size());
      kept.insert(kept.end(), run.data() + dropped, run.data() + run.size());
      count -= dropped;
      to = read(i).own.x.high;
      m_edit.retire(i);
      Box_tree(m_edit).detach(std::exchange(i, tree.neighbour(i, RIGHT)), list);
    }
    hang(list, before, kept, to, heights);
  }

  // Cuts pieces that reach up to `to` into runs, and puts those after the run `before`.
  template <class Heights>
  void hang(Index& list, Index before, const Run& pieces, double to, const Heights& heights)
  {
    const Avl tree(m_edit);
    const std::size_t size = pieces.size();
    const std::size_t runs = size <= longest_run ? 1 : (size + fresh_run - 1) / fresh_run;
    const bool is_alone = list == none && runs == 1;
    for (std::size_t k = 0; k < runs; ++k) {
      const Piece* first = pieces.data() + size * k / runs;
      const Piece* last = pieces.data() + size * (k + 1) / runs;
      const Index i = m_edit.create(Run(first, last));
      Envelope_box& box = m_edit.write_hint(i).own;
      box.x = {first->x().low(), k + 1 == runs ? to : last->x().high()};
      if (!is_alone)
        box.y = heights_of(first, static_cast<std::size_t>(last - first), box.x.high, heights);
      const Index next = tree.extreme(before == none ? list : read(before).child[RIGHT], LEFT);
      Box_tree(m_edit).attach(i, next == none ? before : next, right_if(next == none), list);
      before = i;
    }
  }

  Piece_lists& m_lists;
  Edit<Runs, true> m_edit;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_LIST_UPDATE_H
