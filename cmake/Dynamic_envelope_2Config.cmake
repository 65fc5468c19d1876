# SPDX-License-Identifier: GPL-3.0-or-later

include(CMakeFindDependencyMacro)
find_dependency(CGAL)
include("${CMAKE_CURRENT_LIST_DIR}/check_cgal_version.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/Dynamic_envelope_2Targets.cmake")
