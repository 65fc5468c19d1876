// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_WALKS_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_WALKS_H

// Holds the members that find single edges against edges(), which other checks hold against the oracle.

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace test {

// An end that outlives its envelope.
template <class Traits>
struct Kept_end
{
  using End = CGAL::Dynamic_envelope_end_2<Traits>;

  explicit Kept_end(const End& end) : kind(end.kind()), is_closed(end.is_closed())
  {
    if (!end.is_unbounded())
      point.push_back(end.point());
  }

  CGAL::Envelope_end_kind kind;
  bool is_closed;
  std::vector<typename End::Point_2> point; // none at infinity
};

template <class Traits>
using Compares_x = decltype(std::declval<const Traits&>().compare_x_2_object());

template <class Traits, class P, class Q>
int compare_x([[maybe_unused]] const Traits& traits, const P& p, const Q& q)
{
  if constexpr (std::is_same_v<P, typename Traits::Point_2> &&
                CGAL::internal::envelope::is_detected<Compares_x, Traits>) {
    return traits.compare_x_2_object()(p, q);
  } else {
    const P same(q);
    return int{same.x() < p.x()} - int{p.x() < same.x()};
  }
}

template <class Traits>
bool is_same_end(const Traits& traits, const Kept_end<Traits>& a,
                 const CGAL::Dynamic_envelope_end_2<Traits>& b)
{
  return a.kind == b.kind() && a.is_closed == b.is_closed() &&
         (b.is_unbounded() || compare_x(traits, a.point.front(), b.point()) == 0);
}

template <class Traits>
std::vector<Kept_end<Traits>> ends_of(const std::vector<CGAL::Dynamic_envelope_ends_2<Traits>>& all)
{
  std::vector<Kept_end<Traits>> ends;
  for (const auto& interval : all)
    for (const auto* end : {&interval.left(), &interval.right()})
      ends.emplace_back(*end);
  return ends;
}

// Whether these are the ends of a curve's edges.
template <class Envelope, class Ends>
bool are_ends_of(const Envelope& envelope, typename Envelope::Curve_handle h, const Ends& ends)
{
  std::size_t k = 0;
  for (const auto& edge : envelope.edges())
    if (edge.handle() == h)
      for (const auto* end : {&edge.left(), &edge.right()})
        if (k == ends.size() || !is_same_end(*envelope.traits(), ends[k++], *end))
          return false;
  return k == ends.size();
}

template <class Envelope>
using Edge_of_handle = decltype(std::declval<const Envelope&>().edge({}));

template <class Envelope>
class Walk_check
{
  using Traits = typename Envelope::Traits_2;
  using Point = typename Envelope::Point_2;
  using Edge = typename Envelope::Edge;
  using Found = std::optional<Edge>;

public:
  explicit Walk_check(const Envelope& envelope) : m_envelope(envelope), m_edges(envelope.edges()) {}

  std::string fault(const Point& from, const Point& to) const
  {
    if (!is(m_envelope.first_edge(), 0) || !is(m_envelope.last_edge(), m_edges.size() - 1))
      return "first_edge() or last_edge()";
    for (const Point* p : {&from, &to})
      if (!is_edge_at(m_envelope.edge_at(*p), *p))
        return "edge_at()";
    // A clipped edge is the first of its curve to reach its right end.
    for (const Edge& clipped : m_envelope.edges(from, to)) {
      std::size_t k = 0;
      while (m_edges[k].handle() != clipped.handle() ||
             position(m_edges[k].right(), 1, clipped.right().point()) < 0)
        ++k;
      if (!is(m_envelope.next_edge(clipped), k + 1) ||
          !is(m_envelope.previous_edge(clipped), k - 1))
        return "the neighbours of the clipped edge " + std::to_string(k);
    }
    // Each size tries another third of the edges.
    for (std::size_t k = m_envelope.size() % 3; k <= m_edges.size(); k += 3)
      if (const char* member = fault_at(k))
        return member + (" at edge " + std::to_string(k));
    if constexpr (CGAL::internal::envelope::is_detected<Edge_of_handle, Envelope>)
      for (const auto h : m_envelope.curve_handles())
        if (!is(m_envelope.edge(h), first_with(h)))
          return "edge()";
    return {};
  }

private:
  const char* fault_at(std::size_t k) const
  {
    bool are_whole = true;
    const Found found = m_envelope.find_edge([&](const Edge& edge) {
      are_whole = are_whole && number(edge) < m_edges.size();
      return number(edge) >= k;
    });
    if (!are_whole || !is(found, k))
      return "find_edge()";
    if (found && !is(m_envelope.next_edge(*found), k + 1))
      return "next_edge()";
    return found && !is(m_envelope.previous_edge(*found), k - 1) ? "previous_edge()" : nullptr;
  }

  // For a number that no edge has, whether there is nothing.
  bool is(const Found& found, std::size_t k) const
  {
    if (!found || k >= m_edges.size())
      return !found && k >= m_edges.size();
    const Traits& traits = *m_envelope.traits();
    return found->handle() == m_edges[k].handle() &&
           is_same_end(traits, Kept_end<Traits>(found->left()), m_edges[k].left()) &&
           is_same_end(traits, Kept_end<Traits>(found->right()), m_edges[k].right());
  }

  std::size_t first_with(typename Envelope::Curve_handle h) const
  {
    std::size_t k = 0;
    while (k < m_edges.size() && m_edges[k].handle() != h)
      ++k;
    return k;
  }

  std::size_t number(const Found& edge) const
  {
    std::size_t k = first_with(edge->handle());
    while (k < m_edges.size() && !is(edge, k))
      ++k;
    return k;
  }

  template <class Any_point>
  int position(const typename Edge::End& end, int side, const Any_point& p) const
  {
    return end.is_unbounded() ? side : compare_x(*m_envelope.traits(), end.point(), p);
  }

  bool is_edge_at(const Found& found, const Point& p) const
  {
    if (!found)
      return !m_envelope.locate(p);
    const auto reaches = [&](const typename Edge::End& end, int side) {
      return position(end, side, p) == side || (position(end, side, p) == 0 && end.is_closed());
    };
    return number(found) < m_edges.size() && reaches(found->left(), -1) &&
           reaches(found->right(), 1);
  }

  const Envelope& m_envelope;
  typename Envelope::Edge_range m_edges;
};

template <class Envelope>
std::string fault_of_walks(const Envelope& envelope, const typename Envelope::Point_2& from,
                           const typename Envelope::Point_2& to)
{
  return Walk_check<Envelope>(envelope).fault(from, to);
}

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_WALKS_H
