// SPDX-License-Identifier: GPL-3.0-or-later

// Dynamic_curve_envelope_2 on straight curves.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "Li_chao_tree.h"
#include "queries_and_updates.h"
#include "shapes.h"

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>

namespace bench {
namespace {

using Envelope = CGAL::Dynamic_curve_envelope_2<Segment_traits>;

Counters segments(std::size_t n, double width)
{
  return queries_and_updates<Envelope>(random_segments(n, width),
                                       query_points<Epeck::Point_2>(n, 1));
}

// Ten pieces, each up to a tenth wide, with heights anywhere from 0 to 1.
Counters polylines(std::size_t n)
{
  using Traits = CGAL::Arr_polyline_traits_2<Segment_traits>;
  const Traits traits;
  Draws draws;
  std::vector<Traits::X_monotone_curve_2> curves;
  while (curves.size() < n) {
    std::vector<Epeck::Point_2> points;
    for (double x = draws.unit(); points.size() <= 10; x += draws.unit() / 10)
      points.emplace_back(x, draws.unit());
    curves.push_back(traits.construct_x_monotone_curve_2_object()(points.begin(), points.end()));
  }
  return queries_and_updates<CGAL::Dynamic_curve_envelope_2<Traits>>(
      std::move(curves), query_points<Epeck::Point_2>(n, 1));
}

Counters blanket(std::size_t n, double width)
{
  auto curves = random_segments(n, width);
  Envelope envelope(curves.begin(), curves.end());
  const std::size_t edges = envelope.edges().size();
  const std::vector<double> t = race({[&] { return toggle_blanket(envelope); },
                                      [&] { return rebuild<Segment_traits>(curves, edges); }});
  require(envelope.edges().size() == edges);
  return {{"update_ns", t[0]}, {"static_x", t[0] / t[1]}};
}

using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;
using Double_traits = CGAL::Arr_segment_traits_2<Epick>;
using Of_doubles = CGAL::Dynamic_curve_envelope_2<Double_traits>;

// The mean of our insertion and removal, against an insertion into a tree that knows the n queries.
Counters against_li_chao(std::size_t n, double width)
{
  const auto curves = random_segments<Epick>(n, width);
  Draws draws;
  draws.unit();
  std::vector<double> xs(n);
  std::generate(xs.begin(), xs.end(), [&] { return draws.unit() + 0x1p-30; });
  std::vector<double> heights(n);
  std::array<double, 2> query{};
  const auto li_chao = [&] {
    Li_chao_tree tree(xs);
    const double time = nanoseconds([&] {
      for (const auto& c : curves)
        tree.insert(c.source().x(), c.source().y(), c.target().x(), c.target().y());
    });
    query[1] = nanoseconds([&] {
      std::transform(xs.begin(), xs.end(), heights.begin(),
                     [&](double x) { return tree.height(x); });
    });
    return time / static_cast<double>(n);
  };
  const auto ask = [&](const Of_doubles& envelope, const std::vector<bool>& /*is_in*/) {
    std::vector<Of_doubles::Curve_handle> found(n);
    query[0] = nanoseconds([&] { envelope.locate(xs.begin(), xs.end(), found.begin()); });
    for (std::size_t k = 0; k < n; k += 100) // the other tree rounds
      require(found[k] ? std::abs(envelope.value_at(xs[k]) - heights[k]) < 1e-6
                       : std::isinf(heights[k]));
  };
  Replay ours;
  const Workload work{{}, 0, in_and_out(n)};
  const std::vector<double> t =
      race({li_chao, [&] { return (ours = replay<Of_doubles>(curves, work, ask)).nanoseconds; }});
  return {{"update_ns", t[1]},       {"insert_ns", ours.first_half},   {"li_chao_ns", t[0]},
          {"update_x", t[1] / t[0]}, {"query_x", query[0] / query[1]}, {"bytes", ours.bytes}};
}

// Long segments come far above an envelope of short ones, each below the last, and go in reverse. It
// is done over n short ones, and over ten times as many.
Counters far_above(std::size_t n)
{
  const auto over = [](std::size_t count) {
    const auto curves = random_segments<Epick>(count, 50 / static_cast<double>(count));
    return [envelope = Of_doubles(curves.begin(), curves.end())]() mutable {
      constexpr int updates = 500;
      std::vector<Of_doubles::Curve_handle> handles;
      const double time = nanoseconds([&] {
        for (int k = 0; k < updates; ++k)
          handles.push_back(
              envelope.insert({Epick::Point_2(0.1, 1000 - k), Epick::Point_2(0.9, 1000.5 - k)}));
        for (; !handles.empty(); handles.pop_back())
          envelope.remove(handles.back());
      });
      require(envelope.changed_intervals().empty());
      return time / (2 * updates);
    };
  };
  const std::vector<double> t = race({over(n), over(10 * n)});
  return {{"update_ns", t[0]}, {"tenfold_ns", t[1]}, {"growth_x", t[1] / t[0]}};
}

} // namespace

void add_curves()
{
  for (const std::size_t size : {10000, 100000}) {
    add("curves/long", size, [](std::size_t n) { return segments(n, 1); });
    add("curves/short", size,
        [](std::size_t n) { return segments(n, 10 / static_cast<double>(n)); });
    add("curves/polylines", size, polylines);
  }
  add("curves/li_chao/long", 100000, [](std::size_t n) { return against_li_chao(n, 1); });
  add("curves/li_chao/short", 100000,
      [](std::size_t n) { return against_li_chao(n, 10 / static_cast<double>(n)); });
  add("curves/far_above", 20000, far_above);
  add("curves/blanket/long", 100000, [](std::size_t n) { return blanket(n, 1); });
  add("curves/blanket/short", 100000,
      [](std::size_t n) { return blanket(n, 10 / static_cast<double>(n)); });
}

} // namespace bench
