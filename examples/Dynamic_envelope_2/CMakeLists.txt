# SPDX-License-Identifier: GPL-3.0-or-later

# A copy of this folder builds anywhere against the installed package.
cmake_minimum_required(VERSION 3.21...3.31)
project(Dynamic_envelope_2_Examples LANGUAGES CXX)

if(NOT TARGET Dynamic_envelope_2::Dynamic_envelope_2)
  set(CGAL_DATA_DIR "${PROJECT_SOURCE_DIR}/data")
  find_package(Dynamic_envelope_2 REQUIRED)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  get_filename_component(name "${source}" NAME_WE)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE Dynamic_envelope_2::Dynamic_envelope_2)
endforeach()
