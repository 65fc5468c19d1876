// SPDX-License-Identifier: GPL-3.0-or-later

// Single edges, optima and the list of edges of n visible lines, as multiples of a plain query.

#include "measure.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <cmath>
#include <iterator>
#include <random>

namespace bench {
namespace {

using Upper = CGAL::Upper_envelope_tag;
using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Lines = CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<double>, Upper>;
using Curves = CGAL::Dynamic_curve_envelope_2<CGAL::Arr_linear_traits_2<Kernel>, Upper>;

// The tangent of y = x² / 2 at x = t, raised by `lift`.
template <class Envelope>
typename Envelope::X_monotone_curve_2 tangent(double t, double lift = 0)
{
  if constexpr (std::is_same_v<Envelope, Lines>)
    return {t, lift - t * t / 2};
  else
    return Kernel::Line_2(t, -1, lift - t * t / 2);
}

double slope_of(const Lines::Edge& edge) { return edge.curve().slope(); }
double slope_of(const Curves::Edge& edge) { return edge.curve().supporting_line().a(); }

// The tangents touch near the integers from -n / 2 on, in random order.
template <class Envelope>
struct Tangents
{
  explicit Tangents(std::size_t n)
  {
    std::mt19937_64 random(1);
    std::uniform_real_distribution<double> noise(-0.1, 0.1);
    for (std::size_t k = 0; k < n; ++k)
      touches.push_back(static_cast<double>(k) - static_cast<double>(n) / 2 + noise(random));
    std::shuffle(touches.begin(), touches.end(), random);
    std::vector<typename Envelope::X_monotone_curve_2> lines;
    lines.reserve(n);
    for (const double t : touches)
      lines.push_back(tangent<Envelope>(t));
    envelope.insert(lines.begin(), lines.end(), std::back_inserter(handles));
  }

  std::vector<double> touches;
  std::vector<typename Envelope::Curve_handle> handles;
  Envelope envelope;
};

template <class Envelope>
Counters walks(std::size_t n)
{
  const Tangents<Envelope> all(n);
  const Envelope& envelope = all.envelope;
  std::vector<std::size_t> picks(n / 4);
  std::mt19937_64 random(2);
  std::vector<typename Envelope::Edge> edges;
  for (std::size_t& k : picks)
    edges.push_back(*envelope.edge_at(all.touches[k = random() % n]));

  std::vector<std::string> names;
  std::vector<std::function<double()>> contenders;
  // is_right(t, h, edge) asks about the tangent at t, which has that handle and edge.
  const auto enter = [&](const char* name, const auto& is_right) {
    names.emplace_back(name);
    contenders.emplace_back([&, is_right] {
      const double time = nanoseconds([&] {
        for (std::size_t k = 0; k < picks.size(); ++k)
          require(is_right(all.touches[picks[k]], all.handles[picks[k]], edges[k]));
      });
      return time / static_cast<double>(picks.size());
    });
  };
  enter("locate_ns", [&](double t, auto h, auto&) { return envelope.locate(t) == h; });
  enter("first_x",
        [&](double, auto, auto&) { return envelope.first_edge()->left().is_unbounded(); });
  enter("at_x", [&](double t, auto h, auto&) { return envelope.edge_at(t)->handle() == h; });
  enter("next_x", [&](double t, auto, auto& edge) {
    const auto next = envelope.next_edge(edge);
    return next ? std::abs(slope_of(*next) - t - 1) < 0.5 : edge.right().is_unbounded();
  });
  enter("find_x", [&](double t, auto h, auto&) {
    return envelope.find_edge([t](const auto& edge) { return slope_of(edge) >= t; })->handle() == h;
  });
  if constexpr (std::is_same_v<Envelope, Lines>) {
    enter("if_inserted_x", [&](double t, auto, auto&) {
      return envelope.intervals_if_inserted(tangent<Envelope>(t + 0.5, 2)).size() == 1;
    });
    enter("edge_x", [&](double, auto h, auto&) { return envelope.edge(h)->handle() == h; });
    enter("minimize_x", [&](double, auto, auto&) {
      const auto best = envelope.minimize();
      return std::abs(best.template x_as<double>() + best.template value_as<double>()) < 1;
    });
    enter("maximize_range_x", [&](double t, auto, auto&) {
      return std::abs(envelope.maximize(t - 99, t + 99).template x_as<double>()) >= 99;
    });
  }
  const std::vector<double> t = race(contenders);
  Counters counters;
  for (std::size_t k = 0; k < t.size(); ++k)
    counters[names[k]] = k == 0 ? t[0] : t[k] / t[0];
  return counters;
}

// An edge with its x, or with its height too, against one of many values at sorted x.
Counters listing(std::size_t n)
{
  Tangents<Lines> all(n);
  std::vector<double>& xs = all.touches;
  std::sort(xs.begin(), xs.end());
  std::vector<Lines::Curve_handle> found(n);
  std::vector<double> numbers(2 * n);
  const auto values = [&] {
    all.envelope.locate(xs.begin(), xs.end(), found.begin());
    for (std::size_t k = 0; k < n; ++k)
      numbers[k] = all.envelope.value_as<double>(found[k], xs[k]);
  };
  const auto list = [&](bool has_heights) {
    auto out = numbers.begin();
    for (const auto& edge : all.envelope.edges()) {
      *out++ = edge.right().x_as<double>();
      if (has_heights && !edge.right().is_unbounded())
        *out++ = edge.target_y_as<double>();
    }
    require(xs[0] < numbers[0] && numbers[0] < xs[1]);
  };
  const std::vector<double> t =
      race({[&] { return nanoseconds(values); }, [&] { return nanoseconds([&] { list(false); }); },
            [&] { return nanoseconds([&] { list(true); }); }});
  return {{"value_ns", t[0] / static_cast<double>(n)},
          {"edge_x", t[1] / t[0]},
          {"with_height_x", t[2] / t[0]}};
}

} // namespace

void add_walks()
{
  add("walks/lines", 100000, walks<Lines>);
  add("walks/curves", 100000, walks<Curves>);
  add("walks/listing", 50000, listing);
}

} // namespace bench
