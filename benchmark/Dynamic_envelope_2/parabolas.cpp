// SPDX-License-Identifier: GPL-3.0-or-later

// Env_parabola_traits_2, beside segments and the rational-function traits in the same envelope class.

// g++ 12 takes the reference counts of CGAL's polynomials for a use after free.
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 12
#pragma GCC diagnostic ignored "-Wuse-after-free"
#endif

#include "replay.h"
#include "shapes.h"

#include <CGAL/Algebraic_kernel_d_1.h>
#include <CGAL/Arr_rational_function_traits_2.h>
#include <CGAL/CORE_BigInt.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>
#include <CGAL/Env_parabola_traits_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <limits>

namespace bench {
namespace {

using Parabola = CGAL::Env_parabola_2<double>;
using Envelope = CGAL::Dynamic_curve_envelope_2<CGAL::Env_parabola_traits_2<double>>;
using Rational_traits =
    CGAL::Arr_rational_function_traits_2<CGAL::Algebraic_kernel_d_1<CORE::BigInt>>;

// The interface of an Envelope. The traits have a cache, so they make the curves themselves.
class Rational_envelope
{
  using Curves = CGAL::Dynamic_curve_envelope_2<Rational_traits>;

public:
  using Curve_handle = Curves::Curve_handle;

  Curve_handle insert(const Parabola& f)
  {
    using Rational = Rational_traits::Rational;
    using Real = Rational_traits::Algebraic_real_1;
    const std::vector<Rational> terms{Rational(f.c()), Rational(f.b()), Rational(f.a())};
    const auto make = m_traits.construct_x_monotone_curve_2_object();
    return m_curves.insert(f.from() ? make(terms.begin(), terms.end(), Real(Rational(*f.from())),
                                           Real(Rational(*f.to())))
                                    : make(terms.begin(), terms.end()));
  }

  void remove(Curve_handle h) { m_curves.remove(h); }
  bool is_on_envelope(Curve_handle h) const { return m_curves.is_on_envelope(h); }
  Curves::Edge_range edges() const { return m_curves.edges(); }

private:
  Rational_traits m_traits;
  Curves m_curves{&m_traits};
};

// Each has its apex in the unit square. An arc has the range of a long segment.
std::vector<Parabola> random_parabolas(std::size_t n, bool are_arcs)
{
  Draws draws;
  std::vector<Parabola> curves;
  while (curves.size() < n) {
    const std::array u{draws.unit(), draws.unit(), draws.unit(), draws.unit(), draws.unit()};
    const Parabola f(u[0], -2 * u[0] * u[1], u[0] * u[1] * u[1] + u[2]);
    curves.push_back(are_arcs ? Parabola(f.a(), f.b(), f.c(), u[3], u[3] + u[4]) : f);
  }
  return curves;
}

Counters updates(std::size_t n, bool are_arcs)
{
  using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
  using Segments = CGAL::Dynamic_curve_envelope_2<CGAL::Arr_segment_traits_2<Kernel>>;
  const auto rounded = [](const Epeck::Point_2& p) {
    return Kernel::Point_2(CGAL::to_double(p.x()), CGAL::to_double(p.y()));
  };
  std::vector<Segments::X_monotone_curve_2> segments;
  for (const auto& segment : random_segments(n, 1))
    segments.emplace_back(rounded(segment.source()), rounded(segment.target()));

  const std::vector<Parabola> curves = random_parabolas(n, are_arcs);
  const Workload work{{}, 0, in_and_out(n)};
  std::size_t edges = 0;
  double query = 0;
  const auto ask = [&](const Envelope& envelope, const std::vector<bool>& /*is_in*/) {
    edges = envelope.edges().size();
    double sum = 0;
    query = nanoseconds([&] {
      for (std::size_t k = 0; k < n; ++k)
        sum += envelope.value_as<double>(0.5 + 0.5 * curves[k].a());
    });
    require(std::isfinite(sum));
  };
  const std::vector<double> t =
      race({[&] { return replay<Envelope>(curves, work, ask).nanoseconds; },
            [&] { return replay<Segments>(segments, work, check_size).nanoseconds; }});
  // This one takes so long that it runs once.
  const double rational =
      replay<Rational_envelope>(curves, work, [&](const auto& envelope, const auto& /*is_in*/) {
        require(envelope.edges().size() == edges);
      }).nanoseconds;
  return {{"update_ns", t[0]},
          {"value_ns", query / static_cast<double>(n)},
          {"segments_x", t[0] / t[1]},
          {"rational_x", t[0] / rational},
          {"edges", static_cast<double>(edges)}};
}

// Lists the x of all vertices, and then also their heights. The yardstick is one value of as many lines,
// at sorted x. Each curve has an edge, and the crossings are irrational.
Counters vertices(std::size_t n)
{
  Draws draws;
  Envelope envelope;
  CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<double>> lines;
  std::vector<double> xs;
  for (std::size_t k = 0; k < n; ++k) {
    const double x = static_cast<double>(k) + 0.5 * draws.unit();
    const double a = 1 + draws.unit();
    envelope.insert({a, -2 * a * x, a * x * x});
    lines.insert({-2 * x, x * x});
    xs.push_back(x);
  }
  double sum = 0;
  const auto list = [&](bool with_heights) {
    return nanoseconds([&] {
      for (const auto& edge : envelope.edges()) {
        sum += edge.right().is_unbounded() ? 0 : edge.right().x_as<double>();
        if (with_heights && !edge.right().is_unbounded())
          sum += edge.target().y_as<double>();
      }
    });
  };
  std::vector<decltype(lines)::Curve_handle> found(n);
  const auto evaluate = [&] {
    lines.locate(xs.begin(), xs.end(), found.begin());
    for (std::size_t k = 0; k < n; ++k)
      sum += found[k]->value_as<double>(xs[k]);
  };
  const std::vector<double> t = race({[&] { return list(false); }, [&] { return list(true); },
                                      [&] { return nanoseconds(evaluate); }});
  require(std::isfinite(sum) && envelope.edges().size() >= n);
  return {{"edge_ns", t[0] / static_cast<double>(n)},
          {"line_values_x", t[0] / t[2]},
          {"with_heights_x", t[1] / t[2]}};
}

// Splits a series into stretches, for the least squared distance from their means plus a penalty each.
class Change_points
{
public:
  // The mean changes every `stretch` points.
  Change_points(std::size_t n, std::size_t stretch) : m_cost(n + 1)
  {
    Draws draws;
    for (double mean = 0; m_sums.size() <= n;) {
      mean = m_sums.size() % stretch == 0 ? 4 * draws.unit() : mean;
      const double y = mean + draws.unit();
      m_sums.push_back(m_sums.back() + y);
      m_squares.push_back(m_squares.back() + y * y);
    }
  }

  // Each start of the last stretch has a parabola in that stretch's mean, less a term that all share.
  // A start whose parabola has left the envelope can never be best again.
  template <class Curves>
  double by_functional_pruning()
  {
    Curves envelope;
    std::vector<std::pair<std::size_t, typename Curves::Curve_handle>> starts;
    for (std::size_t t = 0; t + 1 < m_cost.size(); ++t) {
      starts.emplace_back(t, envelope.insert(Parabola(-static_cast<double>(t), 2 * m_sums[t],
                                                      m_cost[t] - m_squares[t], -1, 6)));
      m_cost[t + 1] = std::numeric_limits<double>::infinity();
      auto kept = starts.begin();
      for (const auto& start : starts) {
        if (envelope.is_on_envelope(start.second)) {
          m_cost[t + 1] = std::min(m_cost[t + 1], cost(start.first, t + 1) + penalty);
          *kept++ = start;
        } else {
          envelope.remove(start.second);
        }
      }
      starts.erase(kept, starts.end());
    }
    return m_cost.back();
  }

  // PELT, in plain doubles: it drops a start that is behind by more than the penalty.
  double by_inequality()
  {
    std::vector<std::size_t> starts;
    for (std::size_t t = 1; t < m_cost.size(); ++t) {
      starts.push_back(t - 1);
      m_cost[t] = std::numeric_limits<double>::infinity();
      for (const std::size_t start : starts)
        m_cost[t] = std::min(m_cost[t], cost(start, t) + penalty);
      const auto is_behind = [&](std::size_t start) { return cost(start, t) > m_cost[t]; };
      starts.erase(std::remove_if(starts.begin(), starts.end(), is_behind), starts.end());
    }
    return m_cost.back();
  }

private:
  static constexpr double penalty = 2;

  double cost(std::size_t start, std::size_t stop) const
  {
    const double sum = m_sums[stop] - m_sums[start];
    return m_cost[start] + m_squares[stop] - m_squares[start] -
           sum * sum / static_cast<double>(stop - start);
  }

  std::vector<double> m_sums{0};
  std::vector<double> m_squares{0};
  std::vector<double> m_cost;
};

Counters change_points(std::size_t n, std::size_t stretch)
{
  Change_points search(n, stretch);
  const double least = search.by_inequality();
  const auto timed = [&](double (Change_points::*method)()) {
    return [&, method] {
      return nanoseconds([&] { require(std::abs((search.*method)() - least) < 1e-6); });
    };
  };
  const std::vector<double> t =
      race({timed(&Change_points::by_functional_pruning<Envelope>),
            timed(&Change_points::by_functional_pruning<Rational_envelope>),
            timed(&Change_points::by_inequality)});
  return {{"point_ns", t[0] / static_cast<double>(n)},
          {"rational_x", t[0] / t[1]},
          {"pelt_x", t[0] / t[2]}};
}

} // namespace

void add_parabolas()
{
  add("parabolas/whole", 100000, [](std::size_t n) { return updates(n, false); });
  add("parabolas/arcs", 100000, [](std::size_t n) { return updates(n, true); });
  add("parabolas/vertices", 50000, vertices);
  add("parabolas/changes/often", 10000, [](std::size_t n) { return change_points(n, 100); });
  add("parabolas/changes/seldom", 10000, [](std::size_t n) { return change_points(n, 5000); });
}

} // namespace bench
