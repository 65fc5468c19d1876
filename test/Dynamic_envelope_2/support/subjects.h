// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_SUBJECTS_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_SUBJECTS_H

// Makes Subjects of the package's classes.

#include "Subject.h"
#include "family.h"
#include "refusal.h"
#include "static_envelope.h"
#include "walks.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

#include <algorithm>
#include <iterator>
#include <map>

namespace test {

template <class Traits, class = void>
struct Vertex_traits
{
  using type = Traits;
};

template <class Traits>
struct Vertex_traits<Traits, std::void_t<typename Traits::Exact_traits>>
{
  using type = typename Traits::Exact_traits;
};

template <class Envelope>
inline constexpr bool is_of_pseudo_lines = false;
template <class Traits, class Side, class Layout>
inline constexpr bool is_of_pseudo_lines<CGAL::Dynamic_envelope_2<Traits, Side, Layout>> = true;

template <class Family, class Envelope>
class Subject_of final : public Subject
{
  using Traits = typename Family::Traits;
  using Handle = typename Envelope::Curve_handle;
  using Handles = std::vector<Handle>;
  using Vertex = typename Envelope::Edge::End::Point_2;
  static constexpr bool is_lower =
      std::is_same_v<typename Envelope::Side_tag, CGAL::Lower_envelope_tag>;
  static constexpr bool has_own_vertices =
      std::is_same_v<typename Vertex_traits<Traits>::type, Traits>;

public:
  void insert(Id id, const Shape& shape) override
  {
    m_ids[m_envelope.insert(m_family.curve(shape))] = id;
  }

  void load(const std::map<Id, Shape>& shapes) override
  {
    std::vector<typename Family::Curve> curves;
    curves.reserve(shapes.size());
    for (const auto& [id, shape] : shapes)
      curves.push_back(m_family.curve(shape));
    Handles handles;
    m_envelope.insert(curves.begin(), curves.end(), std::back_inserter(handles));
    auto next = handles.begin();
    for (const auto& [id, shape] : shapes)
      m_ids[*next++] = id;
  }

  void remove(Id id) override
  {
    const Handle h = handle(id);
    m_envelope.remove(h);
    m_ids.erase(h);
  }

  void replace(Id id, const Shape& shape) override
  {
    m_envelope.replace(handle(id), m_family.curve(shape));
  }

  void become_a_copy() override
  {
    Envelope copy(m_envelope);
    std::map<Handle, Id> ids;
    auto twin = copy.curve_handles().begin();
    for (const Handle h : m_envelope.curve_handles())
      ids[*twin++] = m_ids.at(h);
    m_envelope = std::move(copy);
    m_ids.swap(ids);
  }

  bool can_ask(const Q& x) const override { return m_family.can_ask(x); }
  bool has_rule_for_ties() const override { return is_of_pseudo_lines<Envelope>; }
  Id locate(const Q& x) const override { return id_of(m_envelope.locate(m_family.point(x, 0))); }

  Ids locate_each(const std::vector<Q>& xs) const override
  {
    std::vector<typename Family::Point> points;
    points.reserve(xs.size());
    for (const Q& x : xs)
      points.push_back(m_family.point(x, 0));
    Handles found;
    m_envelope.locate(points.begin(), points.end(), std::back_inserter(found));
    return ids_of(found);
  }

  Ids locate_all(const Q& x) const override
  {
    Handles found;
    m_envelope.locate_all(m_family.point(x, 0), std::back_inserter(found));
    return ids_of(found);
  }

  Ids best_curves(const Q& x, std::size_t k) const override
  {
    Handles found;
    m_envelope.best_curves(m_family.point(x, 0), k, std::back_inserter(found));
    return ids_of(found);
  }

  int compare_y_at_x(const Spot& p) const override
  {
    return m_envelope.compare_y_at_x(m_family.point(p.x, p.y));
  }

  Ids beyond(const Spot& p) const override
  {
    Handles found;
    if constexpr (is_lower)
      m_envelope.curves_below(m_family.point(p.x, p.y), std::back_inserter(found));
    else
      m_envelope.curves_above(m_family.point(p.x, p.y), std::back_inserter(found));
    return ids_of(found);
  }

  Ids curves() const override
  {
    return ids_of(Handles(m_envelope.curve_handles().begin(), m_envelope.curve_handles().end()));
  }
  bool is_valid() const override
  {
    return m_envelope.is_valid() && m_envelope.size() == m_ids.size();
  }
  bool is_on_envelope(Id id) const override { return m_envelope.is_on_envelope(handle(id)); }

  std::vector<Edge_report> edges(const Interval& interval) const override
  {
    const auto report = [this](const auto& end) {
      return End_report{end.kind(), end.is_closed(),
                        end.is_unbounded() ? Abscissa() : abscissa(end.point())};
    };
    std::vector<Edge_report> reports;
    for (const auto& edge : interval ? m_envelope.edges(m_family.point((*interval)[0], 0),
                                                        m_family.point((*interval)[1], 0))
                                     : m_envelope.edges())
      reports.push_back({id_of(edge.handle()), {report(edge.left()), report(edge.right())}});
    return reports;
  }

  Diagram_report diagram() const override
  {
    CGAL::Envelope_diagram_1<typename Vertex_traits<Traits>::type> diagram;
    m_envelope.export_diagram(diagram);
    Diagram_report report;
    for (auto edge = diagram.leftmost();; edge = edge->right()->right()) {
      report.list_sizes.push_back(edge->number_of_curves());
      if (edge == diagram.rightmost())
        return report;
      report.list_sizes.push_back(edge->right()->number_of_curves());
      report.vertices.push_back(abscissa(edge->right()->point()));
    }
  }

  // The walks know nothing of the side, so they are compiled for one.
  std::string fault_of_walks([[maybe_unused]] const std::array<Q, 2>& interval) const override
  {
    if constexpr (is_lower)
      return test::fault_of_walks(m_envelope, m_family.point(interval[0], 0),
                                  m_family.point(interval[1], 0));
    else
      return {};
  }

  bool inserts_as_foretold(Id id, const Shape& shape) override
  {
    if constexpr (is_lower) {
      const auto foretold = ends_of(m_envelope.intervals_if_inserted(m_family.curve(shape)));
      insert(id, shape);
      return are_ends_of(m_envelope, handle(id), foretold);
    } else {
      insert(id, shape);
      return true;
    }
  }

  bool has_true_vertices() const override
  {
    bool is_true = true;
    for (const auto& edge : m_envelope.edges()) {
      for (const bool is_left : {true, false}) {
        const auto& end = is_left ? edge.left() : edge.right();
        const auto check = [&] {
          is_true =
              is_true && is_true_vertex(is_left ? edge.source() : edge.target(), edge.curve());
        };
        // Only some traits can make a point inside a curve.
        if (!end.is_unbounded() && refusal(check))
          is_true = is_true && !end.is_closed() && !Family::is_compared_with_cgal;
      }
    }
    return is_true;
  }

  std::optional<bool> matches_cgal() const override
  {
    if constexpr (Family::is_compared_with_cgal)
      return matches_static_envelope(m_envelope);
    else
      return std::nullopt;
  }

private:
  Handle handle(Id id) const
  {
    return std::find_if(m_ids.begin(), m_ids.end(),
                        [id](const auto& entry) { return entry.second == id; })
        ->first;
  }

  Id id_of(Handle h) const { return h ? m_ids.at(h) : nobody; }

  Ids ids_of(const Handles& handles) const
  {
    Ids ids;
    for (const Handle h : handles)
      ids.push_back(id_of(h));
    return ids;
  }

  Abscissa abscissa(const Vertex& p) const
  {
    if constexpr (has_own_vertices)
      return [this, p](const Q& x) -> int {
        return m_family.traits.compare_x_2_object()(p, m_family.point(x, 0));
      };
    else
      return [p](const Q& x) -> int { return CGAL::compare(p.x(), to_number(x)); };
  }

  bool is_true_vertex(const Vertex& p, const typename Family::Curve& own) const
  {
    if constexpr (has_own_vertices)
      return m_family.traits.compare_y_at_x_2_object()(p, own) == CGAL::EQUAL;
    else
      return typename Vertex_traits<Traits>::type::Curve_2(own).value_at(p.x()) == p.y();
  }

  Family m_family;
  Envelope m_envelope{&m_family.traits};
  std::map<Handle, Id> m_ids;
};

template <class Family, class Side_tag = CGAL::Lower_envelope_tag,
          class Layout = CGAL::Implicit_layout_tag>
std::unique_ptr<Subject> pseudo_lines()
{
  return std::make_unique<
      Subject_of<Family, CGAL::Dynamic_envelope_2<typename Family::Traits, Side_tag, Layout>>>();
}

template <class Family, class Layout>
std::unique_ptr<Subject> make_subject(Side side)
{
  return side == Side::LOWER ? pseudo_lines<Family, CGAL::Lower_envelope_tag, Layout>()
                             : pseudo_lines<Family, CGAL::Upper_envelope_tag, Layout>();
}

template <class Family>
Subjects both_layouts(Side side)
{
  Subjects subjects;
  subjects.push_back(make_subject<Family, CGAL::Implicit_layout_tag>(side));
  subjects.push_back(make_subject<Family, CGAL::Explicit_layout_tag>(side));
  return subjects;
}

// CI sets this for what would make `./dev test` too slow.
#ifdef DYNAMIC_ENVELOPE_2_THOROUGH
inline constexpr bool is_thorough = true;
#else
inline constexpr bool is_thorough = false;
#endif

// The implicit layout on the lower side, and the explicit one on the upper. It compiles in half the
// time of both_layouts(), which a thorough run takes in its place.
template <class Family>
Subjects one_layout_a_side(Side side)
{
  if constexpr (is_thorough)
    return both_layouts<Family>(side);
  Subjects subjects;
  if (side == Side::LOWER)
    subjects.push_back(pseudo_lines<Family>());
  else
    subjects.push_back(pseudo_lines<Family, CGAL::Upper_envelope_tag, CGAL::Explicit_layout_tag>());
  return subjects;
}

template <template <class, class> class Envelope, class Family>
std::unique_ptr<Subject> make_subject(Side side)
{
  using Traits = typename Family::Traits;
  if (side == Side::LOWER)
    return std::make_unique<Subject_of<Family, Envelope<Traits, CGAL::Lower_envelope_tag>>>();
  return std::make_unique<Subject_of<Family, Envelope<Traits, CGAL::Upper_envelope_tag>>>();
}

template <class Family>
Subjects any_curves(Side side)
{
  Subjects subjects;
  subjects.push_back(make_subject<CGAL::Dynamic_curve_envelope_2, Family>(side));
  return subjects;
}

template <class Family>
std::unique_ptr<Subject> lower_of_any_curves()
{
  return std::make_unique<
      Subject_of<Family, CGAL::Dynamic_curve_envelope_2<typename Family::Traits>>>();
}

template <class Family>
Subjects all_layouts(Side side)
{
  Subjects subjects = both_layouts<Family>(side);
  subjects.push_back(make_subject<Family, CGAL::Amortized_layout_tag>(side));
  return subjects;
}

// Both classes for any x-ranges.
template <class Family>
Subjects pseudo_segments(Side side)
{
  Subjects subjects = any_curves<Family>(side);
  subjects.push_back(make_subject<CGAL::Dynamic_pseudo_segment_envelope_2, Family>(side));
  return subjects;
}

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_SUBJECTS_H
