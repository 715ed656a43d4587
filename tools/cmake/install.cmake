# The installed tree and its packages. The programs find the suites from their own place, so bin/ and share/ are fixed.
include(CMakePackageConfigHelpers)
set(config_folder lib/cmake/rescheck)

get_property(programs GLOBAL PROPERTY RESCHECK_PROGRAMS)
install(TARGETS ${programs} EXPORT programs RUNTIME DESTINATION bin)
install(DIRECTORY ${PROJECT_BINARY_DIR}/share/man ${PROJECT_BINARY_DIR}/share/bash-completion DESTINATION share)
install(DIRECTORY spec harness/adapters DESTINATION share/rescheck USE_SOURCE_PERMISSIONS PATTERN __pycache__ EXCLUDE)
install(DIRECTORY docs DESTINATION share/doc/rescheck)
install(FILES README.md CONTRIBUTING.md LICENSE DESTINATION share/doc/rescheck)

install(TARGETS rescheck_interp EXPORT interp ARCHIVE DESTINATION lib INCLUDES DESTINATION include/rescheck)
install(DIRECTORY interp/core DESTINATION include/rescheck/interp FILES_MATCHING PATTERN *.hpp)
install(FILES interp/languages.hpp DESTINATION include/rescheck/interp)

install(TARGETS rescheck_kit rescheck_fuzz rescheck_harness ARCHIVE DESTINATION lib)
install(DIRECTORY fuzz/kit/include/rescheck DESTINATION include)

install(EXPORT programs NAMESPACE rescheck:: DESTINATION ${config_folder})
install(EXPORT interp NAMESPACE rescheck:: DESTINATION ${config_folder})
write_basic_package_version_file(rescheckConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
# A C project that links the kit must name the C++ library that the kit was built with.
set(standard_library ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER standard_library INCLUDE REGEX "c\\+\\+")
file(CONFIGURE OUTPUT standard_library.cmake CONTENT "set(standard_library @standard_library@)\n" @ONLY)
install(FILES tools/cmake/rescheckConfig.cmake tools/cmake/add_test.cmake tools/cmake/fuzz_kit.cmake
  ${PROJECT_BINARY_DIR}/rescheckConfigVersion.cmake ${PROJECT_BINARY_DIR}/standard_library.cmake
  DESTINATION ${config_folder})

set(CPACK_GENERATOR TGZ)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_VENDOR "The rescheck project")
set(CPACK_PACKAGE_CONTACT "The rescheck project" CACHE STRING "The maintainer that the .deb names")
set(CPACK_PACKAGE_DESCRIPTION "Suites, reference interpreters and a differential fuzzer for Res and its kin.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libfmt-dev, libgmp-dev, nodejs")
include(CPack)
