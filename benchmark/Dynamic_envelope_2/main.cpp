// SPDX-License-Identifier: GPL-3.0-or-later

#include "measure.h"

#include <iostream>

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
    benchmark::RunSpecifiedBenchmarks();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
