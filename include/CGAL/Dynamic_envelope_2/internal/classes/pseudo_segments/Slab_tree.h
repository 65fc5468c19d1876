// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_TREE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_TREE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Slab.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/slab_balance.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/validity.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/implicit/Implicit_layout.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/bulk_load.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// A segment tree over the endpoints of curves that are not vertical, with an envelope tree in each
// slab. It is balanced by weight (see slab_balance.h): when one child outgrows the other, everything
// below their slab is built again. Only the m curves that end inside that slab move, which takes
// O(m log^2 m) after Omega(m) insertions into it, so an insertion costs O(log^3 n) amortised.
//
// Removal leaves the endpoints in; the owner calls rebuild() once they are many.
template <class Traits, class Side>
class Slab_tree
{
  using Curves = Geometry<Traits, Side>;

public:
  using Adaptor = typename Curves::Adaptor;
  using Point = typename Adaptor::Point;
  using Record = Segment_record<Traits>;
  using Entry = Slab_entry<Traits>;
  using Node = Slab<Traits>;
  // Curves on pseudo-lines are ranked as those are, the same in every slab.
  using Order = std::conditional_t<Curves::has_supports, typename Curves::Lines,
                                   Arc_order<Traits, Side, Within_slab<Traits, Side>>>;
  using Store = Pool<Entry, Implicit_node<typename Order::Mark>>;
  using Records = std::vector<Record*>;

  // A query compares every curve of a bucket, which only a filter makes cheap.
  static constexpr std::size_t bucket_size = is_straight<Traits> ? 256 : 4;

  explicit Slab_tree(const Traits& traits) noexcept : m_traits(&traits) {}

  void swap(Slab_tree& with) noexcept
  {
    m_pool.swap(with.m_pool);
    m_top.swap(with.m_top);
    std::swap(m_insertions, with.m_insertions);
    std::swap(m_traits, with.m_traits);
  }

  const Traits& traits() const { return *m_traits; }
  Adaptor curves() const { return Adaptor(*m_traits); }
  const Node* top() const { return m_top.get(); }
  const Store& pool() const { return m_pool; }
  auto cursor(const Node& slab) const { return Primary_cursor<Store>::vertex(m_pool, slab.root); }

  Order order([[maybe_unused]] const Walls<Point>& wall) const
  {
    if constexpr (Curves::has_supports)
      return Order(*m_traits);
    else
      return Order(*m_traits, {wall});
  }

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
      for_each_slab(*m_top, within, visit);
  }

  // Calls visit(child, what is left to ask of the interval) for such children of a slab.
  template <class Visit>
  void for_each_child(const Node& slab, const Walls<Point>& within, const Visit& visit) const
  {
    if (slab.split == nullptr)
      return;
    const auto [from, to] = within;
    const Comparison_result start = from == nullptr ? SMALLER : compare_x(*from, *slab.split->x);
    const Comparison_result stop =
        to == nullptr ? LARGER : (to == from ? start : compare_x(*to, *slab.split->x));
    if (start != LARGER)
      visit(slab.split->child[LEFT], Walls<Point>{from, stop == LARGER ? nullptr : to});
    if (stop != SMALLER)
      visit(slab.split->child[RIGHT], Walls<Point>{start == SMALLER ? nullptr : from, to});
  }

  // Adds records and takes one out, if `removed` is not null. Calls last_step() before it is final.
  template <class Last_step>
  void change(const Records& added, const Record* removed, const Last_step& last_step)
  {
    Drafts drafts = make_room(added);
    Update edit(m_pool);
    if (removed != nullptr)
      unlink(*removed, edit);
    if (!drafts.empty())
      place(*m_top, drafts, edit);
    last_step();
    if (removed != nullptr)
      leave_buckets(*removed);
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
    std::size_t linked = 0;
    std::size_t listed = 0;
    for_each_slab({}, [&](const Node& slab) {
      valid = valid && is_valid_tree(order(slab.wall), m_pool, slab.root) &&
              slab.bucket.size() <= bucket_size;
      for_each_curve(m_pool, slab.root, [&](Index /*i*/) { ++linked; });
      listed += slab.bucket.size();
    });
    std::size_t expected = 0;
    if (m_top != nullptr) {
      Drafts drafts = drafts_of(records);
      distribute(*m_top, parts_in(*m_top, drafts), [&](const Node& slab, const Parts& parts) {
        for (const Part& part : parts)
          valid = valid && holds(slab, part);
        expected += parts.size();
      });
    }
    return valid && linked + listed == expected && linked == m_pool.size();
  }

private:
  using Update = Edit<Store, true>;
  using Placement = typename Record::Placement;
  using Split = typename Node::Split;
  using Keys = boost::container::small_vector<std::shared_ptr<const Point>, 2>;

  // The placements that a record will have if the update succeeds. The first `kept` are old.
  struct Draft
  {
    Entry entry;
    Window<Point> end;
    std::vector<Placement> placements{};
    std::size_t kept = 0;
  };
  using Drafts = std::vector<Draft>;

  // A curve that overlaps some slab, and which of its walls it reaches.
  struct Part
  {
    bool spans() const { return reaches[LEFT] && reaches[RIGHT]; }

    Draft* draft;
    std::array<bool, 2> reaches;
  };
  using Parts = boost::container::small_vector<Part, 1>;

  Comparison_result compare_x(const Point& p, const Point& q) const
  {
    return curves().compare_x(p, q);
  }

  template <class Visit>
  void for_each_slab(const Node& slab, const Walls<Point>& within, const Visit& visit) const
  {
    visit(slab);
    for_each_child(slab, within, [&](const Node& child, const Walls<Point>& rest) {
      for_each_slab(child, rest, visit);
    });
  }

  Draft draft_of(const Entry& entry) const { return {entry, curves().ends(entry.curve())}; }

  Drafts drafts_of(const Records& records) const
  {
    Drafts drafts;
    drafts.reserve(records.size());
    for (Record* record : records)
      drafts.push_back(draft_of(Entry(record)));
    return drafts;
  }

  static auto find_in(const Node& slab, const Record* record)
  {
    return std::find_if(slab.bucket.begin(), slab.bucket.end(),
                        [&](const auto& listed) { return listed.entry.record == record; });
  }

  bool holds(const Node& slab, const Part& part) const
  {
    const Record* record = part.draft->entry.record;
    return std::any_of(record->placements.begin(), record->placements.end(),
                       [&](const Placement& at) {
                         if (at.slab != &slab || part.spans() == (at.entry == none))
                           return false;
                         return part.spans() ? m_pool.item(at.entry).record == record &&
                                                   Avl(m_pool).is_under(at.entry, slab.root)
                                             : find_in(slab, record) != slab.bucket.end();
                       });
  }

  void unlink(const Record& record, Update& edit)
  {
    for (const Placement& at : record.placements)
      if (at.entry != none)
        m_pool.prefetch(at.entry);
    for (const auto [slab, entry] : record.placements) {
      if (entry != none) {
        const Order slab_order = order(slab->wall);
        Implicit_layout(slab_order, edit, slab->root).remove(entry);
        edit.retire(entry);
      }
    }
  }

  static void leave_buckets(const Record& record) noexcept
  {
    for (const auto [slab, entry] : record.placements) {
      if (entry == none) {
        slab->bucket.begin()[find_in(*slab, &record) - slab->bucket.cbegin()] = slab->bucket.back();
        slab->bucket.pop_back();
      }
    }
  }

  // The buckets have their room already.
  static void commit(Drafts& drafts, Update& edit) noexcept
  {
    for (Draft& draft : drafts) {
      for (std::size_t k = draft.kept; k < draft.placements.size(); ++k)
        if (const auto [slab, entry] = draft.placements[k]; entry == none)
          slab->bucket.push_back({draft.entry, bounds_of<Traits>(walls(draft.end))});
      draft.entry.record->placements.swap(draft.placements);
    }
    edit.commit();
  }

  Parts parts_in(const Node& slab, Drafts& drafts) const
  {
    Parts parts;
    for (Draft& draft : drafts) {
      const auto reaches = [&](Direction d) {
        return draft.end[d] == nullptr ||
               (slab.wall[d] != nullptr &&
                compare_x(*draft.end[d], *slab.wall[d]) != towards(other(d)));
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
          keys.push_back(part.draft->end[d]);
  }

  // Calls take(slab, parts) with the curves that stay in a slab: those for which it is the highest
  // that they span, and in a leaf all. The slabs below come first.
  template <class Take>
  void distribute(Node& slab, const Parts& parts, const Take& take) const
  {
    Parts own;
    std::array<Parts, 2> below;
    for (const Part& part : parts) {
      if (part.spans() || slab.split == nullptr) {
        own.push_back(part);
        continue;
      }
      const auto position = [&](Direction d) {
        return part.reaches[d] ? towards(d) : compare_x(*part.draft->end[d], *slab.split->x);
      };
      const Comparison_result start = position(LEFT);
      const Comparison_result stop = start == SMALLER ? position(RIGHT) : LARGER;
      if (start == SMALLER)
        below[LEFT].push_back({part.draft, {part.reaches[LEFT], stop != SMALLER}});
      if (stop == LARGER)
        below[RIGHT].push_back({part.draft, {start != LARGER, part.reaches[RIGHT]}});
    }
    for (const Direction d : {LEFT, RIGHT})
      if (!below[d].empty())
        distribute(slab.split->child[d], below[d], take);
    take(slab, own);
  }

  static void lower_floor(Node& slab, const Parts& parts)
  {
    const Bounds own = bounds_of<Traits>(slab.wall);
    for (const Part& part : parts) {
      const Bounds range =
          part.spans() ? own : common(own, bounds_of<Traits>(walls(part.draft->end)));
      slab.floor = std::min(slab.floor, heights_over<Side>(part.draft->entry, range).low);
    }
    if (slab.split != nullptr)
      slab.floor =
          std::min({slab.floor, slab.split->child[LEFT].floor, slab.split->child[RIGHT].floor});
  }

  void place(Node& top, Drafts& drafts, Update& edit)
  {
    struct Arrival
    {
      Node* slab;
      Draft* draft;
      bool spans;
    };
    boost::container::small_vector<Arrival, 32> arrivals;
    std::vector<Draft*> spanning;
    distribute(top, parts_in(top, drafts), [&](Node& slab, const Parts& parts) {
      lower_floor(slab, parts);
      const auto listed = static_cast<std::size_t>(std::count_if(
          parts.begin(), parts.end(), [](const Part& part) { return !part.spans(); }));
      if (slab.bucket.size() + listed > slab.bucket.capacity())
        slab.bucket.reserve(slab.bucket.size() + slab.bucket.size() / 4 + listed);
      const bool is_crowd = parts.size() > listed + 1;
      for (const Part& part : parts) {
        if (is_crowd && part.spans())
          spanning.push_back(part.draft);
        else
          arrivals.push_back({&slab, part.draft, part.spans()});
      }
      if (is_crowd)
        link_all(slab, std::exchange(spanning, {}), edit);
    });
    if (drafts.size() == 1)
      drafts.front().placements.reserve(drafts.front().kept + arrivals.size());
    for (const auto [slab, draft, spans] : arrivals) {
      draft->placements.push_back({slab, spans ? edit.create(Entry(draft->entry)) : none});
      if (spans) {
        const Order slab_order = order(slab->wall);
        Implicit_layout(slab_order, edit, slab->root).insert(draft->placements.back().entry);
      }
    }
    for (Draft& draft : drafts)
      draft.placements.shrink_to_fit();
  }

  void link_all(Node& slab, const std::vector<Draft*>& drafts, Update& edit)
  {
    const auto entry_of = [](const Draft* draft) { return draft->entry; };
    const std::vector<Index> entries = bulk_load<Implicit_layout<Order, Update>>(
        order(slab.wall), edit, slab.root, items_of<Entry>(drafts.begin(), drafts.end(), entry_of));
    for (std::size_t k = 0; k < drafts.size(); ++k)
      drafts[k]->placements.push_back({&slab, entries[k]});
  }

  // Makes room for the records' ends. The set of curves stays the same, so nothing is undone.
  Drafts make_room(const Records& records)
  {
    Drafts drafts = drafts_of(records);
    if (drafts.empty())
      return drafts;
    if (m_top == nullptr)
      m_top = std::make_unique<Node>();
    m_insertions += records.size();
    Keys keys;
    append_inner_ends(parts_in(*m_top, drafts), keys);
    add_keys(*m_top, std::move(keys));
    return drafts;
  }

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
      if (const Comparison_result position = compare_x(*key, *split.x); position != EQUAL)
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

  // Splits at the given key, and below that at medians. Equal keys all count, and stop at a split, so
  // each side of a median gets at most half.
  template <class Iterator>
  void split_at(Node& slab, Iterator first, Iterator key, Iterator last) const
  {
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
    return [this](const auto& p, const auto& q) { return compare_x(*p, *q) == SMALLER; };
  }

  // Retires the entries of the curves that end inside `slab`, and returns their records, oldest
  // first, without those placements.
  Drafts withdraw(const Node& slab, Update& edit) const
  {
    struct Stay
    {
      std::uint64_t age;
      const Entry* entry;
      const Node* slab;
    };
    std::vector<Stay> stays;
    for_each_slab(slab, {}, [&](const Node& below) {
      for (const auto& listed : below.bucket)
        stays.push_back({listed.entry.record->age, &listed.entry, &below});
      for_each_curve(m_pool, &below == &slab ? none : below.root, [&](Index i) {
        stays.push_back({m_pool.item(i).record->age, &m_pool.item(i), &below});
        edit.retire(i);
      });
    });
    std::sort(stays.begin(), stays.end(),
              [](const Stay& a, const Stay& b) { return a.age < b.age; });
    Drafts drafts;
    for (auto first = stays.begin(), last = first; first != stays.end(); first = last) {
      last = std::find_if(first, stays.end(),
                          [&](const Stay& next) { return next.age != first->age; });
      Draft& draft = drafts.emplace_back(draft_of(*first->entry));
      const auto& placements = first->entry->record->placements;
      draft.placements.reserve(placements.size() + 4);
      for (const Placement& at : placements)
        if (std::none_of(first, last, [&](const Stay& stay) { return stay.slab == at.slab; }))
          draft.placements.push_back(at);
      draft.kept = draft.placements.size();
    }
    return drafts;
  }

  // The slab's own tree stays. It is split at least once, so no curve is placed in `fresh` itself.
  void rebuild_below(Node& slab, Keys keys, const Point& newest)
  {
    Node fresh{none, slab.wall};
    Update edit(m_pool);
    Drafts drafts = withdraw(slab, edit);
    append_inner_ends(parts_in(fresh, drafts), keys);
    std::sort(keys.begin(), keys.end(), is_left_of());
    const auto rank =
        std::lower_bound(keys.begin(), keys.end(), &newest, is_left_of()) - keys.begin();
    split_at(fresh, keys.begin(),
             keys.begin() + first_split(keys.end() - keys.begin(), rank, slab.split == nullptr),
             keys.end());
    place(fresh, drafts, edit);
    slab.split.swap(fresh.split);
    slab.bucket.swap(fresh.bucket);
    commit(drafts, edit);
  }

  Store m_pool;
  std::unique_ptr<Node> m_top;
  std::size_t m_insertions = 0;
  const Traits* m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_TREE_H
