// SPDX-License-Identifier: GPL-3.0-or-later

// Turns the stretches on which curves win into the edges that users see: it clips them to an
// interval, and tells for each end whether it is a vertex, a jump or a gap. The stretches come
// sorted from left to right, and have at most an end in common.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_STRETCHES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_STRETCHES_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_edge_2.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

// Whether X can give an end of an interval as a plain number, or say that there is none.
template <class Traits, class X>
inline constexpr bool is_plain_end = is_abscissa<Traits, X>;
template <class Traits, class X>
inline constexpr bool is_plain_end<Traits, std::optional<X>> = is_abscissa<Traits, X>;
template <class Traits>
inline constexpr bool is_plain_end<Traits, std::nullopt_t> = true;

// Two points, or two plain ends. If they could be mixed, a `{}` that was meant as no end would be a point.
template <class Traits, class From, class To>
inline constexpr bool are_ends = (is_plain_point<Traits, From> && is_plain_point<Traits, To>) ||
                                 (is_plain_end<Traits, From> && is_plain_end<Traits, To>);

// End `d` of an interval. It is null for an infinite number, and for none.
template <class Traits, class X, class Point = typename Calls_for<Traits>::Point>
std::shared_ptr<const Point> window_end([[maybe_unused]] const X& x, [[maybe_unused]] Direction d)
{
  if constexpr (std::is_same_v<X, std::nullopt_t>) {
    return nullptr;
  } else if constexpr (!is_place<Traits, X>) {
    return x ? window_end<Traits>(*x, d) : nullptr;
  } else {
    if (sign_if_infinite(x) == towards(other(d)))
      throw Dynamic_envelope_error(Cause::NOT_FINITE,
                                   "only `from` may be minus infinity, and only `to` infinity");
    if (sign_if_infinite(x) == towards(d))
      return nullptr;
    return std::make_shared<const Point>(query_point<Traits>(x));
  }
}

template <class Adaptor, class From, class To>
Window<typename Adaptor::Point> window_between(const Adaptor& curves, const From& from,
                                               const To& to)
{
  using Traits = typename Adaptor::Traits;
  Window<typename Adaptor::Point> window{window_end<Traits>(from, LEFT),
                                         window_end<Traits>(to, RIGHT)};
  if (window[LEFT] != nullptr && window[RIGHT] != nullptr &&
      curves.compare_x(*window[LEFT], *window[RIGHT]) == LARGER)
    refuse(Cause::OUT_OF_ORDER);
  return window;
}

// Compares end `da` of one interval with end `db` of another.
template <class Adaptor, class Point>
Comparison_result compare_ends(const Adaptor& curves, const Window<Point>& a, Direction da,
                               const Window<Point>& b, Direction db)
{
  if (a[da] != nullptr && b[db] != nullptr)
    return curves.compare_x(*a[da], *b[db]);
  return three_way(a[da] == nullptr ? towards(da) : EQUAL, b[db] == nullptr ? towards(db) : EQUAL);
}

// Sorts closed intervals, and joins those that meet.
template <class Adaptor, class Point>
void unite(const Adaptor& curves, std::vector<Window<Point>>& windows)
{
  std::stable_sort(windows.begin(), windows.end(),
                   [&](const Window<Point>& a, const Window<Point>& b) {
                     return compare_ends(curves, a, LEFT, b, LEFT) == SMALLER;
                   });
  std::vector<Window<Point>> joined;
  for (const Window<Point>& next : windows) {
    if (joined.empty() || compare_ends(curves, joined.back(), RIGHT, next, LEFT) == SMALLER)
      joined.push_back(next);
    else if (compare_ends(curves, joined.back(), RIGHT, next, RIGHT) == SMALLER)
      joined.back()[RIGHT] = next[RIGHT];
  }
  windows.swap(joined);
}

// Its ends are points of the envelope, and not always of its own curve.
template <class Point, class Handle>
struct Stretch
{
  Handle curve;
  Window<Point> end;
};

// The end at `p` of an edge of `own`. `beyond` is the curve of the next edge if it starts there.
template <class Traits, class Side, class Point, class Curve>
Dynamic_envelope_end_2<Traits> end_at(const Curve_adaptor<Traits, Side>& curves,
                                      const std::shared_ptr<const Point>& p, const Curve& own,
                                      const Curve* beyond)
{
  if (p == nullptr)
    return {};
  if (beyond == nullptr)
    return {Envelope_end_kind::GAP, true, p};
  // A vertical curve has an edge only where its tip is the envelope's point.
  const auto attains = [&](const Curve& c) {
    return curves.is_vertical(c) || curves.compare_y(*p, c) == EQUAL;
  };
  const bool is_closed = attains(own);
  const bool is_shared = is_closed && attains(*beyond);
  return {is_shared ? Envelope_end_kind::VERTEX : Envelope_end_kind::JUMP, is_closed, p};
}

// The edges within a window, given in order all stretches that meet it.
template <class Traits, class Side, class Point, class Handle>
std::vector<Dynamic_envelope_edge_2<Traits, Handle>>
edges_of_stretches(const Curve_adaptor<Traits, Side>& curves,
                   const std::vector<Stretch<Point, Handle>>& stretches,
                   const Window<Point>& window)
{
  using End = Dynamic_envelope_end_2<Traits>;
  const auto own_end = [&](std::size_t k, Direction d) {
    const std::size_t next = d == LEFT ? k - 1 : k + 1; // past the size, at both ends
    const bool adjoins =
        next < stretches.size() &&
        compare_ends(curves, stretches[k].end, d, stretches[next].end, other(d)) == EQUAL;
    return end_at(curves, stretches[k].end[d], *stretches[k].curve,
                  adjoins ? &*stretches[next].curve : nullptr);
  };
  const bool is_one_x = compare_ends(curves, window, LEFT, window, RIGHT) == EQUAL;

  std::vector<Dynamic_envelope_edge_2<Traits, Handle>> edges;
  for (std::size_t k = 0; k < stretches.size(); ++k) {
    std::array<End, 2> ends{own_end(k, LEFT), own_end(k, RIGHT)};
    bool is_shown = true;
    for (const Direction d : {LEFT, RIGHT}) {
      // A stretch that only touches the window shows if no other curve can stand for that x.
      const Comparison_result reach = compare_ends(curves, stretches[k].end, d, window, other(d));
      const bool stands_for_x =
          ends[d].is_closed() &&
          (ends[d].kind() != Envelope_end_kind::VERTEX || (is_one_x && d == RIGHT));
      is_shown = is_shown && (reach == towards(d) || (reach == EQUAL && stands_for_x));
      if (compare_ends(curves, stretches[k].end, d, window, d) == towards(d))
        ends[d] = End(Envelope_end_kind::CLIPPED, true, window[d]);
    }
    if (is_shown)
      edges.emplace_back(curves.calls(), stretches[k].curve, std::move(ends[LEFT]),
                         std::move(ends[RIGHT]));
  }
  return edges;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_DIAGRAM_STRETCHES_H
