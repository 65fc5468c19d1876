// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_QUERIES_AND_UPDATES_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_QUERIES_AND_UPDATES_H

#include "rebuild.h"
#include "replay.h"

namespace bench {

// For bounded curves: single insertions and removals, queries half way, and CGAL's static function.
template <class Envelope>
Counters queries_and_updates(std::vector<typename Envelope::X_monotone_curve_2> curves,
                             const std::vector<typename Envelope::Point_2>& points)
{
  double query = 0;
  double walk = 0;
  std::size_t edges = 0;
  const auto ask = [&](const Envelope& envelope, const std::vector<bool>& /*is_in*/) {
    std::vector<typename Envelope::Curve_handle> found(points.size());
    query = nanoseconds([&] {
      std::transform(points.begin(), points.end(), found.begin(),
                     [&](const auto& p) { return envelope.locate(p); });
    });
    query /= static_cast<double>(points.size());
    walk = nanoseconds([&] { edges = envelope.edges().size(); });
    for (std::size_t k = 0; k < 5; ++k) {
      const auto there = envelope.edges(points[k], points[k]);
      require(found[k] == (there.empty() ? nullptr : there.begin()->handle()));
    }
  };
  Replay ours;
  const Workload work{{}, 0, in_and_out(curves.size())};
  const std::vector<double> t =
      race({[&] { return (ours = replay<Envelope>(curves, work, ask)).nanoseconds; },
            [&] { return rebuild<typename Envelope::Traits_2>(curves, edges); },
            [&] {
              Envelope envelope;
              return nanoseconds([&] { envelope.insert(curves.begin(), curves.end()); });
            }});
  return {{"update_ns", t[0]},
          {"query_ns", query},
          {"edges_ns", walk},
          {"rebuild_x", t[1] / (t[0] + query)},
          {"load_x", t[2] / t[1]},
          {"bytes", ours.bytes},
          {"edges", static_cast<double>(edges)}};
}

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_QUERIES_AND_UPDATES_H
