# SPDX-License-Identifier: GPL-3.0-or-later

include(CMakeFindDependencyMacro)
include("${CMAKE_CURRENT_LIST_DIR}/boost_policy.cmake")
find_dependency(CGAL)
include("${CMAKE_CURRENT_LIST_DIR}/check_cgal_version.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/Dynamic_envelope_2Targets.cmake")
