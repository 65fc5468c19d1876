// SPDX-License-Identifier: GPL-3.0-or-later

// The queries of the two classes for curves with any x-ranges, in the form that their public members
// call them. Each curve is stored once, in a record, and a `Structure` files the records. A
// vertical curve counts at its x with its best point, its tip.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_QUERIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_QUERIES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record_set.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Winner_diagram.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Tie_diagram.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace CGAL::internal::envelope {

// For queries, the `Structure` provides
//   best(p)                        a record that attains the envelope at the x of `p`, or null
//   compare_at(a, b, p)            of two records that are not vertical
//   collect(p, is_good, found)     appends the records at that x that is_good accepts, given that it
//                                  accepts whatever is better than something that it accepts
//   rank(p, k, is_better, found)   appends the k best records at that x, the best first
//   diagram(window)                a simplified Winner_diagram that is right over the window
//   contested(record)              windows outside which a new curve would be hidden, and over which a
//                                  diagram tells the kinds of its ends
//   best_in_turn()                 best() as a function for many points
//   edges(window), finder(), has_edge(record)
template <class Structure>
struct Record_queries
{
  using State = Record_set<Structure>;
  using Curve_handle = typename State::Curve_handle;
  using Record = typename Structure::Record;
  using Point = typename State::Point;

  Curve_handle locate(const Point& p) const { return set.handle(structure().best(p)); }

  template <class Input_iterator, class As_point, class Report>
  void locate_each(Input_iterator first, Input_iterator last, const As_point& as_point,
                   const Report& report) const
  {
    for (auto best = structure().best_in_turn(); first != last; ++first)
      report(set.handle(best(as_point(*first))));
  }

  template <class Report>
  void locate_all(const Point& p, const Report& report) const
  {
    if (const Record* best = structure().best(p))
      report_if(p, report,
                [&](const Record& record) { return compare_at(record, *best, p) == EQUAL; });
  }

  std::vector<Curve_handle> best_curves(const Point& p, std::size_t k) const
  {
    std::vector<const Record*> found;
    structure().rank(
        p, k, [&](const Record& a, const Record& b) { return compare_at(a, b, p) == SMALLER; },
        found);
    return handles_of(set, found);
  }

  Comparison_result compare_y(const Point& p) const
  {
    const Record* best = structure().best(p);
    return best == nullptr ? SMALLER : compare(p, *best);
  }

  template <class Report>
  void curves_beyond(const Point& p, const Report& report) const
  {
    report_if(p, report, [&](const Record& record) { return compare(p, record) != SMALLER; });
  }

  auto edges(const Window<Point>& window) const { return structure().edges(window); }

  auto edges_to_optimize(const Window<Point>& window, Comparison_result /*goal*/) const
  {
    return edges(window);
  }

  template <class Use>
  auto with_finder(const Use& use) const
  {
    return use(structure().finder());
  }

  // Merges the envelope with the curve, in a record that is younger than all others.
  auto intervals_if_inserted(const typename State::Curve& curve) const
  {
    const auto curves = set.adaptor();
    const typename Record::Holder holder{
        std::make_unique<Record>(curves, curve, ~std::uint64_t{0})};
    Record& record = *holder.record;
    record.handle = Handles::make(holder, 0);
    const Window<Point> range = curves.ends(record.curve);
    const Diagram_merger<typename State::Adaptor, Oldest_wins<Record>> merger(curves);
    std::vector<Dynamic_envelope_ends_2<typename State::Traits>> found;
    for (const Window<Point>& window : structure().contested(record)) {
      auto diagram = structure().diagram(window);
      for (const Direction d : {LEFT, RIGHT}) // the outer curves may end before the new one does
        if (compare_ends(curves, window, d, range, d) == towards(other(d)))
          (d == LEFT ? diagram.edges.front() : diagram.edges.back()) = nullptr;
      diagram = merger.merge(diagram, merger.single(&record, range));
      simplify(curves, diagram);
      for (const auto& edge : edges_of_diagram(curves, diagram, window))
        if (edge.handle() == record.handle)
          found.push_back(edge);
    }
    return found;
  }

  bool has_edge(const Curve_handle& h) const { return structure().has_edge(set.record(h)); }

  template <class Target>
  void export_diagram(Target& target) const
  {
    export_envelope_of(set.adaptor(), handles_of(set, set.records()), target);
  }

  bool is_valid() const { return structure().is_valid(set.records()); }

  const State& set;

private:
  const Structure& structure() const { return set.structure(); }

  // Compares a point with a curve that is defined at its x.
  Comparison_result compare(const Point& p, const Record& record) const
  {
    return record.is_vertical() ? set.adaptor().compare_heights(p, *record.tip)
                                : set.adaptor().compare_y(p, record.curve);
  }

  // Compares two curves that are defined at the x of `p`.
  Comparison_result compare_at(const Record& a, const Record& b, const Point& p) const
  {
    if (&a == &b)
      return EQUAL;
    if (a.is_vertical())
      return compare(*a.tip, b);
    return b.is_vertical() ? -compare(*b.tip, a) : structure().compare_at(a, b, p);
  }

  // Reports the oldest first.
  template <class Report, class Is_good>
  void report_if(const Point& p, const Report& report, const Is_good& is_good) const
  {
    std::vector<const Record*> found;
    structure().collect(p, is_good, found);
    sort_distinct(found);
    for (const Record* record : found)
      report(record->handle);
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_QUERIES_H
