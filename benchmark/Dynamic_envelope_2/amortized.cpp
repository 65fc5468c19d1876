// SPDX-License-Identifier: GPL-3.0-or-later

// Amortized_layout_tag, beside the default layout and what a user would write in ten lines.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "Line_container.h"
#include "kernel_lines.h"
#include "points.h"
#include "rebuild.h"
#include "replay.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/convex_hull_2.h>

#include <queue>

namespace bench {
namespace {

using Traits = CGAL::Env_line_traits_2<std::int64_t>;
template <class Own>
using Amortized =
    CGAL::Dynamic_envelope_2<Own, CGAL::Lower_envelope_tag, CGAL::Amortized_layout_tag>;

// All lines in a vector, and the visible ones in a Line_container that is filled again when one goes.
class Rescanned_vector
{
public:
  std::size_t insert(const Line& line)
  {
    m_visible.insert(line);
    m_places.push_back(m_lines.size());
    m_lines.emplace_back(line, m_places.size() - 1);
    return m_places.size() - 1;
  }

  void remove(std::size_t handle)
  {
    const std::size_t place = m_places[handle];
    const bool was_visible = m_visible.shows(m_lines[place].first);
    m_places[m_lines.back().second] = place;
    m_lines[place] = m_lines.back();
    m_lines.pop_back();
    if (was_visible) {
      m_visible = {};
      for (const auto& entry : m_lines)
        m_visible.insert(entry.first);
    }
  }

  const Line* locate(std::int64_t x) const { return m_visible.locate(x); }

private:
  std::vector<std::pair<Line, std::size_t>> m_lines;
  std::vector<std::size_t> m_places;
  Line_container m_visible;
};

Counters lines(const std::string& name, std::size_t n)
{
  const Workload work = make_workload(name, n);
  const auto check = check_lines(work);
  Replay ours;
  std::vector<std::function<double()>> contenders{
      [&] { return (ours = replay<Amortized<Traits>>(work.lines, work, check)).nanoseconds; },
      [&] { return replay<CGAL::Dynamic_envelope_2<Traits>>(work.lines, work, check).nanoseconds; },
      [&] { return fill<Line_container>(work); }};
  // Elsewhere the vector is scanned for most removals, and would take hours.
  if (name != "visible" && name != "disc_peel")
    contenders.emplace_back(
        [&] { return replay<Rescanned_vector>(work.lines, work, check).nanoseconds; });
  const std::vector<double> t = race(contenders);
  const Replay timed = replay<Amortized<Traits>>(work.lines, work, check_size, true);
  Counters counters{{"amortized_ns", t[0]},
                    {"insertion_ns", ours.first_half},
                    {"default_x", t[1] / t[0]},
                    {"to_insert_only_x", ours.first_half / t[2]},
                    {"bytes", ours.bytes},
                    {"p99.9_ns", timed.slow_step},
                    {"longest_ns", timed.slowest_step}};
  if (t.size() > 3)
    counters.insert({{"vector_x", t[3] / t[0]},
                     {"vector_longest_ns",
                      replay<Rescanned_vector>(work.lines, work, check, true).slowest_step}});
  return counters;
}

Counters hull(const std::string& shape, std::size_t n)
{
  const std::vector<Epick::Point_2> points = make_points(shape, n);
  const Workload work{{}, 0, in_and_out(n)};
  const auto check = check_hull(points);
  Replay ours;
  const std::vector<double> t =
      race({[&] {
              return (ours = replay<CGAL::Dynamic_convex_hull_2<Epick, CGAL::Amortized_layout_tag>>(
                          points, work, check))
                  .nanoseconds;
            },
            [&] {
              return replay<CGAL::Dynamic_convex_hull_2<Epick>>(points, work, check).nanoseconds;
            }});
  return {{"amortized_ns", t[0]}, {"default_x", t[1] / t[0]}, {"bytes", ours.bytes}};
}

// A queue of tangents of one parabola, all visible, that grows to `peak` and is drained to 10. Returns
// the time of an update while it then cycles between 10 and 60.
double cycle_after(std::size_t peak)
{
  constexpr int cycles = 2000;
  Amortized<Traits> envelope;
  std::queue<Amortized<Traits>::Curve_handle> queue;
  std::int64_t t = 0;
  const auto resize = [&](std::size_t size) {
    for (; queue.size() < size; ++t)
      queue.push(envelope.insert({-2 * t, t * t}));
    for (; queue.size() > size; queue.pop())
      envelope.remove(queue.front());
  };
  resize(peak);
  resize(10);
  const double time = nanoseconds([&] {
    for (int k = 0; k < cycles; ++k) {
      resize(60);
      resize(10);
    }
  });
  require(envelope.is_valid() && envelope.locate(t - 3)->slope() == -2 * (t - 3));
  return time / (100 * cycles);
}

Counters after_peak(std::size_t n)
{
  const std::vector<double> t =
      race({[n] { return cycle_after(n); }, [] { return cycle_after(60); }});
  return {{"amortized_ns", t[0]}, {"to_no_peak_x", t[0] / t[1]}};
}

} // namespace

void add_amortized()
{
  for (const std::string name : {"random", "disc", "disc_sorted", "visible", "disc_peel"})
    add("amortized/lines/" + name, million, [name](std::size_t n) { return lines(name, n); });
  for (const std::string shape : {"square", "disc", "circle"})
    add("amortized/hull/" + shape, million, [shape](std::size_t n) { return hull(shape, n); });
  add("amortized/after_peak", million, after_peak);
  add("amortized/static_envelope/random", million,
      [](std::size_t n) { return load_against_static<Amortized<Linear_traits>>("random", n); });
}

} // namespace bench
