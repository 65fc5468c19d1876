# SPDX-License-Identifier: GPL-3.0-or-later

find_package(benchmark REQUIRED)

add_executable(benchmarks amortized.cpp arcs.cpp cliffs.cpp curves.cpp functions.cpp halfplanes.cpp hull.cpp
               line_queries.cpp line_updates.cpp main.cpp rivals.cpp scripts.cpp segments.cpp workloads.cpp)
dynamic_envelope_target(benchmarks)
target_link_libraries(benchmarks PRIVATE benchmark::benchmark envelope_script_core)
