// SPDX-License-Identifier: GPL-3.0-or-later

// Changes of the merge tree's lists of pieces. All of them happen or, if the update ends without
// commit(), none.
//
// A change that fits its run is made in place, and the pieces that it takes out are saved. Any other
// change replaces whole runs. The boxes are kept true with worst(curve, from, to), which the caller
// provides: a bound on the heights of a curve over an interval.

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
      run.reserve(size + size / 4 + 2);
    const std::size_t saved = m_lists.m_taken.size();
    m_lists.m_taken.insert(m_lists.m_taken.end(), run.data() + offset, run.data() + offset + count);
    m_lists.m_splices.push_back({first.run, offset, fresh.size(), count, saved});
    const double to =
        offset + count < run.size() ? run[offset + count].x().high() : read(first.run).own.to;
    splice(run, offset, count, fresh.data(), fresh.size());
    if (is_alone)
      return;
    // The other pieces of the run matter only if those that went have set its bound.
    const double old_bound = read(first.run).own.worst;
    const double bound =
        worst_of(m_lists.m_taken.data() + saved, count, to, worst) < old_bound
            ? (std::max)(old_bound, worst_of(run.data() + offset, fresh.size(), to, worst))
            : worst_of(run.data(), run.size(), read(first.run).own.to, worst);
    if (bound != old_bound) {
      write(first.run).own.worst = bound;
      enclose_upwards(first.run);
    }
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
    const std::size_t shared = (std::min)(count, size);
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
      const std::size_t dropped = (std::min)(count, run.size());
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
        node.own.worst =
            worst_of(first, static_cast<std::size_t>(last - first), node.own.to, worst);
      const Index next = tree.extreme(before == none ? list : read(before).child[RIGHT], LEFT);
      const Index parent = next == none ? before : next;
      tree.attach(i, parent, right_if(next == none), list);
      enclose_upwards(i);
      tree.rebalance(parent, list);
      before = i;
    }
  }

  // Of some pieces that reach up to `to`.
  template <class Worst>
  static double worst_of(const Piece* pieces, std::size_t count, double to, const Worst& worst)
  {
    const double unbounded = Envelope_box().worst;
    if (std::any_of(pieces, pieces + count, [](const Piece& piece) { return piece.curve == none; }))
      return unbounded;
    double result = -unbounded;
    for (; count > 0 && result != unbounded; to = pieces[--count].x().high())
      result = (std::max)(result, worst(pieces[count - 1].curve, pieces[count - 1].x().low(), to));
    return result;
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

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_LIST_UPDATE_H
