// SPDX-License-Identifier: GPL-3.0-or-later

#include "replay.h"

#include <CGAL/Dynamic_envelope_2.h>

namespace bench {
namespace {

template <class NT>
Counters updates(const std::string& name, std::size_t n)
{
  using Envelope = CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<NT>>;
  const Workload work = make_workload(name, n);
  const auto lines = converted<NT>(work.lines);
  Replay ours;
  const std::vector<double> times =
      race({[&] { return replay<Multiset<NT>>(lines, work, check_size).nanoseconds; },
            [&] { return (ours = replay<Envelope>(lines, work, check_lines(work))).nanoseconds; }});
  Counters counters{{"multiset_ns", times[0]},
                    {"envelope_ns", times[1]},
                    {"envelope_x", times[1] / times[0]},
                    {"bytes", ours.bytes}};
  if (n == million)
    counters["p99.9_ns"] = replay<Envelope>(lines, work, check_size, true).slow_step;
  return counters;
}

template <class NT>
Counters load(const std::string& name, std::size_t n)
{
  const Workload work = make_workload(name, n);
  const auto lines = converted<NT>(work.lines);
  const auto sort = [&] {
    auto copy = lines;
    return nanoseconds([&] { std::sort(copy.begin(), copy.end(), By_slope()); });
  };
  const auto build = [&] {
    CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<NT>> envelope;
    const double time = nanoseconds([&] { envelope.insert(lines.begin(), lines.end()); });
    check_lines(work)(envelope, std::vector<bool>(n, true));
    return time;
  };
  const std::vector<double> times = race({sort, build});
  return {{"sort_ns", times[0] / static_cast<double>(n)}, {"load_x", times[1] / times[0]}};
}

} // namespace

void add_line_updates()
{
  for (const std::string& name : workload_names) {
    for (std::size_t n = 1 << 10; n <= million; n *= 32)
      add("updates/int64/" + name, n,
          [name](std::size_t size) { return updates<std::int64_t>(name, size); });
  }
  add("updates/int64/random", 10000000,
      [](std::size_t n) { return updates<std::int64_t>("random", n); });
  for (const std::string name : {"random", "visible"}) {
    add("updates/double/" + name, million,
        [name](std::size_t n) { return updates<double>(name, n); });
    add("load/int64/" + name, million,
        [name](std::size_t n) { return load<std::int64_t>(name, n); });
    add("load/double/" + name, million, [name](std::size_t n) { return load<double>(name, n); });
  }
}

} // namespace bench
