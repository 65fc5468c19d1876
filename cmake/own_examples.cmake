# SPDX-License-Identifier: GPL-3.0-or-later

# The examples within this project: built as its other code, and each tested against its output.

set(examples "${PROJECT_SOURCE_DIR}/examples/Dynamic_envelope_2")
add_subdirectory("${examples}")

# A test that the command prints output/`name`.txt, given data/`name`.txt if there is one.
function(check_output name)
  add_test(NAME example_${name}
           COMMAND ${CMAKE_COMMAND} "-DCOMMAND=${CMAKE_CROSSCOMPILING_EMULATOR};${ARGN}" -DINPUT=${examples}/data/${name}.txt
                   -DEXPECTED=${examples}/output/${name}.txt -P ${PROJECT_SOURCE_DIR}/cmake/check_output.cmake
           WORKING_DIRECTORY "${PROJECT_BINARY_DIR}/examples/Dynamic_envelope_2")
endfunction()

get_directory_property(targets DIRECTORY "${examples}" BUILDSYSTEM_TARGETS)
foreach(target IN LISTS targets)
  dynamic_envelope_target(${target} PRECOMPILED)
  if(NOT target MATCHES "^envelope_script")
    check_output(${target} $<TARGET_FILE:${target}>)
  endif()
endforeach()
check_output(tariffs $<TARGET_FILE:envelope_script> - --svg tariffs.svg --view 0,0,32,50)
