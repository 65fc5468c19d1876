// SPDX-License-Identifier: GPL-3.0-or-later

// Finds the lowest or highest point of some edges, in one pass from left to right.
//
// The signs of a piece's slope at its two ends tell where on it the best points are: at an end, at its
// apex, or everywhere. Each such place is a *candidate*. The search keeps all candidates of the best height
// so far, and computes a height exactly only if estimates cannot tell it from that one.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_OPTIMUM_SEARCH_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_OPTIMUM_SEARCH_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>
#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_optimum_2.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace CGAL::internal::envelope {

template <class Traits, class Handle>
class Optimum_search
{
  using Piece = typename Piece_traits<Traits>::X_monotone_curve_2;
  using End = Dynamic_envelope_end_2<Traits>;
  using Ends = std::array<End, 2>;
  using Pieces = Graph<Traits>;
  using Number = typename Pieces::Number;
  using Ring = typename Pieces::Ring;

public:
  using Optimum = Dynamic_envelope_optimum_2<Traits, Handle>;

  // `goal` is SMALLER for the lowest point. Edges without an optimal point may be missing.
  template <class Adaptor, class Edges>
  static Optimum run(const Adaptor& curves, const Edges& edges, Comparison_result goal)
  {
    Optimum_search search(goal);
    for (const auto& edge : edges)
      for_each_piece(curves, edge, [&](const Piece& piece, const End& left, const End& right) {
        search.add(edge.handle(), piece, left, right);
      });
    if (search.m_is_unbounded || search.m_best.empty())
      return Optimum(search.m_is_unbounded ? Optimum_status::UNBOUNDED
                                           : Optimum_status::INFEASIBLE);
    return search.chosen();
  }

private:
  // A level piece between its ends, or one point as the same end twice. The end of an apex is unbounded.
  struct Candidate
  {
    bool has_end(Direction d) const
    {
      return end[d].is_closed() || (!is_level && end[d].is_unbounded());
    }
    bool is_attained() const { return is_level || has_end(LEFT); }
    Number x(Direction d) const { return Pieces::x(*piece, end[d]); }
    Number height() const { return Pieces::height(*piece, end[LEFT]); }

    // EQUAL if the candidate has a point at that x.
    Comparison_result position_of(const Ring& at) const
    {
      for (const Direction d : {LEFT, RIGHT}) {
        if (is_level && end[d].is_unbounded())
          continue;
        const Comparison_result position = three_way(Number(at), x(d));
        if (position == towards(d) || (position == EQUAL && !has_end(d)))
          return towards(d);
      }
      return EQUAL;
    }

    Handle handle;
    const Piece* piece;
    Ends end;
    bool is_level;
  };

  explicit Optimum_search(Comparison_result goal) : m_goal(goal) {}

  void add(const Handle& handle, const Piece& piece, const End& left, const End& right)
  {
    // POSITIVE where the heights improve towards the right.
    const Sign first = Pieces::slope(piece, left, LEFT) * m_goal;
    const Sign second = Pieces::slope(piece, right, RIGHT) * m_goal;
    if (first == ZERO && second == ZERO)
      return offer(handle, piece, left, right, true);
    if (first == POSITIVE && second == NEGATIVE)
      return offer(handle, piece, End(), End(), false);
    for (const auto& [end, is_best] :
         {std::pair(&left, first != POSITIVE), std::pair(&right, second != NEGATIVE)}) {
      if (is_best && end->is_unbounded())
        m_is_unbounded = true;
      else if (is_best)
        offer(handle, piece, *end, *end, false);
    }
  }

  void offer(const Handle& handle, const Piece& piece, const End& left, const End& right,
             bool is_level)
  {
    const Loose_estimate rough = Pieces::rough_height(piece, left);
    Comparison_result order = m_best.empty() ? m_goal : rough.compare_roughly(m_rough);
    std::optional<Number> exact;
    if (order == EQUAL)
      order = three_way(exact.emplace(Pieces::height(piece, left)), height());
    if (order == -m_goal)
      return;
    if (order == m_goal) {
      m_best.clear();
      m_rough = rough;
      m_exact = std::move(exact);
    }
    m_best.push_back({handle, &piece, {left, right}, is_level});
  }

  const Number& height() { return m_exact ? *m_exact : m_exact.emplace(m_best.front().height()); }

  Optimum chosen()
  {
    const auto is_attained = [](const Candidate& c) { return c.is_attained(); };
    const auto first = std::find_if(m_best.begin(), m_best.end(), is_attained);
    if (first == m_best.end())
      return {m_best.front().handle, m_best.front().x(LEFT), height(), false};
    if (first->has_end(LEFT))
      return {first->handle, first->x(LEFT), height(), true};
    const auto last = std::find_if(m_best.rbegin(), m_best.rend(), is_attained);
    if (last->has_end(RIGHT))
      return {last->handle, last->x(RIGHT), height(), true};
    for (const Candidate& c : m_best)
      if (c.position_of(Ring(0.0)) == EQUAL)
        return {c.handle, Number(Ring(0.0)), height(), true};
    return {first->handle, Number(roundest_x(*first)), height(), true};
  }

  // A number with few binary digits on a level piece that has some width, and is on one side of 0.
  static Ring roundest_x(const Candidate& level)
  {
    Ring inner(0.0);
    const Comparison_result side = level.position_of(inner);
    Ring x(side == SMALLER ? 1.0 : -1.0);
    while (level.position_of(x) == side)
      inner = std::exchange(x, Ring(x + x));
    for (Ring outer = x; level.position_of(x) != EQUAL; x = (inner + outer) * Ring(0.5))
      (level.position_of(x) == side ? inner : outer) = x;
    return x;
  }

  Comparison_result m_goal;
  bool m_is_unbounded = false;
  boost::container::small_vector<Candidate, 2> m_best;
  Loose_estimate m_rough; // their height
  std::optional<Number> m_exact;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_OPTIMUM_SEARCH_H
