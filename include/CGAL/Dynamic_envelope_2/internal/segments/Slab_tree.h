// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SLAB_TREE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SLAB_TREE_H

#include <CGAL/Dynamic_envelope_2/internal/descents/validity.h>
#include <CGAL/Dynamic_envelope_2/internal/layouts/Implicit_layout.h>
#include <CGAL/Dynamic_envelope_2/internal/layouts/bulk_load.h>
#include <CGAL/Dynamic_envelope_2/internal/segments/Segment_record.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// A segment tree over the endpoints of curves that are not vertical, with an envelope tree in each
// slab. It is balanced by weight: when one child outgrows the other, everything below their slab is
// built again. Only the m curves that end inside that slab move, which takes O(m log^2 m) after
// Omega(m) insertions into it, so an insertion costs O(log^3 n) amortised.
//
// Removal leaves the endpoints in; the owner calls rebuild() once they are many.
template <class Traits, class Side>
class Slab_tree
{
  using Curves = Geometry<Traits, Side>;

public:
  using Point = typename Traits::Point_2;
  using Record = Segment_record<Traits>;
  using Entry = typename Record::Entry;
  using Node = Slab<Point>;
  // Curves on pseudo-lines are ranked as those are, the same in every slab.
  using Order = std::conditional_t<Curves::has_supports, typename Curves::Lines,
                                   Arc_order<Traits, Side, Within_slab<Traits, Side>>>;
  using Store = Pool<Entry, Implicit_node<typename Order::Mark>>;
  using Records = std::vector<Record*>;

  explicit Slab_tree(const Traits& traits) noexcept : m_traits(&traits) {}

  void swap(Slab_tree& with) noexcept
  {
    m_pool.swap(with.m_pool);
    m_top.swap(with.m_top);
    std::swap(m_insertions, with.m_insertions);
    std::swap(m_traits, with.m_traits);
  }

  const Store& pool() const { return m_pool; }

  Order order([[maybe_unused]] const std::array<const Point*, 2>& wall) const
  {
    if constexpr (Curves::has_supports)
      return Order(*m_traits);
    else
      return Order(*m_traits, {wall});
  }

  // Whether most of the endpoints belong to curves that are gone, if `size` curves are left.
  bool is_stale(std::size_t size) const { return m_insertions > 2 * size + 16; }

  // Calls visit(slab) for the slabs with curves whose closure meets [from, to]. Null is infinite.
  template <class Visit>
  void for_each_slab(const Point* from, const Point* to, const Visit& visit) const
  {
    if (m_top != nullptr)
      for_each_slab(*m_top, from, to, visit);
  }

  // Adds records and takes one out, if `removed` is not null. Calls last_step() before it is final.
  template <class Last_step>
  void change(const Records& added, const Record* removed, const Last_step& last_step)
  {
    Drafts drafts = make_room(added);
    Update edit(m_pool);
    if (removed != nullptr) {
      for (const auto [slab, entry] : removed->placements) {
        const Order slab_order = order(slab->wall);
        Implicit_layout(slab_order, edit, slab->root).remove(entry);
        edit.retire(entry);
      }
    }
    place(*m_top, drafts, edit);
    last_step();
    commit(drafts, edit);
  }

  // Starts again with these records, in no more memory than they need.
  template <class Last_step>
  void rebuild(const Records& records, const Last_step& last_step)
  {
    Slab_tree fresh(*m_traits);
    fresh.change(records, nullptr, last_step);
    swap(fresh);
  }

  // Whether the trees are valid, and hold these records in just the slabs that they should.
  bool is_valid(const Records& records) const
  {
    bool valid = true;
    std::size_t entries = 0;
    for_each_slab(nullptr, nullptr, [&](const Node& slab) {
      valid = valid && is_valid_tree(order(slab.wall), m_pool, slab.root);
      for_each_curve(m_pool, slab.root, [&](Index /*i*/) { ++entries; });
    });
    std::size_t expected = 0;
    if (m_top != nullptr) {
      Drafts drafts = drafts_of(records);
      distribute(
          *m_top, parts_in(*m_top, drafts),
          [&](const Node& slab, const Part& part) {
            const Record* record = part.draft->record;
            const auto is_here = [&](const Placement& at) {
              return at.slab == &slab && m_pool.item(at.entry).record == record &&
                     Avl(m_pool).is_under(at.entry, slab.root);
            };
            valid =
                valid && std::any_of(record->placements.begin(), record->placements.end(), is_here);
            ++expected;
          },
          [](const Node& /*slab*/) {});
    }
    return valid && entries == expected && entries == m_pool.size();
  }

private:
  using Update = Edit<Store, true>;
  using Placement = typename Record::Placement;
  using Split = Slab_split<Point>;
  using Keys = boost::container::small_vector<std::shared_ptr<const Point>, 2>;

  // The placements that a record will have if the update succeeds.
  struct Draft
  {
    Record* record;
    std::vector<Placement> placements;
  };
  using Drafts = std::vector<Draft>;

  // A curve that overlaps some slab, and which of its walls it reaches.
  struct Part
  {
    Draft* draft;
    std::array<bool, 2> reaches;
  };
  using Parts = boost::container::small_vector<Part, 1>;

  Comparison_result compare_x(const Point& p, const Point& q) const
  {
    return typename Curves::Adaptor(*m_traits).compare_x(p, q);
  }

  template <class Visit>
  void for_each_slab(const Node& slab, const Point* from, const Point* to, const Visit& visit) const
  {
    if (slab.root != none)
      visit(slab);
    if (slab.split == nullptr)
      return;
    const Comparison_result start = from == nullptr ? SMALLER : compare_x(*from, *slab.split->x);
    const Comparison_result stop =
        to == nullptr ? LARGER : (to == from ? start : compare_x(*to, *slab.split->x));
    if (start != LARGER)
      for_each_slab(slab.split->child[LEFT], from, stop == LARGER ? nullptr : to, visit);
    if (stop != SMALLER)
      for_each_slab(slab.split->child[RIGHT], start == SMALLER ? nullptr : from, to, visit);
  }

  static Drafts drafts_of(const Records& records)
  {
    Drafts drafts;
    drafts.reserve(records.size());
    for (Record* record : records)
      drafts.push_back({record, {}});
    return drafts;
  }

  static void commit(Drafts& drafts, Update& edit) noexcept
  {
    for (Draft& draft : drafts)
      draft.record->placements.swap(draft.placements);
    edit.commit();
  }

  Parts parts_in(const Node& slab, Drafts& drafts) const
  {
    Parts parts;
    for (Draft& draft : drafts) {
      const auto reaches = [&](Direction d) {
        const auto& end = draft.record->end[d];
        return end == nullptr ||
               (slab.wall[d] != nullptr && compare_x(*end, *slab.wall[d]) != towards(other(d)));
      };
      parts.push_back({&draft, {reaches(LEFT), reaches(RIGHT)}});
    }
    return parts;
  }

  static void append_inner_ends(const Parts& parts, Keys& keys)
  {
    for (const Part& part : parts)
      for (const Direction d : {LEFT, RIGHT})
        if (!part.reaches[d])
          keys.push_back(part.draft->record->end[d]);
  }

  // Calls take(slab, part) at the highest slabs that each curve spans, and then done(slab).
  template <class Take, class Done>
  void distribute(Node& slab, const Parts& parts, const Take& take, const Done& done) const
  {
    std::array<Parts, 2> below;
    for (const Part& part : parts) {
      if (part.reaches[LEFT] && part.reaches[RIGHT]) {
        take(slab, part);
        continue;
      }
      const auto position = [&](Direction d) {
        return part.reaches[d] ? towards(d)
                               : compare_x(*part.draft->record->end[d], *slab.split->x);
      };
      const Comparison_result start = position(LEFT);
      const Comparison_result stop = start == SMALLER ? position(RIGHT) : LARGER;
      if (start == SMALLER)
        below[LEFT].push_back({part.draft, {part.reaches[LEFT], stop != SMALLER}});
      if (stop == LARGER)
        below[RIGHT].push_back({part.draft, {start != LARGER, part.reaches[RIGHT]}});
    }
    done(slab);
    for (const Direction d : {LEFT, RIGHT})
      if (!below[d].empty())
        distribute(slab.split->child[d], below[d], take, done);
  }

  void place(Node& top, Drafts& drafts, Update& edit)
  {
    std::vector<Draft*> arrivals;
    const auto link = [&](Node& slab) {
      const Order slab_order = order(slab.wall);
      if (arrivals.size() == 1) {
        const Index entry = edit.create(Entry(arrivals.front()->record));
        arrivals.front()->placements.push_back({&slab, entry});
        Implicit_layout(slab_order, edit, slab.root).insert(entry);
      } else if (!arrivals.empty()) {
        const auto entry_of = [](const Draft* draft) { return Entry(draft->record); };
        const std::vector<Index> entries = bulk_load<Implicit_layout<Order, Update>>(
            slab_order, edit, slab.root,
            items_of<Entry>(arrivals.begin(), arrivals.end(), entry_of));
        for (std::size_t k = 0; k < arrivals.size(); ++k)
          arrivals[k]->placements.push_back({&slab, entries[k]});
      }
      arrivals.clear();
    };
    distribute(
        top, parts_in(top, drafts),
        [&](const Node& /*slab*/, const Part& part) { arrivals.push_back(part.draft); }, link);
  }

  // Makes walls of the records' ends. The set of curves stays the same, so nothing is undone.
  Drafts make_room(const Records& records)
  {
    if (m_top == nullptr)
      m_top = std::make_unique<Node>();
    m_insertions += records.size();
    Drafts drafts = drafts_of(records);
    Keys keys;
    append_inner_ends(parts_in(*m_top, drafts), keys);
    add_keys(*m_top, std::move(keys));
    return drafts;
  }

  void add_keys(Node& slab, Keys keys)
  {
    if (keys.empty())
      return;
    if (slab.split == nullptr)
      return rebuild_below(slab, std::move(keys));
    Split& split = *slab.split;
    std::array<Keys, 2> below;
    for (const auto& key : keys)
      if (const Comparison_result position = compare_x(*key, *split.x); position != EQUAL)
        below[right_if(position == LARGER)].push_back(key);
    const std::size_t weight = split.weight + keys.size();
    for (const Direction d : {LEFT, RIGHT}) {
      const std::size_t share =
          below[d].size() + (split.child[d].split == nullptr ? 0 : split.child[d].split->weight);
      if (5 * share > 4 * weight + 40)
        return rebuild_below(slab, std::move(keys));
    }
    split.weight = weight;
    for (const Direction d : {LEFT, RIGHT})
      add_keys(split.child[d], std::move(below[d]));
  }

  // Splits at the median. Equal keys all count, and stop there, so each side gets at most half.
  template <class Iterator>
  void split_evenly(Node& slab, Iterator first, Iterator last) const
  {
    if (first == last)
      return;
    const Iterator median = first + (last - first) / 2;
    const auto [equal, larger] = std::equal_range(first, last, *median, is_left_of());
    slab.split = std::make_unique<Split>();
    Split& split = *slab.split;
    split.x = *median;
    split.weight = static_cast<std::size_t>(last - first);
    split.child[LEFT].wall = {slab.wall[LEFT], split.x.get()};
    split.child[RIGHT].wall = {split.x.get(), slab.wall[RIGHT]};
    split_evenly(split.child[LEFT], first, equal);
    split_evenly(split.child[RIGHT], larger, last);
  }

  auto is_left_of() const
  {
    return [this](const auto& p, const auto& q) { return compare_x(*p, *q) == SMALLER; };
  }

  // Retires the entries below `slab`, and returns their records, oldest first, without them.
  Drafts withdraw(const Node& slab, Update& edit) const
  {
    std::vector<std::pair<std::uint64_t, Index>> entries;
    if (slab.split != nullptr)
      for (const Node& child : slab.split->child)
        for_each_slab(child, nullptr, nullptr, [&](const Node& below) {
          for_each_curve(m_pool, below.root,
                         [&](Index i) { entries.emplace_back(m_pool.item(i).record->age, i); });
        });
    std::sort(entries.begin(), entries.end());
    Drafts drafts;
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
      edit.retire(entry->second);
      Record* record = m_pool.item(entry->second).record;
      if (!drafts.empty() && drafts.back().record == record)
        continue;
      drafts.push_back({record, {}});
      const auto last = std::find_if(entry, entries.end(),
                                     [&](const auto& next) { return next.first != record->age; });
      for (const Placement& at : record->placements)
        if (!std::binary_search(entry, last, std::pair(record->age, at.entry)))
          drafts.back().placements.push_back(at);
    }
    return drafts;
  }

  // The slab's own curves stay, and so none of those that move is placed in `fresh` itself.
  void rebuild_below(Node& slab, Keys keys)
  {
    Node fresh{none, slab.wall, nullptr};
    Update edit(m_pool);
    Drafts drafts = withdraw(slab, edit);
    append_inner_ends(parts_in(fresh, drafts), keys);
    std::sort(keys.begin(), keys.end(), is_left_of());
    split_evenly(fresh, keys.begin(), keys.end());
    place(fresh, drafts, edit);
    slab.split.swap(fresh.split);
    commit(drafts, edit);
  }

  Store m_pool;
  std::unique_ptr<Node> m_top;
  std::size_t m_insertions = 0;
  const Traits* m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SLAB_TREE_H
