# SPDX-License-Identifier: GPL-3.0-or-later

add_library(envelope_script_core STATIC
  envelope_script/Interpreter.cpp envelope_script/Reader.cpp envelope_script/line_board.cpp
  envelope_script/numbers.cpp envelope_script/segment_board.cpp)
dynamic_envelope_target(envelope_script_core)
target_include_directories(envelope_script_core INTERFACE .)

add_executable(envelope_script envelope_script/main.cpp)
dynamic_envelope_target(envelope_script)
target_link_libraries(envelope_script PRIVATE envelope_script_core)
