# SPDX-License-Identifier: GPL-3.0-or-later

# The program envelope_script. A copy of this folder builds anywhere against the installed package.
cmake_minimum_required(VERSION 3.21...3.31)
project(Dynamic_envelope_2_Demo LANGUAGES CXX)

if(NOT TARGET Dynamic_envelope_2::Dynamic_envelope_2)
  set(CGAL_DATA_DIR "${PROJECT_SOURCE_DIR}/data")
  find_package(Dynamic_envelope_2 REQUIRED)
endif()

# All but main(), for the tests and the benchmarks too.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(envelope_script_core STATIC ${sources})
target_include_directories(envelope_script_core INTERFACE .)
target_link_libraries(envelope_script_core PUBLIC Dynamic_envelope_2::Dynamic_envelope_2)

add_executable(envelope_script main.cpp)
target_link_libraries(envelope_script PRIVATE envelope_script_core)
