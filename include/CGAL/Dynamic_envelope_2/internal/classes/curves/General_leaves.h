// SPDX-License-Identifier: GPL-3.0-or-later

// The leaves of the merge tree for curves that only their traits class can compare, and the geometry
// that the tree asks of them. A vertex shares a point that the traits have constructed.
//
// Straight_leaves has the same members, which are described here. In a comparison of heights, SMALLER
// means "better".

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_GENERAL_LEAVES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_GENERAL_LEAVES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Envelope_piece.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Tree_shape.h>

#include <algorithm>
#include <array>
#include <memory>
#include <utility>

namespace CGAL {
template <class NT>
class Env_parabola_traits_2;
}

namespace CGAL::internal::envelope {

template <class Traits>
inline constexpr bool never_rounds = false;
template <class NT>
inline constexpr bool never_rounds<Env_parabola_traits_2<NT>> = true;

template <class Traits, class Side>
class General_leaves
{
public:
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Point = typename Adaptor::Point;
  using Record = Curve_record<Traits>;

  struct Constructed
  {
    bool is_same_detail(const Constructed& detail) const { return point == detail.point; }
    std::shared_ptr<const Point> point;
  };
  using Piece = Envelope_piece<Constructed>;

  struct Leaf
  {
    const Record* record = nullptr; // null in a free leaf
    Window<Point> end;
    std::array<Packed_estimate, 2> x;
    int uses = 0; // by pieces, as their curve or tip
  };

  // Wider nodes store fewer pieces for each curve, and make a removal compare more curves.
  static constexpr Index arity = 8;
  // Whether the predicates can never contradict each other, as those of traits that round can.
  static constexpr bool is_exact = never_rounds<Traits>;
  // Whether heights() tells anything.
  static constexpr bool has_heights = has_bound_y_2<Traits> && Adaptor::Calls::asks_functors;

  explicit General_leaves(const Traits& traits) noexcept : m_traits(&traits) {}

  const Traits& traits() const { return *m_traits; }
  Adaptor curves() const { return Adaptor(*m_traits); }

  Leaf make_leaf(const Record& record) const
  {
    Leaf leaf{&record, curves().ends(record.curve), {}, 0};
    for (const Direction d : {LEFT, RIGHT})
      if (leaf.end[d] != nullptr)
        leaf.x[d] = estimate(*leaf.end[d]);
    return leaf;
  }

  static Bounds extent(const Leaf& leaf) { return {leaf.x[LEFT].low(), leaf.x[RIGHT].high()}; }

  bool is_vertical(Index leaf) const { return table[leaf].record->is_vertical(); }

  // Both ends of a vertical curve are at its tip.
  Piece end(Index leaf, Direction d) const
  {
    const Leaf& own = table[leaf];
    return own.end[d] == nullptr ? Piece::at_infinity(d)
                                 : Piece::end_of(leaf, d, own.x[d], {own.end[d]});
  }

  Packed_estimate estimate(const Point& p) const
  {
    return Packed_estimate::of(curves().calls().rough_x(p));
  }

  // The point that a vertex names, or null at infinity.
  static std::shared_ptr<const Point> point(const Piece& vertex) { return vertex.point; }

  // These two compare finite x.
  Comparison_result compare_exactly(const Piece& p, const Piece& q) const
  {
    return curves().compare_x(*p.point, *q.point);
  }
  Comparison_result compare_exactly(const Query_place<Point>& p, const Piece& q) const
  {
    return curves().compare_x(p.point, *q.point);
  }

  // Compares two curves that are defined between two vertices, with a < b. It calls report(vertex,
  // order) with the order just right of the vertex: first for `from`, and then from left to right
  // for at least those points strictly between the two at which the order changes.
  template <class Report>
  void compare(Index a, Index b, const Piece& from, const Piece& to, const Report& report) const
  {
    const Relation<Point> pair = relation(a, b, from, to);
    Comparison_result order = pair.at_start;
    bool has_begun = false;
    for (const auto& contact : pair.contacts) {
      const Piece vertex = Piece::common_point(a, b, estimate(*contact.point), {contact.point});
      if (!has_begun && compare_places(*this, vertex, from) != LARGER) {
        order = contact.after;
        continue;
      }
      if (compare_places(*this, vertex, to) != SMALLER)
        break;
      if (!std::exchange(has_begun, true))
        report(from, order);
      report(vertex, contact.after);
    }
    if (!has_begun)
      report(from, order);
  }

  // Names the x of `vertex` by two curves that pass through one point there, and are different on its
  // two sides. Traits that round may find no such point; the vertex then keeps the one that it has.
  Piece meeting(Index before, Index after, const Piece& vertex) const
  {
    if (before == none || after == none)
      return Piece::end_of((std::min)(before, after), LEFT, vertex.x(), {vertex.point});
    const auto [a, b] = std::minmax(before, after);
    Piece result = Piece::common_point(a, b, vertex.x(), {vertex.point});
    for (const auto& contact : relation(a, b, vertex, vertex).contacts)
      if (curves().compare_x(*contact.point, *vertex.point) == EQUAL)
        result.point = contact.point;
    return result;
  }

  // Bounds on the heights of a curve over an interval. Those of a vertical curve hold its tip.
  Bounds heights([[maybe_unused]] const Leaf& leaf, [[maybe_unused]] const Bounds& x) const
  {
    if constexpr (has_heights)
      return oriented<Side>(curves().calls().rough_y(leaf.record->curve, x));
    else
      return {};
  }

  Leaf_table<Leaf> table;
  Hub<Point> hub; // of no use for these curves

private:
  Relation<Point> relation(Index a, Index b, const Piece& from, const Piece& to) const
  {
    return curves().relation(table[a].record->curve, table[b].record->curve,
                             {from.point.get(), to.point.get()});
  }

  const Traits* m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_GENERAL_LEAVES_H
