# SPDX-License-Identifier: GPL-3.0-or-later

# find_package(CGAL 5.5) would turn CGAL 6 away, so the version is compared here.
if(CGAL_VERSION AND CGAL_VERSION VERSION_LESS 5.5)
  message(FATAL_ERROR "Dynamic_envelope_2 needs CGAL 5.5 or later, and found ${CGAL_VERSION}")
endif()
