// SPDX-License-Identifier: GPL-3.0-or-later

// One update of the curves in the slabs of a segment tree: it takes curves out of the slabs' envelope
// trees and buckets, and puts others in. Every step that can throw comes before commit(), and is
// undone if commit() is never called. Buckets and records are written only by steps that cannot throw.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_UPDATE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_UPDATE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Slab_router.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/implicit/Implicit_layout.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/bulk_load.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits>
auto find_in_bucket(const Slab<Traits>& slab, const Segment_record<Traits>* record)
{
  return std::find_if(slab.bucket.begin(), slab.bucket.end(),
                      [&](const auto& listed) { return listed.entry.record == record; });
}

template <class Traits, class Side>
class Slab_update
{
  using Router = Slab_router<Traits, Side>;
  using Order = typename Router::Order;
  using Store = typename Router::Store;
  using Node = Slab<Traits>;
  using Entry = Slab_entry<Traits>;
  using Record = Segment_record<Traits>;
  using Placement = typename Record::Placement;
  using Draft = typename Router::Draft;
  using Drafts = typename Router::Drafts;
  using Part = typename Router::Part;
  using Parts = typename Router::Parts;

public:
  Slab_update(const Traits& traits, Store& pool) : m_router(traits), m_pool(pool), m_edit(pool) {}

  // Takes a curve out of the envelope trees. leave_buckets() completes its removal.
  void unlink(const Record& record)
  {
    for (const Placement& at : record.placements)
      if (at.entry != none)
        m_pool.prefetch(at.entry);
    for (const auto [slab, entry] : record.placements) {
      CGAL_assertion(entry == none ? find_in_bucket(*slab, &record) != slab->bucket.end()
                                   : m_pool.item(entry).record == &record);
      if (entry != none) {
        const Order slab_order = m_router.order(slab->wall);
        Implicit_layout(slab_order, m_edit, slab->root).remove(entry);
        m_edit.retire(entry);
      }
    }
  }

  // Gives up all that is stored below `slab` and in its bucket, which is the curves that end inside
  // it. Returns those curves, oldest first, with the placements that they have elsewhere.
  Drafts withdraw(const Node& slab)
  {
    struct Stay
    {
      std::uint64_t age;
      const Entry* entry;
      const Node* slab;
    };
    std::vector<Stay> stays;
    m_router.for_each_slab(slab, {}, [&](const Node& below) {
      for (const auto& listed : below.bucket)
        stays.push_back({listed.entry.record->age, &listed.entry, &below});
      for_each_curve(m_pool, &below == &slab ? none : below.root, [&](Index i) {
        stays.push_back({m_pool.item(i).record->age, &m_pool.item(i), &below});
        m_edit.retire(i);
      });
    });
    std::sort(stays.begin(), stays.end(),
              [](const Stay& a, const Stay& b) { return a.age < b.age; });
    Drafts drafts;
    for (auto first = stays.begin(), last = first; first != stays.end(); first = last) {
      last = std::find_if(first, stays.end(),
                          [&](const Stay& next) { return next.age != first->age; });
      Draft& draft = drafts.emplace_back(m_router.draft_of(*first->entry));
      const auto& placements = first->entry->record->placements;
      draft.placements.reserve(placements.size() + 4);
      for (const Placement& at : placements)
        if (std::none_of(first, last, [&](const Stay& stay) { return stay.slab == at.slab; }))
          draft.placements.push_back(at);
      draft.kept = draft.placements.size();
    }
    return drafts;
  }

  // Puts curves that overlap `top` into the slabs in which they belong. A slab that several of them
  // span takes them all at once. For a bucket, this only reserves the room.
  void place(Node& top, Drafts& drafts)
  {
    struct Arrival
    {
      Node* slab;
      Draft* draft;
      bool spans;
    };
    boost::container::small_vector<Arrival, 32> arrivals;
    std::vector<Draft*> spanning;
    m_router.distribute(top, m_router.parts_in(top, drafts), [&](Node& slab, const Parts& parts) {
      // A floor that is too low is still a bound, so this is never undone.
      slab.floor = (std::min)(slab.floor, Router::floor_of(slab, parts));
      const auto listed = static_cast<std::size_t>(std::count_if(
          parts.begin(), parts.end(), [](const Part& part) { return !part.spans(); }));
      CGAL_assertion(listed == 0 || slab.split == nullptr);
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
        link_all(slab, std::exchange(spanning, {}));
    });
    if (drafts.size() == 1)
      drafts.front().placements.reserve(drafts.front().kept + arrivals.size());
    for (const auto [slab, draft, spans] : arrivals) {
      draft->placements.push_back({slab, spans ? m_edit.create(Entry(draft->entry)) : none});
      if (spans) {
        const Order slab_order = m_router.order(slab->wall);
        Implicit_layout(slab_order, m_edit, slab->root).insert(draft->placements.back().entry);
      }
    }
    for (Draft& draft : drafts)
      draft.placements.shrink_to_fit();
  }

  static void leave_buckets(const Record& record) noexcept
  {
    for (const auto [slab, entry] : record.placements) {
      if (entry == none) {
        const auto listed = find_in_bucket(*slab, &record);
        slab->bucket.begin()[listed - slab->bucket.cbegin()] = slab->bucket.back();
        slab->bucket.pop_back();
      }
    }
  }

  // Makes the update final, given the drafts that place() has filled in.
  void commit(Drafts& drafts) noexcept
  {
    for (Draft& draft : drafts) {
      for (std::size_t k = draft.kept; k < draft.placements.size(); ++k)
        if (const auto [slab, entry] = draft.placements[k]; entry == none)
          slab->bucket.push_back({draft.entry, bounds_of<Traits>(walls(draft.end))});
      draft.entry.record->placements.swap(draft.placements);
    }
    m_edit.commit();
  }

private:
  using Tree_edit = Edit<Store, true>;

  void link_all(Node& slab, const std::vector<Draft*>& drafts)
  {
    const auto entry_of = [](const Draft* draft) { return draft->entry; };
    const std::vector<Index> entries = bulk_load<Implicit_layout<Order, Tree_edit>>(
        m_router.order(slab.wall), m_edit, slab.root,
        items_of<Entry>(drafts.begin(), drafts.end(), entry_of));
    for (std::size_t k = 0; k < drafts.size(); ++k)
      drafts[k]->placements.push_back({&slab, entries[k]});
  }

  Router m_router;
  Store& m_pool;
  Tree_edit m_edit;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_UPDATE_H
