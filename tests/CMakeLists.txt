# Tests that drive the built programs as a user would. Unit tests live beside the code.
# The system's Python is the one that sees the system's packages.
find_program(RESCHECK_PYTHON python3 HINTS /usr/bin REQUIRED)

# rescheck_python_test(NAME MODULE BIN_FOLDER IS_POSIX_ONLY)
function(rescheck_python_test name module bin_folder is_posix_only)
  add_test(NAME ${name} COMMAND ${RESCHECK_PYTHON} -B -m unittest ${module} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set(variables RESCHECK_BIN=${bin_folder} RESCHECK_SANITIZERS=${RESCHECK_SANITIZERS}
    RESCHECK_POSIX_ONLY=$<BOOL:${is_posix_only}>)
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${variables}")
endfunction()

file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
foreach(script IN LISTS scripts)
  cmake_path(GET script STEM name)
  rescheck_python_test(${name} ${name} ${PROJECT_BINARY_DIR}/bin ${RESCHECK_POSIX_ONLY})
endforeach()

if(NOT RESCHECK_POSIX_ONLY)
  include(posix.cmake)
endif()

# These need the playground, and the packages that tools/test installs.
if(RESCHECK_PLAYGROUND STREQUAL ON)
  find_program(RESCHECK_NODE node REQUIRED)
  file(GLOB scripts CONFIGURE_DEPENDS web/test_*.js)
  foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    add_test(NAME web.${name} COMMAND ${RESCHECK_NODE} ${script})
    set_tests_properties(web.${name} PROPERTIES
      ENVIRONMENT "RESCHECK_BIN=${PROJECT_BINARY_DIR}/bin;NODE_PATH=${PROJECT_SOURCE_DIR}/build/node/node_modules")
  endforeach()
endif()
