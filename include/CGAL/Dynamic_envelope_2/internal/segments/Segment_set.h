// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SEGMENT_SET_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SEGMENT_SET_H

#include <CGAL/Dynamic_envelope_2/internal/segments/Slab_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/ownership.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// The state and the updates of a Dynamic_pseudo_segment_envelope_2. It owns the records, and files
// each in the segment tree or, if it is vertical, in a sorted set.
template <class Traits_, class Side_>
class Segment_set
{
public:
  using Traits = Traits_;
  using Side = Side_;
  using Point = typename Traits::Point_2;
  using Curve = typename Traits::X_monotone_curve_2;
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Slabs = Slab_tree<Traits, Side>;
  using Record = Segment_record<Traits>;
  using Holder = typename Record::Holder;
  using Curve_handle = Handle<Holder>;
  // A handle's key is the age of its first record.
  using Holders = std::map<std::uint64_t, Holder>;

  // By x, and then the best tip first. A point stands for its x.
  struct Vertical_order
  {
    using is_transparent = void;
    bool operator()(const Point& p, const Record* r) const
    {
      return curves.compare_x(p, *r->tip) == SMALLER;
    }
    bool operator()(const Record* r, const Point& p) const
    {
      return curves.compare_x(*r->tip, p) == SMALLER;
    }
    bool operator()(const Record* a, const Record* b) const
    {
      Comparison_result result = curves.compare_x(*a->tip, *b->tip);
      if (result == EQUAL)
        result = curves.compare_heights(*a->tip, *b->tip);
      return result == EQUAL ? a->age < b->age : result == SMALLER;
    }
    Adaptor curves;
  };
  using Verticals = std::set<const Record*, Vertical_order>;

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

  explicit Segment_set(const Traits_holder<Traits>& traits) noexcept
      : m_traits(traits), m_slabs(*traits), m_verticals(Vertical_order{Adaptor(*traits)})
  {
  }

  Segment_set(const Segment_set& source) : Segment_set(source.m_traits)
  {
    for (const auto& [key, holder] : source.m_holders)
      hold(m_holders, key, admit(holder.curve(), holder.record->age));
    m_age = source.m_age;
    change(records_of(m_holders), nullptr, [] {});
  }

  Segment_set(Segment_set&& source) noexcept : Segment_set(source.m_traits) { swap(source); }
  ~Segment_set() = default;

  Segment_set& operator=(Segment_set source) noexcept
  {
    swap(source);
    return *this;
  }

  void swap(Segment_set& with) noexcept
  {
    std::swap(m_traits, with.m_traits);
    m_holders.swap(with.m_holders);
    m_slabs.swap(with.m_slabs);
    m_verticals.swap(with.m_verticals);
    std::swap(m_age, with.m_age);
  }

  const Traits& traits() const { return *m_traits; }
  Adaptor adaptor() const { return Adaptor(traits()); }
  const Slabs& slabs() const { return m_slabs; }
  const Verticals& verticals() const { return m_verticals; }
  std::size_t size() const { return m_holders.size(); }
  Position first() const
  {
    return m_holders.empty() ? Position() : Position{&m_holders, m_holders.begin()};
  }

  const Record& record(const Curve_handle& h) const
  {
    const auto found = m_holders.find(Handles::key(h));
    CGAL_precondition_msg(found != m_holders.end() && found->second.record->handle == h,
                          "the handle is null, removed, or from another container");
    return *found->second.record;
  }

  // Calls report(handle) for each curve, in input order.
  template <class Input_iterator, class Report>
  void insert(Input_iterator first, Input_iterator last, const Report& report)
  {
    Holders added;
    for (; first != last; ++first) {
      const std::uint64_t age = ++m_age;
      hold(added, age, admit(*first, age));
    }
    change(records_of(added), nullptr, [&] {
      for (const auto& next : added)
        report(next.second.record->handle);
    });
    m_holders.merge(added);
  }

  void remove(const Curve_handle& h)
  {
    change({}, &record(h), [] {});
    m_holders.erase(Handles::key(h));
    if (m_holders.empty())
      clear();
  }

  void replace(const Curve_handle& h, const Curve& curve)
  {
    const Record& old = record(h);
    std::unique_ptr<Record> fresh = admit(curve, ++m_age);
    fresh->handle = h;
    change({fresh.get()}, &old, [] {});
    m_holders.find(Handles::key(h))->second.record = std::move(fresh);
  }

  void clear() noexcept
  {
    Slabs(traits()).swap(m_slabs);
    m_verticals.clear();
    m_holders.clear();
  }

  bool is_valid() const
  {
    const Records graphs = graphs_among(records_of(m_holders), nullptr);
    return graphs.size() + m_verticals.size() == size() && m_slabs.is_valid(graphs) &&
           std::is_sorted(m_verticals.begin(), m_verticals.end(), m_verticals.key_comp());
  }

private:
  using Records = typename Slabs::Records;

  std::unique_ptr<Record> admit(const Curve& curve, std::uint64_t age) const
  {
    const Adaptor curves = adaptor();
    std::unique_ptr<Record> record(
        new Record{Family<Traits>::sketch(curve), curve, {}, nullptr, age, {}, {}});
    if (curves.is_vertical(curve)) {
      record->tip = curves.tip(curve);
    } else {
      curves.check_graph(curve);
      record->end = {curves.endpoint(curve, LEFT), curves.endpoint(curve, RIGHT)};
    }
    return record;
  }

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

  static Records graphs_among(Records records, const Record* except)
  {
    const auto is_left_out = [&](const Record* record) {
      return record->tip != nullptr || record == except;
    };
    records.erase(std::remove_if(records.begin(), records.end(), is_left_out), records.end());
    return records;
  }

  template <class Last_step>
  void change(const Records& added, const Record* removed, const Last_step& last_step)
  {
    const auto old = removed != nullptr && removed->tip != nullptr ? m_verticals.find(removed)
                                                                   : m_verticals.end();
    std::vector<typename Verticals::const_iterator> filed;
    Undo_guard guard([&] {
      for (const auto vertical : filed)
        m_verticals.erase(vertical);
    });
    for (const Record* record : added) {
      if (record->tip != nullptr) {
        filed.reserve(added.size());
        filed.push_back(m_verticals.insert(record).first);
      }
    }
    if (m_slabs.is_stale(size())) {
      Records all = records_of(m_holders);
      all.insert(all.end(), added.begin(), added.end());
      m_slabs.rebuild(graphs_among(std::move(all), removed), last_step);
    } else {
      m_slabs.change(graphs_among(added, nullptr), removed, last_step);
    }
    guard.dismiss();
    if (old != m_verticals.end())
      m_verticals.erase(old);
  }

  Traits_holder<Traits> m_traits;
  Holders m_holders;
  Slabs m_slabs;
  Verticals m_verticals;
  std::uint64_t m_age = 0;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SEGMENT_SET_H
