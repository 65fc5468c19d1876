// SPDX-License-Identifier: GPL-3.0-or-later

// The curves and handles of an envelope class for any x-ranges.
//
// Each curve is copied once, into a record. A handle refers to a holder at a fixed address, which owns
// the record and outlasts it when the curve is replaced. The holders are chained in the order in which
// they were made, and exactly their records are filed in the `Structure`. An update that throws
// changes nothing.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_SET_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_SET_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Edit.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Traits_holder.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// The `Structure` provides
//   Traits, Side, Record, Structure(traits), moves that do not throw, clear(), is_valid(records)
//   change(added, removed, after, last_step)
// A change happens whole or not at all, and calls last_step() before it is final. after.size is the
// number of records that it leaves, and after.records() lists them. All lists have the oldest first.
template <class Structure>
class Record_set : public Traits_holder<typename Structure::Traits>
{
public:
  using Traits = typename Structure::Traits;
  using Side = typename Structure::Side;
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Point = typename Adaptor::Point;
  using Curve = typename Traits::X_monotone_curve_2;
  using Record = typename Structure::Record;
  using Records = std::vector<Record*>;
  using Holder = typename Record::Holder;
  using Curve_handle = Handle<Holder>;

  struct Links
  {
    std::array<Index, 2> neighbour{none, none};
    Index parent = none; // this and the stamp are the pool's
    std::uint16_t stamp = 0;
  };
  using Holders = Pool<Holder, Links>;

  // The position of a Curve_iterator. The default is the end.
  struct Position
  {
    Curve_handle handle() const { return holders->item(at).record->handle; }
    void advance() { at = holders->read(at).neighbour[RIGHT]; }
    bool operator==(const Position& p) const { return at == p.at; }

    const Holders* holders = nullptr;
    Index at = none;
  };

  explicit Record_set(const Traits_holder<Traits>& held) noexcept
      : Traits_holder<Traits>(held), m_structure(held.traits())
  {
  }

  Record_set(const Record_set& source) : Record_set(source.holder())
  {
    Records added;
    added.reserve(source.size());
    source.for_each_record(
        [&](const Record* record) { added.push_back(hold(record->curve, record->age, ++m_age)); });
    m_age = source.m_age;
    Records by_age = added;
    sort_distinct(by_age);
    change(by_age, nullptr, [] {});
    chain(added);
  }

  Record_set(Record_set&&) noexcept = default;
  Record_set& operator=(Record_set&&) noexcept = default;
  ~Record_set() = default;

  using Traits_holder<Traits>::traits;
  Adaptor adaptor() const { return Adaptor(traits()); }
  const Structure& structure() const { return m_structure; }
  std::size_t size() const { return m_size; }
  Position first() const { return {&m_holders, m_ends[LEFT]}; }

  static Curve_handle handle(const Record* record)
  {
    return record == nullptr ? nullptr : record->handle;
  }

  // Oldest first.
  Records records() const { return After{*this, {}, nullptr, size()}.records(); }

  Record& record(const Curve_handle& h) const
  {
    CGAL_precondition_msg(m_holders.holds(slot(h)) && m_holders.item(slot(h)).record->handle == h,
                          "the handle is null, removed, or from another container");
    return *Handles::holder(h).record;
  }

  template <class Input_iterator, class Report>
  void insert(Input_iterator first, Input_iterator last, const Report& report)
  {
    Records added;
    Undo_guard guard([&] {
      for (const Record* record : added)
        if (record != nullptr)
          m_holders.destroy(slot(record->handle));
    });
    for (; first != last; ++first) {
      const Curve& curve = *first;
      ++m_age;
      Record*& entry = added.emplace_back(nullptr);
      entry = hold(curve, m_age, m_age);
    }
    change(added, nullptr, [&] {
      for (const Record* record : added)
        report(record->handle);
    });
    guard.dismiss();
    chain(added);
  }

  Curve_handle insert(const Curve& curve)
  {
    Curve_handle h;
    insert(std::addressof(curve), std::addressof(curve) + 1,
           [&](const Curve_handle& made) { h = made; });
    return h;
  }

  void remove(const Curve_handle& h)
  {
    Record& old = record(h);
    const auto [before, after] = m_holders.read(slot(h)).neighbour;
    for (const Index i : {before, after})
      if (i != none)
        m_holders.prefetch(i);
    change({}, &old, [] {});
    join(before, after);
    --m_size;
    m_holders.destroy(slot(h));
  }

  void replace(const Curve_handle& h, const Curve& curve)
  {
    Record& old = record(h);
    auto fresh = std::make_unique<Record>(adaptor(), curve, ++m_age);
    fresh->handle = h;
    change({fresh.get()}, &old, [] {});
    m_holders.item(slot(h)).record = std::move(fresh);
  }

  void clear() noexcept
  {
    m_structure.clear();
    m_holders.clear();
    join(none, none);
    m_size = 0;
  }

private:
  struct After
  {
    Records records() const
    {
      Records all;
      all.reserve(size);
      set.for_each_record([&](Record* record) {
        if (record != removed)
          all.push_back(record);
      });
      all.insert(all.end(), added.begin(), added.end());
      sort_distinct(all);
      return all;
    }

    const Record_set& set;
    const Records& added;
    const Record* removed;
    std::size_t size;
  };

  // A handle's key is a serial number, which tells it from earlier handles of its slot, and the slot.
  static Index slot(const Curve_handle& h) { return static_cast<Index>(Handles::key(h)); }

  // Makes a record with a holder that is not chained yet.
  Record* hold(const Curve& curve, std::uint64_t age, std::uint64_t serial)
  {
    const Index i = m_holders.create(Holder{std::make_unique<Record>(adaptor(), curve, age)});
    const Holder& holder = m_holders.item(i);
    holder.record->handle = Handles::make(holder, serial << 32 | i);
    return holder.record.get();
  }

  void join(Index before, Index after) noexcept
  {
    (before == none ? m_ends[LEFT] : m_holders.write(before).neighbour[RIGHT]) = after;
    (after == none ? m_ends[RIGHT] : m_holders.write(after).neighbour[LEFT]) = before;
  }

  void chain(const Records& added) noexcept
  {
    for (const Record* record : added) {
      join(m_ends[RIGHT], slot(record->handle));
      join(slot(record->handle), none);
    }
    m_size += added.size();
  }

  template <class Visit>
  void for_each_record(const Visit& visit) const
  {
    for (Position p = first(); p.at != none; p.advance())
      visit(m_holders.item(p.at).record.get());
  }

  template <class Last_step>
  void change(const Records& added, Record* removed, const Last_step& last_step)
  {
    adaptor().calls().tend_cache(m_cache_size);
    const After after{*this, added, removed, size() + added.size() - (removed == nullptr ? 0 : 1)};
    m_structure.change(added, removed, after, last_step);
  }

  Holders m_holders;
  std::array<Index, 2> m_ends{none, none}; // of the chain
  std::size_t m_size = 0;                  // of the chain
  Structure m_structure;                   // it refers to the records, and so is destroyed first
  std::uint64_t m_age = 0;
  std::size_t m_cache_size = 0;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_SET_H
