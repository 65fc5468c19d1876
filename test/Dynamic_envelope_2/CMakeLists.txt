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

option(DYNAMIC_ENVELOPE_2_SHARE_TESTS "Compile the test files of a group as one" ON)

set(timeout 400)
if(CMAKE_CROSSCOMPILING_EMULATOR)
  set(timeout 4000)
endif()

# The arguments are patterns of files, without the extension, and each file is one CTest test. Most of a
# build goes into instantiating templates, so the files of a group, which use the same ones, are one
# translation unit. Only those without OPTIONS are precompiled.
function(add_catch_tests group)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "OPTIONS;LIBRARIES")
  list(TRANSFORM arg_UNPARSED_ARGUMENTS APPEND .cpp)
  file(GLOB files CONFIGURE_DEPENDS ${arg_UNPARSED_ARGUMENTS})
  foreach(file IN LISTS files)
    get_filename_component(name "${file}" NAME_WE)
    set(program test_${name})
    if(DYNAMIC_ENVELOPE_2_SHARE_TESTS)
      set(program test_${group})
    endif()
    if(NOT TARGET ${program})
      add_executable(${program})
      if(arg_OPTIONS)
        dynamic_envelope_target(${program})
        target_compile_options(${program} PRIVATE ${arg_OPTIONS})
      else()
        dynamic_envelope_target(${program} PRECOMPILED)
      endif()
      target_link_libraries(${program} PRIVATE test_support ${arg_LIBRARIES})
    else()
      set_target_properties(${program} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    endif()
    target_sources(${program} PRIVATE "${file}")
    add_test(NAME ${name} COMMAND ${program} --filenames-as-tags "[#${name}]")
    set_tests_properties(${name} PROPERTIES TIMEOUT ${timeout} FAIL_REGULAR_EXPRESSION "No test")
  endforeach()
endfunction()

add_library(test_heap OBJECT support/heap.cpp)

# The slowest to compile come first.
add_catch_tests(arcs families/circular_arcs families/conic_arcs families/bezier_curves families/polycurves
                families/circular_kernel)
set(part_2 straight)
set(part_3 straight)
if(WIN32) # where one object file cannot hold the group
  set(part_2 straight_2)
  set(part_3 straight_3)
endif()
add_catch_tests(straight families/segments families/polylines curves/* pseudo_segments/*)
add_catch_tests(${part_2} families/linear_objects families/curve_data)
add_catch_tests(${part_3} traits/checker faults/broken_preconditions queries/merge queries/exact_graphs
                pictures/write_svg)
add_catch_tests(algebraic families/algebraic_curves families/rational_functions)
add_catch_tests(own_traits families/archetypes complexity/predicate_counts complexity/segment_counts
                complexity/best_curve_counts complexity/churn faults/strong_guarantee faults/bad_handles
                faults/rounding_traits OPTIONS -UNDEBUG LIBRARIES test_heap)
add_catch_tests(lines families/rational_lines families/double_lines families/int64_lines numbers/conversions
                numbers/exact_stages queries/interface queries/streams robustness/where_doubles_fail
                search/worked_example numbers/line_values queries/first_tries faults/damaged_trees
                LIBRARIES test_heap)
add_catch_tests(functions functions/* layouts/*)
add_catch_tests(walks walks/*)
add_catch_tests(bounds bounds/*)
add_catch_tests(parabolas parabolas/*)
add_catch_tests(inexact families/inexact_kernel queries/rounded_graphs numbers/rounding_modes hull/* halfplanes/*
                LIBRARIES test_heap)
add_catch_tests(integer_kernels numbers/integer_kernels)
add_catch_tests(bad_input faults/bad_input OPTIONS -DNDEBUG)
add_catch_tests(memory complexity/memory OPTIONS -O1 LIBRARIES test_heap)
add_catch_tests(arrangements search/arrangements OPTIONS -O2)
add_catch_tests(script script/* LIBRARIES envelope_script_core)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=thread") # only that can see a race
  add_catch_tests(concurrent_readers faults/concurrent_readers)
endif()

add_test(NAME command_line
         COMMAND ${CMAKE_COMMAND} "-DPROGRAM=${CMAKE_CROSSCOMPILING_EMULATOR};$<TARGET_FILE:envelope_script>"
                 -P ${CMAKE_CURRENT_SOURCE_DIR}/script/command_line.cmake)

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
set(messages "needs crossings that are points" "no crossing points to put in a diagram" "take integer x only"
    "a lower envelope has curves_below" "no default constructor" "take no plain x")
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL GNU) # others report in another order
  list(SUBLIST messages 0 1 messages)
endif()
list(JOIN messages ".*" messages)
set_tests_properties(misuse PROPERTIES PASS_REGULAR_EXPRESSION "${messages}")
set_tests_properties(misuse missing_functors PROPERTIES RESOURCE_LOCK build_folder)
