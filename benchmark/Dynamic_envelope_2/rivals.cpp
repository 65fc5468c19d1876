// SPDX-License-Identifier: GPL-3.0-or-later

// Other ways to keep the envelope of the same lines.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "Delaunay.h"
#include "Line_container.h"
#include "kernel_lines.h"
#include "replay.h"
#include "simple_envelopes.h"

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Dynamic_envelope_2.h>

#include <random>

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

// A step puts a line in a place, from which it removes the line that was there, and asks for the
// height at one x. The first n steps only fill the places. Every height is exact in a double.
struct Step
{
  std::size_t place;
  Plain_line line;
  double x;
};

std::vector<Step> make_steps(const std::string& name, std::size_t n)
{
  std::mt19937_64 engine(n);
  const auto within = [&](std::uint64_t limit) {
    return static_cast<double>(engine() % (2 * limit + 1)) - static_cast<double>(limit);
  };
  std::vector<Step> steps;
  for (std::size_t k = 0; k < n + 30000; ++k) {
    const auto time = static_cast<double>(k);
    const std::size_t any_place = k < n ? k : engine() % n;
    const double t = within(1000000);
    if (name == "monotone") // nothing is removed
      steps.push_back({k, {-time, time * time + within(8)}, time});
    else if (name == "window")
      steps.push_back({k % n, {time, within(1000000000)}, within(1U << engine() % 24)});
    else if (name == "visible")
      steps.push_back({any_place, {-t, t * t}, within(2000000)});
    else
      steps.push_back({any_place, {t, within(1000000000)}, within(1U << engine() % 24)});
  }
  return steps;
}

class Placed_envelope
{
public:
  void put(std::size_t place, const Plain_line& line)
  {
    if (place == m_handles.size())
      m_handles.emplace_back();
    else
      m_envelope.remove(m_handles[place]);
    m_handles[place] = m_envelope.insert(
        {static_cast<std::int64_t>(line.slope), static_cast<std::int64_t>(line.intercept)});
  }

  double least(double x) const
  {
    const auto best = m_envelope.locate(static_cast<std::int64_t>(x));
    return static_cast<double>(best->slope()) * x + static_cast<double>(best->intercept());
  }

private:
  Envelope m_envelope;
  std::vector<Envelope::Curve_handle> m_handles;
};

// The nanoseconds of a step after the first n.
template <class Subject>
double run_steps(Subject subject, const std::vector<Step>& steps, std::size_t n,
                 std::vector<double>& heights)
{
  heights.assign(steps.size(), 0);
  for (std::size_t k = 0; k < n; ++k)
    subject.put(steps[k].place, steps[k].line);
  const double time = nanoseconds([&] {
    for (std::size_t k = n; k < steps.size(); ++k) {
      subject.put(steps[k].place, steps[k].line);
      heights[k] = subject.least(steps[k].x);
    }
  });
  return time / static_cast<double>(steps.size() - n);
}

template <class Rival>
Counters against(const Rival& rival, const std::string& name, std::size_t n)
{
  const std::vector<Step> steps = make_steps(name, n);
  std::vector<double> ours;
  std::vector<double> theirs;
  const std::vector<double> t = race({[&] { return run_steps(Placed_envelope(), steps, n, ours); },
                                      [&] { return run_steps(rival, steps, n, theirs); }});
  require(ours == theirs);
  return {{"envelope_ns", t[0]}, {"rival_ns", t[1]}, {"envelope_x", t[0] / t[1]}};
}

// A step with n lines, against one with more.
Counters against_larger(const std::string& name, std::size_t n, std::size_t more)
{
  const std::vector<Step> few = make_steps(name, n);
  const std::vector<Step> many = make_steps(name, more);
  std::vector<double> heights;
  const std::vector<double> t =
      race({[&] { return run_steps(Placed_envelope(), few, n, heights); },
            [&] { return run_steps(Placed_envelope(), many, more, heights); }});
  return {{"step_ns", t[0]}, {"larger_ns", t[1]}, {"step_x", t[0] / t[1]}};
}

} // namespace

void add_rivals()
{
  add("where_not/deque", 1024,
      [](std::size_t n) { return against(Monotone_deque(), "monotone", n); });
  for (const std::size_t size : {128, 16384})
    add("where_not/two_stacks", size,
        [](std::size_t n) { return against(Two_stacks(n), "window", n); });
  for (const std::size_t size : {32, 256, 1024, 4096})
    add("where_not/scan", size, [](std::size_t n) { return against(Scan(n), "random", n); });
  for (const std::size_t size : {8, 32, 60})
    add("small/visible_against_128", size,
        [](std::size_t n) { return against_larger("visible", n, 128); });
  add("small/window_against_1024", 128,
      [](std::size_t n) { return against_larger("window", n, 1024); });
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
