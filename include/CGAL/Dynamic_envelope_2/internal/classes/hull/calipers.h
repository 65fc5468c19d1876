// SPDX-License-Identifier: GPL-3.0-or-later

// The measures that rotating calipers find: a hull's diameter, its width and its least rectangle.
//
// A frame lies along each edge in turn, and touches the hull on its other sides. As the edge goes round
// once, so does each vertex that is touched. Exact signs move these on and choose the best frame, and
// only that one's measure is computed.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_CALIPERS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_CALIPERS_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/plane_formulas.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/vertex_links.h>

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// The vertices that a frame touches, seen with its edge at the bottom. Where it lies along a further
// edge, that edge's source stands for it.
struct Frame
{
  Index source = none;
  Index target = none;
  Index top = none;
  Index left = none;
  Index right = none;
};

// The first frame for which the quotient measure(frame), a formula, is the least (SMALLER) or the
// greatest. Without `has_sides`, it leaves `left` and `right` alone. All five are the same if the hull
// has one vertex, and none if it is empty.
template <bool has_sides, class Hull, class Measure>
Frame best_frame(const Hull& hull, Comparison_result wanted, const Measure& measure)
{
  const std::vector<Index> ring = hull_vertices(hull);
  if (ring.size() < 2)
    return ring.empty() ? Frame() : Frame{ring[0], ring[0], ring[0], ring[0], ring[0]};
  const auto order = hull.chain(false).order;
  const auto next = [&](std::size_t k) { return k + 1 == ring.size() ? 0 : k + 1; };
  const auto point = [&](std::size_t k) -> const auto& { return hull.point(ring[k]); };
  Frame best;
  Loose_estimate record;
  for (std::size_t k = 0, top = 1, left = 0, right = 0; k < ring.size(); ++k) {
    const auto& a = point(k);
    const auto& b = point(next(k));
    while (order.compare_distances(a, b, point(next(top)), point(top)) == LARGER)
      top = next(top);
    if constexpr (has_sides) {
      while (order.dot_sign(a, b, point(right), point(next(right))) == POSITIVE)
        right = next(right);
      left = k == 0 ? top : left;
      while (order.dot_sign(a, b, point(left), point(next(left))) == NEGATIVE)
        left = next(left);
    }
    const Frame frame{ring[k], ring[next(k)], ring[top], ring[left], ring[right]};
    const Loose_estimate size = rough_plane_quotient(hull.traits(), measure(frame));
    Comparison_result outcome = k == 0 ? wanted : size.compare_roughly(record);
    if (outcome == EQUAL)
      outcome = exact_plane_sign(hull.traits(), [&](auto read) -> typename decltype(read)::Number {
        const auto own = measure(frame)(read);
        const auto rival = measure(best)(read);
        return own.first * rival.second - rival.first * own.second;
      });
    if (outcome == wanted) {
      best = frame;
      record = size;
    }
  }
  return best;
}

// The formula for the squared distance of a frame's top from its edge's line, or from its source.
template <class Hull>
auto squared_reach(const Hull& hull, Index Frame::*other_end)
{
  return [&hull, other_end](const Frame& frame) {
    return [&source = hull.point(frame.source), &end = hull.point(frame.*other_end),
            &top = hull.point(frame.top)](auto read) {
      return squared_distance_from(read, source, end, top);
    };
  };
}

// Two parallel tangents touch a farthest pair. As they turn, they part from it where one of them comes
// to lie along an edge, so the pair is the source and the top of some frame.
template <class Hull>
Frame longest_frame(const Hull& hull)
{
  return best_frame<false>(hull, LARGER, squared_reach(hull, &Frame::source));
}

template <class Hull>
double hull_diameter(const Hull& hull)
{
  const Frame frame = longest_frame(hull);
  return frame.source == frame.top
             ? 0
             : plane_root(hull.traits(), squared_reach(hull, &Frame::source)(frame));
}

template <class Hull>
double hull_width(const Hull& hull)
{
  const auto measure = squared_reach(hull, &Frame::target);
  const Frame frame = best_frame<false>(hull, SMALLER, measure);
  return frame.target == frame.top ? 0 : plane_root(hull.traits(), measure(frame));
}

template <class Hull>
std::vector<typename Hull::Plane::Result_kernel::Point_2> least_rectangle(const Hull& hull)
{
  const auto area = [&](const Frame& frame) {
    return [&](auto read) {
      using NT = typename decltype(read)::Number;
      const auto between = [&](Index i, Index j) {
        return read.between(hull.point(i), hull.point(j));
      };
      const std::array<NT, 2> u = between(frame.source, frame.target);
      const NT length = dot(u, between(frame.left, frame.right));
      return std::pair(NT(length * cross(u, between(frame.source, frame.top))), dot(u, u));
    };
  };
  const Frame frame = best_frame<true>(hull, SMALLER, area);
  if (frame.source == none)
    return {};
  const auto corner = [&](Index level, Index side) {
    const auto& source = hull.point(frame.source);
    return frame.source == frame.target
               ? result_point(hull.traits(), source)
               : foot_on_parallel(hull.traits(), source, hull.point(frame.target),
                                  hull.point(level), hull.point(side));
  };
  return {corner(frame.source, frame.left), corner(frame.source, frame.right),
          corner(frame.top, frame.right), corner(frame.top, frame.left)};
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_CALIPERS_H
