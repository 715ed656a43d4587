cmake_minimum_required(VERSION 3.25)
project(rescheck VERSION 0.1.0 LANGUAGES CXX)

option(RESCHECK_TESTS "Build the tests, which need GoogleTest" OFF)
option(RESCHECK_WERROR "Treat warnings as errors" OFF)
set(RESCHECK_SANITIZERS "" CACHE STRING "A value for -fsanitize=, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

include(tools/cmake/dependencies.cmake)
include(tools/cmake/targets.cmake)

if(RESCHECK_TESTS)
  enable_testing()
endif()

add_subdirectory(interp)
add_subdirectory(harness)
add_subdirectory(tools)
if(RESCHECK_TESTS)
  add_subdirectory(tests)
endif()
