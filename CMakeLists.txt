cmake_minimum_required(VERSION 3.25)
project(rescheck VERSION 0.1.0 DESCRIPTION "Conformance harness for small stack languages" LANGUAGES CXX)

option(RESCHECK_TESTS "Build the tests, which need GoogleTest" OFF)
option(RESCHECK_WERROR "Treat warnings as errors" OFF)
set(RESCHECK_SANITIZERS "" CACHE STRING "A value for -fsanitize=, such as address,undefined")
set(RESCHECK_FUZZING_ENGINE "" CACHE STRING "What to link the fuzz targets with, such as -fsanitize=fuzzer")
set(RESCHECK_FUZZED_FLAGS "" CACHE STRING "Flags for the code that a fuzzer should watch, such as -fsanitize=fuzzer-no-link")
set(RESCHECK_PLAYGROUND AUTO CACHE STRING "Whether to build the site's playground with Emscripten: ON, OFF or AUTO")
set(RESCHECK_SEPARATE_SOURCES OFF CACHE STRING
  "Compile each file of the interpreters alone, so that one can be replaced: ON, OFF or a folder under interp/")
string(COMPARE NOTEQUAL "${CMAKE_SYSTEM_NAME}" Linux is_not_linux)
option(RESCHECK_POSIX_ONLY "Use harness/system/posix in place of harness/system/linux" ${is_not_linux})

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

# Joining sources makes the build several times faster.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()

include(tools/cmake/add_test.cmake)
include(tools/cmake/dependencies.cmake)
include(tools/cmake/fuzz_kit.cmake)
include(tools/cmake/targets.cmake)

if(RESCHECK_TESTS)
  enable_testing()
  # tests/test_portability.py finds the object files through this list.
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

add_subdirectory(interp)
add_subdirectory(harness)
add_subdirectory(fuzz)
add_subdirectory(tools)
if(RESCHECK_TESTS)
  add_subdirectory(tests)
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(tools/cmake/playground.cmake)
  include(tools/cmake/install.cmake)
endif()
