# SPDX-License-Identifier: GPL-3.0-or-later

cmake_minimum_required(VERSION 3.21...3.31)

file(STRINGS include/CGAL/Dynamic_envelope_2/version.h version REGEX "define .*_VERSION_STR")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(Dynamic_envelope_2 VERSION ${version} LANGUAGES CXX
        DESCRIPTION "Exact dynamic envelopes and convex hulls for CGAL")

option(DYNAMIC_ENVELOPE_2_EXAMPLES "Build the examples and the demo" ${PROJECT_IS_TOP_LEVEL})
option(DYNAMIC_ENVELOPE_2_TESTS "Build the tests, which need Catch2" ${PROJECT_IS_TOP_LEVEL})
option(DYNAMIC_ENVELOPE_2_BENCHMARKS "Build the benchmarks, which need Google Benchmark" OFF)
option(DYNAMIC_ENVELOPE_2_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL)
  set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
  set(CGAL_DATA_DIR "${PROJECT_SOURCE_DIR}/examples/Dynamic_envelope_2/data")
endif()
include(cmake/boost_policy.cmake)
find_package(CGAL REQUIRED)
include(cmake/check_cgal_version.cmake)

include(GNUInstallDirs)
add_library(Dynamic_envelope_2 INTERFACE)
add_library(Dynamic_envelope_2::Dynamic_envelope_2 ALIAS Dynamic_envelope_2)
target_include_directories(Dynamic_envelope_2 INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(Dynamic_envelope_2 INTERFACE cxx_std_17)
target_link_libraries(Dynamic_envelope_2 INTERFACE CGAL::CGAL)

if(DYNAMIC_ENVELOPE_2_INSTALL)
  include(cmake/packaging.cmake)
endif()

# The tests and the benchmarks run the demo, which reads scripts.
if(DYNAMIC_ENVELOPE_2_TESTS OR DYNAMIC_ENVELOPE_2_BENCHMARKS)
  set(DYNAMIC_ENVELOPE_2_EXAMPLES ON)
endif()
include(cmake/own_code.cmake)
if(DYNAMIC_ENVELOPE_2_TESTS)
  enable_testing()
endif()
if(DYNAMIC_ENVELOPE_2_EXAMPLES)
  include(cmake/own_examples.cmake)
endif()
if(DYNAMIC_ENVELOPE_2_TESTS)
  add_subdirectory(test/Dynamic_envelope_2)
endif()
if(DYNAMIC_ENVELOPE_2_BENCHMARKS)
  add_subdirectory(benchmark/Dynamic_envelope_2)
endif()
