// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_SET_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_SET_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Traits_holder.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <map>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// The curves and handles of an envelope class for any x-ranges. It owns the records, and files them
// in a `Structure`, which provides
//   Traits, Side, Record, Structure(traits), swap(structure), is_valid(records)
//   change(added, removed, after, last_step)
// A change happens whole or not at all, and calls last_step() before it is final. after.size is the
// number of records that it leaves, and after.records() lists them.
template <class Structure>
class Record_set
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
  // A handle's key is the age of its first record.
  using Holders = std::map<std::uint64_t, Holder>;

  // The position of a Curve_iterator. The default is the end.
  struct Position
  {
    Curve_handle handle() const { return at->second.record->handle; }
    void advance()
    {
      *this = std::next(at) == holders->end() ? Position() : Position{holders, std::next(at)};
    }
    bool operator==(const Position& p) const
    {
      return holders == p.holders && (holders == nullptr || at == p.at);
    }
    const Holders* holders = nullptr;
    typename Holders::const_iterator at{};
  };

  explicit Record_set(const Traits_holder<Traits>& traits) noexcept
      : m_traits(traits), m_structure(*traits)
  {
  }

  Record_set(const Record_set& source) : Record_set(source.m_traits)
  {
    Holders added;
    for (const auto& [key, holder] : source.m_holders)
      hold(added, key, std::make_unique<Record>(adaptor(), holder.curve(), holder.record->age));
    m_age = source.m_age;
    adopt(added, [] {});
  }

  Record_set& operator=(const Record_set&) = delete;
  ~Record_set() = default;

  void swap(Record_set& with) noexcept
  {
    std::swap(m_traits, with.m_traits);
    m_holders.swap(with.m_holders);
    m_structure.swap(with.m_structure);
    std::swap(m_age, with.m_age);
    std::swap(m_cache_size, with.m_cache_size);
  }

  const Traits_holder<Traits>& holder() const { return m_traits; }
  const Traits& traits() const { return *m_traits; }
  Adaptor adaptor() const { return Adaptor(traits()); }
  const Structure& structure() const { return m_structure; }
  std::size_t size() const { return m_holders.size(); }
  Position first() const
  {
    return m_holders.empty() ? Position() : Position{&m_holders, m_holders.begin()};
  }

  // Oldest first.
  Records records() const { return by_age(records_of(m_holders)); }

  Record& record(const Curve_handle& h) const
  {
    CGAL_precondition_msg(m_holders.count(Handles::key(h)) == 1 &&
                              m_holders.at(Handles::key(h)).record->handle == h,
                          "the handle is null, removed, or from another container");
    return *Handles::holder(h).record;
  }

  template <class Input_iterator, class Report>
  void insert(Input_iterator first, Input_iterator last, const Report& report)
  {
    Holders added;
    for (; first != last; ++first) {
      const Curve& curve = *first;
      ++m_age;
      hold(added, m_age, std::make_unique<Record>(adaptor(), curve, m_age));
    }
    adopt(added, [&] {
      for (const auto& next : added)
        report(next.second.record->handle);
    });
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
    change({}, &record(h), [] {});
    m_holders.erase(Handles::holder(h).place);
  }

  void replace(const Curve_handle& h, const Curve& curve)
  {
    Record& old = record(h);
    auto fresh = std::make_unique<Record>(adaptor(), curve, ++m_age);
    fresh->handle = h;
    change({fresh.get()}, &old, [] {});
    Handles::holder(h).place->second.record = std::move(fresh);
  }

  void clear() noexcept
  {
    m_structure.clear();
    m_holders.clear();
  }

private:
  struct After
  {
    Records records() const
    {
      Records all = records_of(set.m_holders);
      all.erase(std::remove(all.begin(), all.end(), removed), all.end());
      all.insert(all.end(), added.begin(), added.end());
      return by_age(std::move(all));
    }

    const Record_set& set;
    const Records& added;
    const Record* removed;
    std::size_t size;
  };

  static void hold(Holders& holders, std::uint64_t key, std::unique_ptr<Record> record)
  {
    Holder& holder = holders.emplace_hint(holders.end(), key, Holder{std::move(record)})->second;
    holder.record->handle = Handles::make(holder, key);
  }

  static Records records_of(const Holders& holders)
  {
    Records records;
    records.reserve(holders.size());
    for (const auto& next : holders)
      records.push_back(next.second.record.get());
    return records;
  }

  static Records by_age(Records records)
  {
    const auto is_older = [](const Record* a, const Record* b) { return a->age < b->age; };
    if (!std::is_sorted(records.begin(), records.end(), is_older))
      std::sort(records.begin(), records.end(), is_older);
    return records;
  }

  template <class Last_step>
  void adopt(Holders& added, const Last_step& last_step)
  {
    change(by_age(records_of(added)), nullptr, last_step);
    while (!added.empty()) {
      const auto place = m_holders.insert(m_holders.end(), added.extract(added.begin()));
      place->second.place = place;
    }
  }

  template <class Last_step>
  void change(const Records& added, Record* removed, const Last_step& last_step)
  {
    adaptor().calls().tend_cache(m_cache_size);
    const After after{*this, added, removed, size() + added.size() - (removed == nullptr ? 0 : 1)};
    m_structure.change(added, removed, after, last_step);
  }

  Traits_holder<Traits> m_traits;
  Holders m_holders;
  Structure m_structure; // it refers to the records, and so goes first
  std::uint64_t m_age = 0;
  std::size_t m_cache_size = 0;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_SET_H
