# SPDX-License-Identifier: GPL-3.0-or-later

# CGAL 5 looks for Boost with the FindBoost module, which CMake 3.30 and later use only with a warning
# unless this policy is set. OLD keeps that search, so a Boost that is only a folder of headers is found.
if(NOT DEFINED CMAKE_POLICY_DEFAULT_CMP0167)
  set(CMAKE_POLICY_DEFAULT_CMP0167 OLD)
endif()

# On Windows, CGAL 5 looks for Cygwin by running any uname that it finds, such as that of MSYS, through a
# command that CMake 3.28 and later refuse.
if(WIN32)
  set(CMAKE_UNAME OFF)
endif()
