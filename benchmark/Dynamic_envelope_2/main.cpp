// SPDX-License-Identifier: GPL-3.0-or-later

// Runs the benchmarks, and plots those of updates in updates.svg.

#include "measure.h"

#include <CGAL/Dynamic_envelope_2/IO/internal/Svg_canvas.h>

#include <cmath>
#include <fstream>
#include <iostream>
#include <map>

namespace {

class Plotter : public benchmark::ConsoleReporter
{
public:
  Plotter() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override
  {
    ConsoleReporter::ReportRuns(runs);
    const std::string prefix = "updates/int64/";
    for (const Run& run : runs) {
      const std::string& name = run.run_name.function_name;
      if (name.rfind(prefix, 0) != 0 || run.run_type != Run::RT_Iteration)
        continue;
      const std::size_t slash = name.rfind('/');
      const std::string workload = name.substr(prefix.size(), slash - prefix.size());
      const double log = std::log2(std::stod(name.substr(slash + 1)));
      m_series[workload].push_back({log, run.counters.at("envelope_ns") / 1000});
      if (workload == "random")
        m_series[yardstick].push_back({log, run.counters.at("multiset_ns") / 1000});
    }
  }

  void draw() const
  {
    double top = 0;
    for (const auto& [name, spots] : m_series)
      for (const auto& spot : spots)
        top = std::max(top, spot[1]);
    if (top == 0)
      return;
    CGAL::internal::envelope::Svg_canvas canvas(
        CGAL::Bbox_2(9.5, 0, 24.5, 1.1 * top),
        "Microseconds for an update of n lines, against log₂ n");
    const std::vector<std::string> colours{"#8a5a00", "#7a4fb0", "#1b8a5a", "#c8401e",
                                           "#c2539b", "#222222", "#1f6fb4", "#0e8f9c"};
    auto colour = colours.begin();
    // The legend is in the upper left corner, which no series reaches.
    double row = 1.07 * top;
    const double step = 0.055 * top;
    const double bottom = row - step * static_cast<double>(m_series.size() + 1);
    canvas.fill({{9.7, row}, {14.8, row}, {14.8, bottom}, {9.7, bottom}},
                "fill='white' stroke='#999'");
    for (const auto& [name, spots] : m_series) {
      const std::string style = "stroke='" + *colour++ + "' stroke-width='2'" +
                                (name == yardstick ? " stroke-dasharray='5'" : "");
      canvas.stroke(spots, {style});
      canvas.legend({9.95, row -= step}, name, {style});
    }
    std::ofstream file("updates.svg");
    canvas.write(file);
  }

private:
  static constexpr const char* yardstick = "std::multiset, random";
  std::map<std::string, std::vector<CGAL::internal::envelope::Spot>> m_series;
};

} // namespace

int main(int argc, char* argv[])
{
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv))
    return 2;
  bench::add_line_updates();
  bench::add_line_queries();
  bench::add_walks();
  bench::add_rivals();
  bench::add_amortized();
  bench::add_arcs();
  bench::add_functions();
  bench::add_hulls();
  bench::add_segments();
  bench::add_curves();
  bench::add_parabolas();
  bench::add_halfplanes();
  bench::add_cliffs();
  bench::add_scripts();
  try {
    Plotter plotter;
    benchmark::RunSpecifiedBenchmarks(&plotter);
    plotter.draw();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
