# SPDX-License-Identifier: GPL-3.0-or-later

# How the package's own examples, tests and benchmarks are built. None of this reaches consumers.

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)

add_library(dynamic_envelope_own_code INTERFACE)
target_link_libraries(dynamic_envelope_own_code INTERFACE Dynamic_envelope_2::Dynamic_envelope_2)
target_compile_options(dynamic_envelope_own_code INTERFACE
  $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-Wall -Wextra>)

# Without optimisation, forced inlining only makes more code to compile. g++ is also told to collect its
# garbage less often.
target_compile_definitions(dynamic_envelope_own_code INTERFACE $<$<CONFIG:>:BOOST_FORCEINLINE=inline>)
target_compile_options(dynamic_envelope_own_code INTERFACE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=1500000>)

# Links `target` to the package. With PRECOMPILED it shares one parse of CGAL's kernels, which is
# most of what a short program costs; its compiler options must then be the default ones.
function(dynamic_envelope_target target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "PRECOMPILED" "" "")
  target_link_libraries(${target} PRIVATE dynamic_envelope_own_code)
  if(arg_PRECOMPILED AND NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
    target_precompile_headers(${target} REUSE_FROM dynamic_envelope_kernels)
  endif()
endfunction()

if(DYNAMIC_ENVELOPE_2_EXAMPLES)
  file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/kernels.cpp" CONTENT "")
  add_library(dynamic_envelope_kernels OBJECT EXCLUDE_FROM_ALL "${PROJECT_BINARY_DIR}/kernels.cpp")
  dynamic_envelope_target(dynamic_envelope_kernels)
  target_precompile_headers(dynamic_envelope_kernels PRIVATE
    <CGAL/Exact_predicates_exact_constructions_kernel.h>
    <CGAL/Exact_predicates_inexact_constructions_kernel.h>
    <CGAL/Exact_rational.h>)
endif()
