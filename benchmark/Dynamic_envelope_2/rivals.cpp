// SPDX-License-Identifier: GPL-3.0-or-later

// Other ways to keep the envelope of the same lines.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "Delaunay.h"
#include "Line_container.h"
#include "kernel_lines.h"
#include "replay.h"

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Dynamic_envelope_2.h>

namespace bench {
namespace {

using Traits = CGAL::Env_line_traits_2<std::int64_t>;
using Envelope = CGAL::Dynamic_envelope_2<Traits>;

Counters updates(const std::string& name, std::size_t n)
{
  using Explicit =
      CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, CGAL::Explicit_layout_tag>;
  const Workload work = make_workload(name, n);
  const auto lines = kernel_lines(work);
  Replay explicit_run;
  Replay kernel_run;
  const std::vector<double> t = race(
      {[&] { return replay<Envelope>(work.lines, work, check_lines(work)).nanoseconds; },
       [&] {
         return (explicit_run = replay<Explicit>(work.lines, work, check_lines(work))).nanoseconds;
       },
       [&] {
         return (kernel_run = replay<CGAL::Dynamic_envelope_2<Linear_traits>>(
                     lines, work, check_kernel_lines(work)))
             .nanoseconds;
       }});
  return {{"envelope_ns", t[0]},
          {"explicit_x", t[1] / t[0]},
          {"explicit_bytes", explicit_run.bytes},
          {"kernel_x", t[2] / t[0]},
          {"kernel_bytes", kernel_run.bytes}};
}

Counters delaunay(const std::string& name, std::size_t n)
{
  const Workload work = make_workload(name, n);
  std::vector<Epick::Point_2> duals;
  for (const auto& line : converted<double>(work.lines))
    duals.emplace_back(line.slope(), line.intercept());
  const std::vector<double> t =
      race({[&] { return replay<Envelope>(work.lines, work, check_lines(work)).nanoseconds; },
            [&] { return replay<Delaunay>(duals, work, check_size).nanoseconds; }});
  return {{"envelope_ns", t[0]}, {"delaunay_x", t[1] / t[0]}};
}

Counters insert_only(const std::string& name, std::size_t n)
{
  const Workload work = make_workload(name, n);
  const std::vector<double> t =
      race({[&] { return fill<Envelope>(work); }, [&] { return fill<Line_container>(work); }});
  return {{"envelope_ns", t[0]}, {"line_container_x", t[1] / t[0]}};
}

} // namespace

void add_rivals()
{
  for (const std::string name : {"random", "visible"}) {
    add("layouts_and_traits/" + name, million, [name](std::size_t n) { return updates(name, n); });
    add("delaunay/" + name, million, [name](std::size_t n) { return delaunay(name, n); });
    add("insert_only/" + name, million, [name](std::size_t n) { return insert_only(name, n); });
    add("static_envelope/" + name, million, [name](std::size_t n) {
      return load_against_static<CGAL::Dynamic_envelope_2<Linear_traits>>(name, n);
    });
  }
}

} // namespace bench
