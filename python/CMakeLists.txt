# SPDX-License-Identifier: GPL-3.0-or-later

# The module dynamic_envelope._core. pip runs this file through scikit-build-core; see pyproject.toml.

cmake_minimum_required(VERSION 3.21...3.31)
project(dynamic_envelope LANGUAGES CXX)

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
set(CGAL_DATA_DIR "${PROJECT_SOURCE_DIR}")
include(../cmake/boost_policy.cmake)
find_package(CGAL QUIET)
if(NOT CGAL_FOUND)
  if(DEFINED ENV{CONDA_PREFIX})
    set(command "conda install -c conda-forge cgal-cpp")
  elseif(APPLE)
    set(command "brew install cgal")
  elseif(WIN32)
    set(command "vcpkg install cgal")
  elseif(EXISTS /etc/fedora-release)
    set(command "sudo dnf install CGAL-devel")
  elseif(EXISTS /etc/arch-release)
    set(command "sudo pacman -S cgal")
  else()
    set(command "sudo apt-get install libcgal-dev")
  endif()
  message(FATAL_ERROR "dynamic-envelope needs CGAL 5.5 or later to build. Install it with\n"
                      "    ${command}\n")
endif()
add_subdirectory(.. library)

find_package(Threads REQUIRED)
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module
             OPTIONAL_COMPONENTS Development.SABIModule)
find_package(nanobind CONFIG REQUIRED)

# -O3 takes longer to compile, and the library is tuned and measured at -O2.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

# The slowest to compile are first.
file(GLOB sources RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS bindings/*.cpp)
list(PREPEND sources bindings/polylines.cpp bindings/parabolas.cpp bindings/functions.cpp)
list(REMOVE_DUPLICATES sources)
nanobind_add_module(_core STABLE_ABI NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_link_libraries(_core PRIVATE Dynamic_envelope_2::Dynamic_envelope_2 Threads::Threads)
target_compile_options(_core PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-Wall -Wextra>)
install(TARGETS _core LIBRARY DESTINATION dynamic_envelope)
