// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_ENVELOPE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_ENVELOPE_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Envelope_container.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record_set.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/common/Winner_diagram.h>
#include <CGAL/Dynamic_envelope_2/internal/diagram/Tie_diagram.h>

#include <algorithm>
#include <memory>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

// The members of the envelope classes for any x-ranges. For queries, the `Structure` provides
//   best(p)                 a record that attains the envelope at the x of `p`, or null
//   compare_at(a, b, p)     of two records that are not vertical
//   collect(p, is_good, found)   appends the records at that x that is_good accepts, given that it
//                           accepts whatever is better than something that it accepts
//   diagram(window)         a simplified Winner_diagram that is right over the window
//   has_edge(record)
template <class Derived, class Structure>
class Record_envelope : public Envelope_container<Derived, Record_set<Structure>>
{
  /// \cond
  using Base = Envelope_container<Derived, Record_set<Structure>>;
  using Record = typename Structure::Record;
  using Point = typename Record::Point;

public:
  using Base::edges, Base::insert, Base::locate, Base::locate_all;
  using typename Base::Curve_handle, typename Base::Edge_range, typename Base::Point_2,
      typename Base::X_monotone_curve_2;
  /// \endcond

  /// \name Updates
  /// @{

  /// Inserts a copy of `curve`. Equal and overlapping curves may coexist. A vertical segment counts
  /// at its x with its lowest point, or for an upper envelope its highest.
  /// \exception Dynamic_envelope_error if the curve is not finite, has a vertical asymptote, or is
  /// vertical and unbounded on the envelope's side.
  Curve_handle insert(const X_monotone_curve_2& curve)
  {
    Curve_handle h;
    insert(std::addressof(curve), std::addressof(curve) + 1, &h);
    return h;
  }

  /// Removes a curve.
  /// \pre `h` is a valid handle of this envelope.
  void remove(Curve_handle h) { this->m_state.remove(h); }

  /// Makes `h` refer to a copy of `curve`. In ties it counts as newly inserted.
  /// \pre `h` is a valid handle of this envelope.
  /// \exception Dynamic_envelope_error as for `insert()`.
  void replace(Curve_handle h, const X_monotone_curve_2& curve) { this->m_state.replace(h, curve); }

  /// @}
  /// \name Queries at one x
  /// @{

  /// A curve on the envelope at the x of `p`, or null if no curve is defined there. In a tie it is
  /// any of the curves that `locate_all()` gives.
  Curve_handle locate(const Point_2& p) const
  {
    const Record* best = structure().best(Base::inward(p));
    return best == nullptr ? nullptr : best->handle;
  }

  /// Writes `locate(q)` to `out` for each point or plain x `q` of a range.
  template <class InputIterator, class OutputIterator>
  OutputIterator locate(InputIterator first, InputIterator last, OutputIterator out) const
  {
    return std::transform(first, last, out, [this](const auto& q) { return this->locate(q); });
  }

  /// Writes the handles of all k curves that attain the envelope at the x of `p`, oldest first.
  template <class OutputIterator>
  OutputIterator locate_all(const Point_2& p, OutputIterator out) const
  {
    const auto& at = Base::inward(p);
    const Record* best = structure().best(at);
    if (best == nullptr)
      return out;
    if (best->is_vertical())
      return write_beyond(*best->tip, out);
    return write_if(at, out, [&](const Record& record) {
      return &record == best ||
             (record.is_vertical() ? compare(*record.tip, *best)
                                   : structure().compare_at(record, *best, at)) == EQUAL;
    });
  }

  /// `SMALLER`, `EQUAL` or `LARGER` as `p` is below, on or above the envelope, at the cost of
  /// `locate()`. Where no curve is defined, a lower envelope is above every point and an upper one
  /// below.
  Comparison_result compare_y_at_x(const Point_2& p) const
  {
    const auto& at = Base::inward(p);
    const Record* best = structure().best(at);
    return oriented<typename Structure::Side>(best == nullptr ? SMALLER : compare(at, *best));
  }

  /// For a lower envelope: writes the handles of all k curves that pass on or below `p`, oldest first.
  template <class OutputIterator>
  OutputIterator curves_below(const Point_2& p, OutputIterator out) const
  {
    Base::template require_side<Lower_envelope_tag>();
    return write_beyond(Base::inward(p), out);
  }

  /// For an upper envelope: the same for the curves that pass on or above `p`.
  template <class OutputIterator>
  OutputIterator curves_above(const Point_2& p, OutputIterator out) const
  {
    Base::template require_side<Upper_envelope_tag>();
    return write_beyond(Base::inward(p), out);
  }

  /// @}
  /// \name The whole envelope
  /// @{

  /// The edges from left to right. A curve may have several, and of overlapping curves the oldest
  /// has the edge. An edge has zero width only where its neighbours do not attain the envelope, as
  /// at the tip of a vertical segment.
  Edge_range edges() const { return edges_within({}); }

  /// The edges over the closed interval from the x of `from` to the x of `to`, clipped to it. An
  /// edge that only touches the interval is listed if no other can stand for that x.
  /// \exception Dynamic_envelope_error if `from` is right of `to`.
  Edge_range edges(const Point_2& from, const Point_2& to) const
  {
    return edges_within(make_window(this->m_state.adaptor(), Base::inward(from), Base::inward(to)));
  }

  /// Whether the curve has one of `edges()`.
  /// \pre `h` is a valid handle of this envelope.
  bool is_on_envelope(Curve_handle h) const
  {
    return structure().has_edge(this->m_state.record(h));
  }

  /// Replaces the contents of `diagram`, an `Envelope_diagram_1`, by what %CGAL's static functions
  /// build from the same curves, up to the order within its lists of curves. A hidden curve can
  /// touch the envelope anywhere, so this costs as much as they do.
  template <class Diagram>
  void export_diagram(Diagram& diagram) const
  {
    std::vector<Curve_handle> handles;
    for (const Record* record : this->m_state.records())
      handles.push_back(record->handle);
    export_envelope_of(this->m_state.adaptor(), handles, diagram);
  }

  /// @}
  /// \name Access
  /// @{

  /// Checks the tree and every envelope in it, at about the cost of building it.
  bool is_valid() const { return structure().is_valid(this->m_state.records()); }

  /// @}

  /// \cond
protected:
  explicit Record_envelope(const Traits_holder<typename Structure::Traits>& traits) : Base(traits)
  {
  }

  const Structure& structure() const { return this->m_state.structure(); }

private:
  // Compares a point with a curve that is defined at its x. Of a vertical curve, the tip counts.
  Comparison_result compare(const Point& p, const Record& record) const
  {
    const auto curves = this->m_state.adaptor();
    return record.is_vertical() ? curves.compare_heights(p, *record.tip)
                                : curves.compare_y(p, record.curve);
  }

  template <class OutputIterator, class Is_good>
  OutputIterator write_if(const Point& p, OutputIterator out, const Is_good& is_good) const
  {
    std::vector<const Record*> found;
    structure().collect(p, is_good, found);
    sort_distinct(found);
    return std::transform(found.begin(), found.end(), out,
                          [](const Record* record) { return record->handle; });
  }

  template <class OutputIterator>
  OutputIterator write_beyond(const Point& p, OutputIterator out) const
  {
    return write_if(p, out, [&](const Record& record) { return compare(p, record) != SMALLER; });
  }

  Edge_range edges_within(const Window<Point>& window) const
  {
    return share(edges_of_diagram(this->m_state.adaptor(), structure().diagram(window), window));
  }
  /// \endcond
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_RECORD_ENVELOPE_H
