# SPDX-License-Identifier: GPL-3.0-or-later

add_library(envelope_script_core STATIC
  envelope_script/Decoder.cpp envelope_script/Interpreter.cpp envelope_script/Reader.cpp envelope_script/line_board.cpp
  envelope_script/numbers.cpp envelope_script/segment_board.cpp)
dynamic_envelope_target(envelope_script_core PRECOMPILED)
target_include_directories(envelope_script_core INTERFACE .)

add_executable(envelope_script envelope_script/main.cpp)
dynamic_envelope_target(envelope_script PRECOMPILED)
target_link_libraries(envelope_script PRIVATE envelope_script_core)

# A test that the command prints output/`name`.txt, given data/`name`.txt if there is one.
function(check_output name)
  add_test(NAME example_${name}
           COMMAND ${CMAKE_COMMAND} "-DCOMMAND=${ARGN}" -DINPUT=${CMAKE_CURRENT_SOURCE_DIR}/data/${name}.txt
                   -DEXPECTED=${CMAKE_CURRENT_SOURCE_DIR}/output/${name}.txt
                   -P ${PROJECT_SOURCE_DIR}/cmake/check_output.cmake)
endfunction()

check_output(tariffs $<TARGET_FILE:envelope_script> - --svg tariffs.svg)
foreach(name convex_layers curve_data export_diagram feasible_region lines merge minplus_convolution own_traits
             production_plan semicircles skyline sliding_hull time_series wiring_diagram)
  add_executable(${name} ${name}.cpp)
  dynamic_envelope_target(${name} PRECOMPILED)
  check_output(${name} $<TARGET_FILE:${name}>)
endforeach()
