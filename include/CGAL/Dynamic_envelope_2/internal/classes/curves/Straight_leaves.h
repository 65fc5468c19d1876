// SPDX-License-Identifier: GPL-3.0-or-later

// The leaves of the merge tree for a kernel's segments, rays, lines and polylines, and the geometry
// that the tree asks of them. It has the members that General_leaves describes.
//
// A curve is a chain of straight parts, each copied to floating point. Those copies decide nearly
// everything, and the given curves are read only for close calls. A vertex is not constructed:
// it is an end of one part, or the crossing of the lines of two. An update constructs only a point at
// which it has found three segments to meet, the Hub.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_STRAIGHT_LEAVES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_STRAIGHT_LEAVES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Envelope_piece.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/curves/Tree_shape.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/curve_values.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/straight/Rough_segment.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

// The parts that a vertex is on, of its first curve and of its second.
struct Part_numbers
{
  Part_numbers() = default;
  Part_numbers(Index of_first, Index of_second) : parts{of_first, of_second} {}
  Index part(std::size_t k) const { return parts[k]; }
  bool is_same_detail(const Part_numbers& detail) const { return parts == detail.parts; }

  std::array<Index, 2> parts{};
};

// The same for curves of one part, in no room.
struct Only_parts
{
  Only_parts() = default;
  Only_parts(Index /*of_first*/, Index /*of_second*/) {}
  static Index part(std::size_t /*k*/) { return 0; }
  static bool is_same_detail(const Only_parts& /*detail*/) { return true; }
};

template <class Traits, class Side>
class Straight_leaves
{
  static constexpr bool has_bends = !is_straight<Traits>;
  using Curves = Straight_curves_of<Piece_traits<Traits>>;
  using Source = typename Curves::Curve;

public:
  using Adaptor = Curve_adaptor<Traits, Side>;
  using Point = typename Adaptor::Point;
  using Record = Curve_record<Traits>;
  using Piece = Envelope_piece<std::conditional_t<has_bends, Part_numbers, Only_parts>>;

  struct Segment_leaf
  {
    static Index size() { return 1; }
    const Rough_segment& rough(Index /*k*/) const { return only; }
    const Source& source(Index /*k*/) const { return record->curve; }

    const Record* record = nullptr;
    Rough_segment only;
  };

  struct Polyline_leaf
  {
    Index size() const { return static_cast<Index>(parts.size()); }
    const Rough_segment& rough(Index k) const { return parts[k].first; }
    const Source& source(Index k) const { return *parts[k].second; }

    const Record* record = nullptr;
    std::vector<std::pair<Rough_segment, const Source*>> parts; // from left to right
    Bounds heights;
  };

  using Leaf = std::conditional_t<has_bends, Polyline_leaf, Segment_leaf>;

  static constexpr Index arity = 16;
  static constexpr bool is_exact = true;
  static constexpr bool has_heights = true;

  explicit Straight_leaves(const Traits& traits) noexcept : m_traits(&traits) {}

  const Traits& traits() const { return *m_traits; }
  Adaptor curves() const { return Adaptor(*m_traits); }

  Leaf make_leaf(const Record& record) const
  {
    Leaf leaf;
    leaf.record = &record;
    if constexpr (!has_bends) {
      leaf.only = record.is_vertical() ? rough_tip(*record.tip) : rough_part(record.curve);
    } else if (record.is_vertical()) {
      leaf.parts.emplace_back(rough_tip(*record.tip), nullptr);
    } else {
      leaf.parts.reserve(record.curve.number_of_subcurves());
      curves().calls().for_each_piece(record.curve, {}, [&](const Source& part) {
        leaf.parts.emplace_back(rough_part(part), &part);
      });
      leaf.heights = heights(leaf, 0, leaf.size(), {});
    }
    return leaf;
  }

  static Bounds extent(const Leaf& leaf)
  {
    return {leaf.rough(0).end(LEFT).low(), leaf.rough(leaf.size() - 1).end(RIGHT).high()};
  }

  bool is_vertical(Index leaf) const { return is_vertical(table[leaf]); }

  Piece end(Index leaf, Direction d) const
  {
    return end({leaf, d == LEFT ? 0 : table[leaf].size() - 1}, d);
  }

  static Packed_estimate estimate(const Point& p) { return Packed_estimate::of(p.x()); }

  std::shared_ptr<const Point> point(const Piece& vertex) const
  {
    if (vertex.is_infinite())
      return nullptr;
    if (!vertex.is_common_point())
      return std::make_shared<const Point>(endpoint(vertex));
    Loose_estimate x = Loose_estimate::of_value(vertex.rough_x);
    x.error = vertex.x().error();
    const Loose_estimate y = rough(first_part(vertex)).height_at(vertex.x());
    return std::make_shared<const Point>(line(first_part(vertex)), line(second_part(vertex)), x,
                                         is_mirrored ? -y : y);
  }

  BOOST_NOINLINE Comparison_result compare_exactly(const Piece& p, const Piece& q) const
  {
    if (!p.is_common_point())
      return compare_exactly(endpoint(p), q);
    if (!q.is_common_point())
      return -compare_exactly(endpoint(q), p);
    if (!has_bends && are_at_one_hub(p, q))
      return EQUAL;
    const Comparison_result result = compare_crossings(line(first_part(p)), line(second_part(p)),
                                                       line(first_part(q)), line(second_part(q)));
    if (!has_bends && result == EQUAL && hub.may_learn)
      note_tie(p, q);
    return result;
  }

  BOOST_NOINLINE Comparison_result compare_exactly(const Query_place<Point>& p,
                                                   const Piece& q) const
  {
    return compare_exactly(p.point, q);
  }

  template <class Report>
  BOOST_FORCEINLINE void compare(Index a, Index b, const Piece& from, const Piece& to,
                                 const Report& report) const
  {
    if constexpr (has_bends) {
      std::array<Part, 2> part{part_at(a, from), part_at(b, from)};
      for (Piece start = from;;) {
        const std::array<Piece, 2> bend{end(part[0], RIGHT), end(part[1], RIGHT)};
        const Comparison_result nearer = compare_places(*this, bend[0], bend[1]);
        const Piece& next = bend[nearer == LARGER ? 1 : 0];
        const bool is_last = compare_places(*this, next, to) != SMALLER;
        compare_parts(part[0], part[1], start, is_last ? to : next, report);
        if (is_last)
          return;
        start = next;
        part[0].number += nearer == LARGER ? 0 : 1;
        part[1].number += nearer == SMALLER ? 0 : 1;
      }
    } else {
      compare_parts({a, 0}, {b, 0}, from, to, report);
    }
  }

  // Unless one of the curves bends there, their lines cross.
  Piece meeting(Index before, Index after, const Piece& vertex) const
  {
    const auto [a, b] = std::minmax(before, after);
    CGAL_assertion(b != none);
    const std::array<Part, 2> parts{part_at(a, vertex), part_at(b, vertex)};
    for (const Part& part : parts)
      if (part.number != 0 && compare_places(*this, end(part, LEFT), vertex) == EQUAL)
        return end(part, LEFT);
    return Piece::common_point(a, b, vertex.x(), {parts[0].number, parts[1].number});
  }

  // A long stretch of a polyline gets the bounds of all of it, so that this takes O(log m).
  static BOOST_FORCEINLINE Bounds heights(const Leaf& own, const Bounds& x)
  {
    if (BOOST_UNLIKELY(is_vertical(own)))
      return oriented<Side>(Bounds::of(own.record->tip->y()));
    if constexpr (has_bends) {
      constexpr Index patience = 16;
      const Index first = count_while(
          own.size() - 1, [&](Index k) { return own.rough(k).end(RIGHT).high() < x.low; });
      const Index last = 1 + count_while(own.size() - 1, [&](Index k) {
                           return own.rough(k + 1).end(LEFT).low() <= x.high;
                         });
      return first < last && last - first <= patience ? heights(own, first, last, x) : own.heights;
    } else {
      return own.only.heights(x);
    }
  }

  Leaf_table<Leaf> table;
  mutable Hub<Point> hub;

private:
  static constexpr bool is_mirrored = std::is_same_v<Side, Upper_envelope_tag>;

  struct Part
  {
    Index leaf;
    Index number;
  };

  static bool is_vertical(const Leaf& leaf)
  {
    return leaf.rough(0).is_unknown() && leaf.record->is_vertical();
  }

  static Part first_part(const Piece& vertex) { return {vertex.first, vertex.part(0)}; }
  static Part second_part(const Piece& vertex) { return {vertex.second, vertex.part(1)}; }
  const Rough_segment& rough(const Part& part) const { return table[part.leaf].rough(part.number); }
  auto line(const Part& part) const { return Curves::line(table[part.leaf].source(part.number)); }

  static Rough_segment rough_part(const Source& c)
  {
    Rough_segment part(Curves::rough_line(c), is_mirrored);
    for (const Direction d : {LEFT, RIGHT})
      part.set_end(d, Curves::has_end(c, d)
                          ? Packed_estimate::of(enclose(roughly(Curves::end(c, d)).x()))
                          : Packed_estimate::at_infinity(d));
    return part;
  }

  static Rough_segment rough_tip(const Point& tip)
  {
    Rough_segment part;
    for (const Direction d : {LEFT, RIGHT})
      part.set_end(d, estimate(tip));
    return part;
  }

  static Bounds heights(const Leaf& leaf, Index first, Index last, const Bounds& x)
  {
    Bounds y = no_numbers;
    for (Index k = first; k < last; ++k)
      y = joined(y, leaf.rough(k).heights(x));
    return y;
  }

  Piece end(const Part& part, Direction d) const
  {
    const Packed_estimate x = rough(part).end(d);
    return Piece::end_of(std::isinf(x.value) ? none : part.leaf, d, x,
                         {std::isinf(x.value) ? 0 : part.number, 0});
  }

  Point endpoint(const Piece& vertex) const
  {
    const Leaf& leaf = table[vertex.first];
    return leaf.record->is_vertical()
               ? *leaf.record->tip
               : Point(Curves::end(leaf.source(vertex.part(0)), vertex.side()));
  }

  Comparison_result compare_exactly(const Point& p, const Piece& q) const
  {
    return q.is_common_point() ? p.compare_with_crossing(line(first_part(q)), line(second_part(q)))
                               : compare_abscissae(p, endpoint(q));
  }

  std::uint32_t& hub_of(Index leaf) const { return table[leaf].record->hub; }

  bool are_at_one_hub(const Piece& p, const Piece& q) const
  {
    const std::array<Index, 4> four{p.first, p.second, q.first, q.second};
    const std::uint32_t known = hub_of(p.first);
    if (known != 0 &&
        std::all_of(four.begin(), four.end(), [&](Index leaf) { return hub_of(leaf) == known; }))
      return true;
    if (!hub.may_learn || hub.point == nullptr ||
        std::abs(hub.point->x().value - p.rough_x) > hub.point->x().error + p.x().error())
      return false;
    for (const Index leaf : four) {
      if (hub_of(leaf) != hub.number && hub.point->side_of(line({leaf, 0})) != ZERO)
        return false;
      hub_of(leaf) = hub.number;
    }
    return true;
  }

  // Two crossings at one x that have a line in common are one point.
  void note_tie(const Piece& p, const Piece& q) const
  {
    const auto is_of_p = [&](Index leaf) { return leaf == p.first || leaf == p.second; };
    if (!(is_of_p(q.first) || is_of_p(q.second)) || hub.number == ~std::uint32_t{0})
      return;
    std::shared_ptr<const Point> common = point(p);
    if constexpr (is_lazy<typename Curves::Kernel>)
      if (!common->is_plain()) // or each test would compute its rational coordinates again
        common = std::make_shared<const Point>(common->constructed());
    hub.point = std::move(common);
    ++hub.number;
    for (const Index leaf : {p.first, p.second, q.first, q.second})
      hub_of(leaf) = hub.number;
  }

  // The part just right of a vertex.
  Part part_at(Index leaf, const Piece& vertex) const
  {
    return {leaf, count_while(table[leaf].size() - 1, [&](Index k) {
              return compare_places(*this, end({leaf, k}, RIGHT), vertex) != LARGER;
            })};
  }

  // The order at the two ends of the interval tells all.
  template <class Report>
  BOOST_FORCEINLINE void compare_parts(const Part& a, const Part& b, const Piece& from,
                                       const Piece& to, const Report& report) const
  {
    std::array<Comparison_result, 2> order{rough(a).compare_at(rough(b), from.x()),
                                           rough(a).compare_at(rough(b), to.x())};
    if (BOOST_UNLIKELY(order[LEFT] == EQUAL || order[RIGHT] == EQUAL))
      order = order_within(a, b, from, to, order);
    report(from, order[LEFT]);
    if (order[LEFT] != order[RIGHT])
      report(Piece::common_point(a.leaf, b.leaf, rough(a).crossing_within(rough(b)),
                                 {a.number, b.number}),
             order[RIGHT]);
  }

  // The exact order just inside the two ends of an interval. `known` has it where it is not EQUAL.
  BOOST_NOINLINE std::array<Comparison_result, 2>
  order_within(const Part& a, const Part& b, const Piece& from, const Piece& to,
               std::array<Comparison_result, 2> known) const
  {
    Comparison_result far_right = rough(a).compare_slopes(rough(b));
    if (far_right == EQUAL) {
      const auto first = line(a);
      const auto second = line(b);
      far_right = oriented<Side>(compare_far(first, second, RIGHT));
      if (far_right == EQUAL || far_right == oriented<Side>(compare_far(first, second, LEFT)))
        return {far_right, far_right};
    }
    if (known[LEFT] == far_right || known[RIGHT] == -far_right)
      return known[LEFT] == far_right ? std::array{far_right, far_right}
                                      : std::array{-far_right, -far_right};
    const Piece x =
        Piece::common_point(a.leaf, b.leaf, rough(a).crossing(rough(b)), {a.number, b.number});
    if (known[LEFT] == EQUAL && compare_places(*this, x, from) != LARGER)
      return {far_right, far_right};
    if (known[RIGHT] == EQUAL && compare_places(*this, x, to) != SMALLER)
      return {-far_right, -far_right};
    return {-far_right, far_right};
  }

  const Traits* m_traits;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_CURVES_STRAIGHT_LEAVES_H
