# SPDX-License-Identifier: GPL-3.0-or-later

# A copy of this folder builds anywhere against the installed package.
cmake_minimum_required(VERSION 3.21...3.31)
project(Dynamic_envelope_2_Examples LANGUAGES CXX)

if(NOT TARGET Dynamic_envelope_2::Dynamic_envelope_2)
  set(CGAL_DATA_DIR "${PROJECT_SOURCE_DIR}/data")
  find_package(Dynamic_envelope_2 REQUIRED)
endif()

add_library(envelope_script_core STATIC
  envelope_script/Decoder.cpp envelope_script/Interpreter.cpp envelope_script/Reader.cpp
  envelope_script/line_board.cpp envelope_script/numbers.cpp envelope_script/segment_board.cpp)
target_include_directories(envelope_script_core INTERFACE .)
target_link_libraries(envelope_script_core PUBLIC Dynamic_envelope_2::Dynamic_envelope_2)

add_executable(envelope_script envelope_script/main.cpp)
target_link_libraries(envelope_script PRIVATE envelope_script_core)

foreach(name convex_layers curve_data export_diagram feasible_region lines merge minplus_convolution
             own_traits production_plan semicircles skyline sliding_hull time_series wiring_diagram)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE Dynamic_envelope_2::Dynamic_envelope_2)
endforeach()
