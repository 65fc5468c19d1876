# SPDX-License-Identifier: GPL-3.0-or-later

# Install rules and CPack. Only headers and CMake files are installed, so neither needs a build.

include(CMakePackageConfigHelpers)
set(config_dir "${CMAKE_INSTALL_DATADIR}/cmake/Dynamic_envelope_2")
set(version_file "${PROJECT_BINARY_DIR}/Dynamic_envelope_2ConfigVersion.cmake")
write_basic_package_version_file("${version_file}" COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)

install(DIRECTORY include/ DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(TARGETS Dynamic_envelope_2 EXPORT Dynamic_envelope_2Targets)
install(EXPORT Dynamic_envelope_2Targets NAMESPACE Dynamic_envelope_2:: DESTINATION "${config_dir}")
install(FILES cmake/Dynamic_envelope_2Config.cmake cmake/boost_policy.cmake cmake/check_cgal_version.cmake
              "${version_file}"
        DESTINATION "${config_dir}")
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/Dynamic_envelope_2")

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_SKIP_INSTALL_ALL_DEPENDENCY TRUE)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_PACKAGE_FILE_NAME "Dynamic_envelope_2-${PROJECT_VERSION}")
  set(CPACK_PACKAGE_CONTACT "The Dynamic_envelope_2 developers")
  set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
  set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/;${PROJECT_SOURCE_DIR}/build/")
  set(CPACK_DEBIAN_PACKAGE_NAME libdynamic-envelope-2-dev)
  set(CPACK_DEBIAN_PACKAGE_ARCHITECTURE all)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libcgal-dev (>= 5.5)")
  include(CPack)
endif()
