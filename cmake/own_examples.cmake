# SPDX-License-Identifier: GPL-3.0-or-later

# The examples and the demo within this project: built as its other code, and each tested against its
# output.

# A test that the command prints output/`name`.txt of the folder, given data/`name`.txt if there is one.
function(check_output folder name)
  set(source "${PROJECT_SOURCE_DIR}/${folder}")
  add_test(NAME example_${name}
           COMMAND ${CMAKE_COMMAND} "-DCOMMAND=${CMAKE_CROSSCOMPILING_EMULATOR};${ARGN}" -DINPUT=${source}/data/${name}.txt
                   -DEXPECTED=${source}/output/${name}.txt -P ${PROJECT_SOURCE_DIR}/cmake/check_output.cmake
           WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/examples/Dynamic_envelope_2")
endfunction()

add_subdirectory(demo/Dynamic_envelope_2)
dynamic_envelope_target(envelope_script_core PRECOMPILED)
dynamic_envelope_target(envelope_script PRECOMPILED)
check_output(demo/Dynamic_envelope_2 tariffs $<TARGET_FILE:envelope_script> - --svg tariffs.svg --view 0,0,32,50)

add_subdirectory(examples/Dynamic_envelope_2)
get_directory_property(targets DIRECTORY examples/Dynamic_envelope_2 BUILDSYSTEM_TARGETS)
foreach(target IN LISTS targets)
  dynamic_envelope_target(${target} PRECOMPILED)
  check_output(examples/Dynamic_envelope_2 ${target} $<TARGET_FILE:${target}>)
endforeach()
