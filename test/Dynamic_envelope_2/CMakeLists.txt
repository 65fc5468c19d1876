# SPDX-License-Identifier: GPL-3.0-or-later

find_package(Catch2 QUIET)
if(NOT Catch2_FOUND)
  message(WARNING "Catch2 (Debian: catch2) was not found, so the tests are not built.")
  add_test(NAME catch2_is_installed COMMAND ${CMAKE_COMMAND} -E false)
  return()
endif()
find_package(Threads REQUIRED)

include_directories(.)
if(Catch2_VERSION_MAJOR LESS 3)
  add_library(test_main STATIC support/catch_2_main.cpp)
  target_link_libraries(test_main PUBLIC Catch2::Catch2)
else()
  add_library(test_main INTERFACE)
  target_link_libraries(test_main INTERFACE Catch2::Catch2WithMain)
endif()
target_compile_definitions(test_main INTERFACE DYNAMIC_ENVELOPE_2_CATCH_MAJOR=${Catch2_VERSION_MAJOR})

add_library(test_support STATIC
  support/Oracle.cpp support/Shape.cpp support/checks.cpp support/exercise.cpp support/pairs.cpp
  support/stocks.cpp)
dynamic_envelope_target(test_support)
set_source_files_properties(support/Oracle.cpp support/Shape.cpp PROPERTIES COMPILE_OPTIONS -O1)
target_link_libraries(test_support PUBLIC test_main Threads::Threads)

# One program and one CTest test for `file`.cpp. Only those without OPTIONS are precompiled.
function(add_catch_test file)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "OPTIONS;LIBRARIES")
  get_filename_component(name ${file} NAME)
  add_executable(test_${name} ${file}.cpp)
  if(arg_OPTIONS)
    dynamic_envelope_target(test_${name})
    target_compile_options(test_${name} PRIVATE ${arg_OPTIONS})
  else()
    dynamic_envelope_target(test_${name} PRECOMPILED)
  endif()
  target_link_libraries(test_${name} PRIVATE test_support ${arg_LIBRARIES})
  add_test(NAME ${name} COMMAND test_${name})
  set_tests_properties(${name} PROPERTIES TIMEOUT 900)
endfunction()

# The slowest to compile come first.
foreach(family algebraic_curves rational_functions bezier_curves conic_arcs circular_kernel
               polycurves circular_arcs polylines inexact_kernel
               linear_objects segments curve_data archetypes rational_lines double_lines int64_lines)
  add_catch_test(families/${family})
endforeach()

add_library(test_heap OBJECT support/heap.cpp)

add_catch_test(numbers/conversions)
add_catch_test(numbers/exact_stages)
add_catch_test(functions/functions)
add_catch_test(search/worked_example)
add_catch_test(search/arrangements OPTIONS -O2)
add_catch_test(queries/interface)
add_catch_test(queries/merge)
add_catch_test(queries/streams)
add_catch_test(complexity/predicate_counts)
add_catch_test(complexity/memory OPTIONS -O1 LIBRARIES test_heap)
add_catch_test(faults/bad_handles OPTIONS -UNDEBUG)
add_catch_test(faults/bad_input OPTIONS -DNDEBUG)
add_catch_test(faults/broken_preconditions)
add_catch_test(faults/concurrent_readers)
add_catch_test(faults/damaged_trees)
add_catch_test(faults/strong_guarantee LIBRARIES test_heap)
add_catch_test(robustness/where_doubles_fail)
add_catch_test(traits/checker)
add_catch_test(hull/hull)
add_catch_test(hull/projections)
add_catch_test(halfplanes/halfplanes)
add_catch_test(pictures/write_svg)
add_catch_test(script/script LIBRARIES envelope_script_core)

add_test(NAME command_line
         COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:envelope_script> -P ${CMAKE_CURRENT_SOURCE_DIR}/script/command_line.cmake)

add_library(test_missing_functors OBJECT EXCLUDE_FROM_ALL traits/missing_functors.cpp)
dynamic_envelope_target(test_missing_functors)
target_compile_definitions(test_missing_functors PRIVATE OMIT_FUNCTORS)
add_test(NAME missing_functors
         COMMAND ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --target test_missing_functors)
set(functors Compare_x_2 Compare_y_at_x_2 Compare_y_at_x_right_2 Intersect_2 Construct_min_vertex_2
    Construct_max_vertex_2 Compare_y_near_boundary_2 Parameter_space_in_x_2 Parameter_space_in_y_2)
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL GNU) # others may stop at the first
  list(SUBLIST functors 0 1 functors)
endif()
list(TRANSFORM functors PREPEND "the traits lack ")
list(JOIN functors ".*" messages)
set_tests_properties(missing_functors PROPERTIES PASS_REGULAR_EXPRESSION "${messages}")

add_library(test_misuse OBJECT EXCLUDE_FROM_ALL traits/misuse.cpp)
dynamic_envelope_target(test_misuse)
target_compile_definitions(test_misuse PRIVATE MISUSE)
add_test(NAME misuse COMMAND ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --target test_misuse)
set(messages "needs crossings that are points" "no crossing points to put in a diagram" "take whole x only"
    "a lower envelope has curves_below" "no default constructor")
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL GNU) # others report in another order
  list(SUBLIST messages 0 1 messages)
endif()
list(JOIN messages ".*" messages)
set_tests_properties(misuse PROPERTIES PASS_REGULAR_EXPRESSION "${messages}")
set_tests_properties(misuse missing_functors PROPERTIES RESOURCE_LOCK build_folder)
