// SPDX-License-Identifier: GPL-3.0-or-later

// Compares polylines and other polycurves for Curve_adaptor. It goes piece by piece, through the calls
// for the pieces, because the Intersect_2 of Arr_polycurve_traits_2 skips pieces that end together.
// An admitted curve is x-monotone and has no gap, and either all of its pieces are vertical or none.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_POLYCURVE_CALLS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_POLYCURVE_CALLS_H

#include <CGAL/Dynamic_envelope_2/internal/traits/calls.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/straight/straight_curves.h>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Traits, class Side>
class Curve_adaptor;

template <class Traits>
using If_polycurve =
    decltype(std::declval<const Traits&>().subcurve_traits_2(),
             std::declval<const typename Traits::X_monotone_curve_2&>().number_of_subcurves());

template <class Traits>
auto choose_piece_traits()
{
  if constexpr (is_detected<If_polycurve, Traits>)
    return Type<std::decay_t<decltype(*std::declval<const Traits&>().subcurve_traits_2())>>();
  else
    return Type<Traits>();
}

// The traits of a polycurve's pieces. Any other curve is its own one piece.
template <class Traits>
using Piece_traits = typename decltype(choose_piece_traits<Traits>())::type;

template <class Traits>
class Polycurve_calls
{
  using Pieces = Curve_adaptor<Piece_traits<Traits>, Lower_envelope_tag>;
  using Piece_calls = typename Pieces::Calls;
  using Piece = typename Pieces::Curve;

public:
  using Point = typename Pieces::Point;
  using Curve = typename Traits::X_monotone_curve_2;

  static constexpr bool asks_functors = false;
  static constexpr bool compares_beside = Piece_calls::compares_beside;
  static constexpr bool compares_heights = Piece_calls::compares_heights;
  static constexpr bool rounds = Piece_calls::rounds;
  static constexpr bool keys_caches_by_address = Piece_calls::keys_caches_by_address;

  explicit Polycurve_calls(const Traits& traits) : m_pieces(*traits.subcurve_traits_2()) {}

  static decltype(auto) inward(const typename Traits::Point_2& p) { return Piece_calls::inward(p); }
  static decltype(auto) outward(const Point& p) { return Piece_calls::outward(p); }
  static Loose_estimate rough_x(const Point& /*p*/) { return Loose_estimate::unknown(); }

  void tend_cache(std::size_t& size_when_cleaned) const
  {
    m_pieces.calls().tend_cache(size_when_cleaned);
  }

  void admit(const Curve& c) const
  {
    if (c.number_of_subcurves() == 0)
      refuse(Cause::VERTICAL_CURVE);
    for (std::size_t k = 0; k < c.number_of_subcurves(); ++k)
      m_pieces.calls().admit(c[k]);
    if (c.number_of_subcurves() > 1 && !is_x_monotone(chain(c)))
      refuse(Cause::NOT_X_MONOTONE);
  }

  bool is_bounded(const Curve& c, Direction d) const
  {
    return m_pieces.is_bounded(outermost(c, d), d);
  }
  bool has_endpoint(const Curve& c, Direction d) const
  {
    return m_pieces.has_endpoint(outermost(c, d), d);
  }
  bool is_vertical_ray(const Curve& c) const { return m_pieces.is_vertical(c[0]); }

  template <class Result, class Use>
  Result with_endpoint(const Curve& c, Direction d, const Use& use) const
  {
    return m_pieces.template with_endpoint<Result>(outermost(c, d), d, use);
  }

  Comparison_result compare_x(const Point& p, const Point& q) const
  {
    return m_pieces.compare_x(p, q);
  }
  Comparison_result compare_heights(const Point& p, const Point& q) const
  {
    return m_pieces.compare_heights(p, q);
  }

  Comparison_result compare_y(const Point& p, const Curve& c) const
  {
    return m_pieces.compare_y(p, beside(c, p, RIGHT));
  }

  Comparison_result compare_beside(const Curve& a, const Curve& b, const Point& p,
                                   Direction d) const
  {
    return m_pieces.compare_beside(beside(a, p, d), beside(b, p, d), p, d);
  }

  Comparison_result compare_far(const Curve& a, const Curve& b, Direction d) const
  {
    return m_pieces.calls().compare_far(outermost(a, d), outermost(b, d), d);
  }

  template <class Adaptor>
  Relation<Point> relation(const Adaptor& /*curves*/, const Curve& first, const Curve& second,
                           const Walls<Point>& wall) const
  {
    const Chain a = chain(first);
    const Chain b = chain(second);
    std::size_t i = wall[LEFT] == nullptr ? 0 : find(a, *wall[LEFT], RIGHT);
    std::size_t j = wall[LEFT] == nullptr ? 0 : find(b, *wall[LEFT], RIGHT);
    while (i + 1 < a.size() && m_pieces.compare_ends(a[i], RIGHT, b[j], LEFT) == SMALLER)
      ++i;
    while (j + 1 < b.size() && m_pieces.compare_ends(b[j], RIGHT, a[i], LEFT) == SMALLER)
      ++j;

    Relation<Point> result = m_pieces.relation(a[i], b[j], wall);
    while (true) {
      const Comparison_result ends = m_pieces.compare_ends(a[i], RIGHT, b[j], RIGHT);
      if (wall[RIGHT] != nullptr &&
          m_pieces.compare_with_end(*wall[RIGHT], ends == LARGER ? b[j] : a[i], RIGHT) != LARGER)
        return result;
      i += ends == LARGER ? 0 : 1;
      j += ends == SMALLER ? 0 : 1;
      if (i == a.size() || j == b.size())
        return result;
      append(result, m_pieces.relation(a[i], b[j], wall));
    }
  }

  const Pieces& pieces() const { return m_pieces; }

  const Piece& beside(const Curve& c, const Point& p, Direction d) const
  {
    const Chain pieces = chain(c);
    return pieces[find(pieces, p, d)];
  }

  // Calls visit(piece) from left to right for the pieces that have some width between the walls.
  template <class Visit>
  void for_each_piece(const Curve& c, const Walls<Point>& wall, const Visit& visit) const
  {
    const Chain pieces = chain(c);
    const std::size_t last =
        wall[RIGHT] == nullptr ? pieces.size() - 1 : find(pieces, *wall[RIGHT], LEFT);
    for (std::size_t k = wall[LEFT] == nullptr ? 0 : find(pieces, *wall[LEFT], RIGHT); k <= last;
         ++k)
      visit(pieces[k]);
  }

private:
  // The pieces of a curve from left to right, or from the bottom up.
  struct Chain
  {
    std::size_t size() const { return curve.number_of_subcurves(); }
    const Piece& operator[](std::size_t k) const { return curve[is_reversed ? size() - 1 - k : k]; }

    const Curve& curve;
    bool is_reversed;
  };

  template <class Subcurve>
  using Has_direction = decltype(std::declval<const Subcurve&>().is_directed_right());

  Chain chain(const Curve& c) const
  {
    if (c.number_of_subcurves() == 1)
      return {c, false};
    if constexpr (is_detected<Has_direction, Piece>) {
      return {c, !c[0].is_directed_right()};
    } else {
      Comparison_result order = m_pieces.compare_ends(c[0], LEFT, c[1], LEFT);
      if (order == EQUAL)
        order = m_pieces.compare_heights(*m_pieces.tip(c[0]), *m_pieces.tip(c[1]));
      return {c, order == LARGER};
    }
  }

  // Whether each piece starts where the one before it ends, and all or none are vertical. CGAL checks
  // that only as a precondition, so under NDEBUG it builds any polyline as an x-monotone one.
  bool is_x_monotone(const Chain& pieces) const
  {
    const bool is_vertical = m_pieces.is_vertical(pieces[0]);
    for (std::size_t k = 1; k < pieces.size(); ++k)
      if (m_pieces.is_vertical(pieces[k]) != is_vertical || !joins(pieces[k - 1], pieces[k]))
        return false;
    return true;
  }

  bool joins(const Piece& first, const Piece& second) const
  {
    if (!m_pieces.has_endpoint(first, RIGHT) || !m_pieces.has_endpoint(second, LEFT))
      return false;
    return m_pieces.template with_endpoint<bool>(first, RIGHT, [&](const Point& p) {
      return m_pieces.template with_endpoint<bool>(second, LEFT, [&](const Point& q) {
        if constexpr (compares_heights)
          return compare_x(p, q) == EQUAL && compare_heights(p, q) == EQUAL;
        else
          return compare_x(p, q) == EQUAL && m_pieces.compare_y(p, second) == EQUAL;
      });
    });
  }

  const Piece& outermost(const Curve& c, Direction d) const
  {
    return chain(c)[d == LEFT ? 0 : c.number_of_subcurves() - 1];
  }

  // The piece just beside the x of `p`, or the nearest one.
  std::size_t find(const Chain& pieces, const Point& p, Direction d) const
  {
    const auto is_passed = [&](std::size_t k) {
      const Comparison_result position = m_pieces.compare_with_end(p, pieces[k], RIGHT);
      return position == LARGER || (position == EQUAL && d == RIGHT);
    };
    const std::size_t high = pieces.size() - 1;
    if constexpr (is_straight<Piece_traits<Traits>>) {
      // Estimates guess the piece. Most tables are evenly spaced, and need no bisection for that.
      const auto stop = [&](std::size_t k) { return Piece_calls::rough_end(pieces[k], RIGHT); };
      if (const double x = p.x().value; high > 4 && x > stop(0) && x < stop(high - 1)) {
        const double share = (x - stop(0)) / (stop(high - 1) - stop(0));
        std::size_t k =
            1 + static_cast<std::size_t>(share < 1 ? share * static_cast<double>(high - 1) : 0);
        if (!(stop(k - 1) <= x && x < stop(k)))
          k = count_while(high, [&](std::size_t j) { return stop(j) <= x; });
        if (is_passed(k - 1) && !is_passed(k))
          return k;
      }
    }
    return count_while(high, is_passed);
  }

  // If the curves meet at the joint, both relations have that contact.
  static void append(Relation<Point>& result, const Relation<Point>& next)
  {
    const bool repeats = next.at_start == EQUAL;
    if (repeats)
      result.contacts.pop_back();
    for (const auto& contact : next.contacts)
      result.add(contact.point, contact.after,
                 result.contacts.empty() || &contact == &next.contacts.back());
  }

  Pieces m_pieces;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_POLYCURVE_CALLS_H
