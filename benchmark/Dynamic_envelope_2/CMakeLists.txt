# SPDX-License-Identifier: GPL-3.0-or-later

find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(benchmarks ${sources})
dynamic_envelope_target(benchmarks)
target_link_libraries(benchmarks PRIVATE benchmark::benchmark envelope_script_core)
