// SPDX-License-Identifier: GPL-3.0-or-later

// The search structure of a Dynamic_pseudo_segment_envelope_2. It does not own the curves' records,
// but files each of them in exactly one place: a vertical curve in a set that is sorted by x, and any
// other, called a graph, in a segment tree of envelopes. A query combines the answers of the two. An
// update happens completely or not at all.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SEGMENT_INDEX_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SEGMENT_INDEX_H

#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Listed_edge_finder.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Shortlist.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/slab_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/slab_validity.h>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <set>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits_, class Side_>
class Segment_index
{
public:
  using Traits = Traits_;
  using Side = Side_;
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Point = typename Adaptor::Point;
  using Record = Segment_record<Traits>;
  using Records = std::vector<Record*>;
  using Found = std::vector<const Record*>;

  explicit Segment_index(const Traits& traits) noexcept
      : m_slabs(traits), m_verticals(Vertical_order{&traits})
  {
  }

  const Slab_tree<Traits, Side>& slabs() const { return m_slabs; }

  void clear() noexcept { *this = Segment_index(m_slabs.traits()); }

  template <class After, class Last_step>
  void change(const Records& added, const Record* removed, const After& after,
              const Last_step& last_step)
  {
    const auto old = removed != nullptr && removed->is_vertical() ? m_verticals.find(removed)
                                                                  : m_verticals.end();
    std::vector<typename Verticals::const_iterator> filed;
    Undo_guard guard([&] {
      for (const auto vertical : filed)
        m_verticals.erase(vertical);
    });
    for (const Record* record : added) {
      if (record->is_vertical()) {
        filed.reserve(added.size());
        filed.push_back(m_verticals.insert(record).first);
      }
    }
    CGAL_assertion(removed == nullptr || removed->is_vertical() == (old != m_verticals.end()));
    if (filed.empty())
      change_graphs(added, removed, after, last_step);
    else
      change_graphs(graphs_among(added), removed, after, last_step);
    guard.dismiss();
    if (old != m_verticals.end())
      m_verticals.erase(old);
  }

  bool is_valid(const Records& records) const
  {
    const Records graphs = graphs_among(records);
    bool valid = graphs.size() + m_verticals.size() == records.size() &&
                 are_valid_slabs(m_slabs, graphs) &&
                 std::is_sorted(m_verticals.begin(), m_verticals.end(), m_verticals.key_comp());
    if constexpr (has_shortlist)
      valid = valid && m_shortlist.is_valid(m_slabs, graphs);
    return valid;
  }

  const Record* best(const Point& p) const
  {
    const Record* graph = best_in_slabs(m_slabs, p);
    const auto vertical = m_verticals.lower_bound(p);
    const bool is_beaten =
        vertical != m_verticals.upper_bound(p) &&
        (graph == nullptr || curves().compare_y(*(*vertical)->tip, graph->curve) == SMALLER);
    return is_beaten ? *vertical : graph;
  }

  auto best_in_turn() const
  {
    return [this](const Point& p) { return best(p); };
  }

  Comparison_result compare_at(const Record& a, const Record& b, const Point& p) const
  {
    const auto order = m_slabs.order({});
    return order.compare_y(order.query(p), Slab_entry<Traits>(&a), Slab_entry<Traits>(&b));
  }

  template <class Is_good>
  void collect(const Point& p, const Is_good& is_good, Found& found) const
  {
    collect_in_slabs(m_slabs, p, is_good, found);
    const auto last = m_verticals.upper_bound(p);
    for (auto vertical = m_verticals.lower_bound(p); vertical != last && is_good(**vertical);
         ++vertical)
      found.push_back(*vertical);
  }

  // Appends the k best records at the x of `p`, best first. The first is best(p), and a larger k
  // only makes the list longer.
  template <class Is_better>
  void rank(const Point& p, std::size_t k, const Is_better& is_better, Found& found) const
  {
    const Record* first = k == 0 ? nullptr : best(p);
    if (first == nullptr)
      return;
    Found offers;
    const auto offer = [&](const Record* record) { offers.push_back(record); };
    if (k > 1) {
      offer_best_in_slabs(m_slabs, p, k, is_better, offer);
      auto [vertical, last] = std::pair(m_verticals.lower_bound(p), m_verticals.upper_bound(p));
      for (std::size_t count = 0; count < k && vertical != last; ++count)
        offer(*vertical++);
    }
    // Of equal offers, the earlier one counts as better.
    std::vector<std::size_t> heap(offers.size());
    std::iota(heap.begin(), heap.end(), std::size_t{0});
    const auto is_worse = [&](std::size_t a, std::size_t b) {
      return a <= b ? is_better(*offers[b], *offers[a]) : !is_better(*offers[a], *offers[b]);
    };
    std::make_heap(heap.begin(), heap.end(), is_worse);
    found.push_back(first);
    for (std::set<const Record*> taken{first}; taken.size() < k && !heap.empty(); heap.pop_back()) {
      std::pop_heap(heap.begin(), heap.end(), is_worse);
      if (taken.insert(offers[heap.back()]).second)
        found.push_back(offers[heap.back()]);
    }
  }

  Winner_diagram<Record> diagram(const Window<Point>& window) const
  {
    Found found = candidates(walls(window));
    const auto last =
        window[RIGHT] == nullptr ? m_verticals.end() : m_verticals.upper_bound(*window[RIGHT]);
    for (auto vertical = window[LEFT] == nullptr ? m_verticals.begin()
                                                 : m_verticals.lower_bound(*window[LEFT]);
         vertical != last; vertical = m_verticals.upper_bound(*(*vertical)->tip))
      found.push_back(*vertical);
    return diagram_of(curves(), found);
  }

  auto edges(const Window<Point>& window) const
  {
    return edges_of_diagram(curves(), diagram(window), window);
  }

  Listed_edge_finder<Adaptor, decltype(Record::handle)> finder() const
  {
    return {curves(), edges({})};
  }

  // The kinds of a curve's ends depend on what lies just outside its x-range, so this is the whole line.
  static std::array<Window<Point>, 1> contested(const Record& /*record*/) { return {}; }

  // Most hidden curves are hidden by a few others. So this first tries the curves that are on the
  // envelope at the two ends of what still shows, and computes the envelope only where they fail.
  bool has_edge(const Record& record) const
  {
    constexpr int rounds = 4;
    Found rivals{&record};
    std::vector<Window<Point>> showing;
    for (int round = 0;; ++round, showing.clear()) {
      for_each_stretch(diagram_of(curves(), rivals),
                       [&](const Record& own, const Window<Point>& end) {
                         if (&own == &record)
                           showing.push_back(end);
                       });
      if (showing.empty() || round == rounds)
        break;
      for (const auto& end : {showing.front()[LEFT], showing.back()[RIGHT]})
        if (const Record* rival = end == nullptr ? nullptr : best(*end))
          rivals.push_back(rival);
    }
    return std::any_of(showing.begin(), showing.end(), [&](const Window<Point>& window) {
      const auto there = edges(window);
      return std::any_of(there.begin(), there.end(),
                         [&](const auto& edge) { return edge.handle() == record.handle; });
    });
  }

private:
  // Straight curves need none: bounds on their heights prune the search better.
  static constexpr bool has_shortlist = !is_straight<Traits>;

  // By x, then by the height of the best point (the tip), then by age. A point stands for its x.
  struct Vertical_order
  {
    using is_transparent = void;
    bool operator()(const Point& p, const Record* r) const
    {
      return Adaptor(*traits).compare_x(p, *r->tip) == SMALLER;
    }
    bool operator()(const Record* r, const Point& p) const
    {
      return Adaptor(*traits).compare_x(*r->tip, p) == SMALLER;
    }
    bool operator()(const Record* a, const Record* b) const
    {
      Comparison_result result = Adaptor(*traits).compare_x(*a->tip, *b->tip);
      if (result == EQUAL)
        result = Adaptor(*traits).compare_heights(*a->tip, *b->tip);
      return result == EQUAL ? a->age < b->age : result == SMALLER;
    }
    const Traits* traits;
  };
  using Verticals = std::set<const Record*, Vertical_order>;

  Adaptor curves() const { return m_slabs.curves(); }

  static Records graphs_among(Records records)
  {
    const auto is_vertical = [](const Record* record) { return record->is_vertical(); };
    records.erase(std::remove_if(records.begin(), records.end(), is_vertical), records.end());
    return records;
  }

  Found candidates(const Walls<Point>& window) const
  {
    if constexpr (has_shortlist)
      return m_shortlist.candidates(m_slabs, window);
    else
      return Candidate_finder<Traits, Side>::find(m_slabs, window);
  }

  template <class After, class Last_step>
  void change_graphs(const Records& added, const Record* removed, const After& after,
                     const Last_step& last_step)
  {
    const auto change_slabs = [&] {
      if (m_slabs.is_stale(after.size))
        m_slabs.rebuild(graphs_among(after.records()), last_step);
      else
        m_slabs.change(added, removed, last_step);
    };
    if constexpr (has_shortlist)
      m_shortlist.change(m_slabs, added, removed, after.size, change_slabs);
    else
      change_slabs();
  }

  Slab_tree<Traits, Side> m_slabs;
  Shortlist<Traits, Side> m_shortlist;
  Verticals m_verticals;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SEGMENT_INDEX_H
