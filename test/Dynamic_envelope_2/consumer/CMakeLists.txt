# SPDX-License-Identifier: GPL-3.0-or-later

cmake_minimum_required(VERSION 3.21...3.31)
project(consumer CXX)

if(REPOSITORY)
  #! [fetch]
  include(FetchContent)
  FetchContent_Declare(Dynamic_envelope_2 GIT_REPOSITORY ${REPOSITORY} GIT_TAG ${REVISION})
  FetchContent_MakeAvailable(Dynamic_envelope_2)
  #! [fetch]
else()
  #! [find]
  find_package(Dynamic_envelope_2 1.0 REQUIRED)
  #! [find]
endif()

#! [link]
add_executable(consumer main.cpp hull.cpp)
target_link_libraries(consumer PRIVATE Dynamic_envelope_2::Dynamic_envelope_2)
#! [link]
