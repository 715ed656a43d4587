# How our libraries, programs and tests are declared. Sources are found by folder, and foo_test.cpp is a test.

function(rescheck_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  # Res rounds after every operation, which a fused multiply-add would not.
  target_compile_options(${target} PRIVATE -ffp-contract=off -Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion
    $<$<BOOL:${RESCHECK_WERROR}>:-Werror>)
  # g++ 12 reports faults that cannot happen inside the inlined code of std::string and std::variant. 16 does not, and
  # the versions between have not been tried.
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 16)
    target_compile_options(${target} PRIVATE -Wno-restrict -Wno-stringop-overread -Wno-maybe-uninitialized)
  endif()
  if(RESCHECK_SANITIZERS)
    target_compile_options(${target} PRIVATE -fsanitize=${RESCHECK_SANITIZERS} -fno-sanitize-recover=all
      -fno-omit-frame-pointer
      $<$<CXX_COMPILER_ID:Clang>:-fsanitize-ignorelist=${PROJECT_SOURCE_DIR}/tools/cmake/sanitizer_ignorelist.txt>)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS)
    target_link_options(${target} PUBLIC -fsanitize=${RESCHECK_SANITIZERS})
  endif()
endfunction()

# Leaves out the folder of harness/system that RESCHECK_POSIX_ONLY does not choose.
function(rescheck_find_sources result)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  if(RESCHECK_POSIX_ONLY)
    list(FILTER sources EXCLUDE REGEX "/system/linux/[^/]*$")
  else()
    list(FILTER sources EXCLUDE REGEX "/system/posix/[^/]*$")
  endif()
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# rescheck_library(NAME FOLDER...)
function(rescheck_library name)
  rescheck_find_sources(sources ${ARGN})
  list(FILTER sources EXCLUDE REGEX "_test\\.cpp$")
  add_library(${name} STATIC ${sources})
  rescheck_configure(${name})
  # A unity build goes by folder, so that a program links only the folders that it uses, and loads only their libraries.
  set_target_properties(${name} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder)
    string(REGEX MATCH "^[^/]*(/[^/]*)?" folder ${folder})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  separate_arguments(fuzzed_flags UNIX_COMMAND "${RESCHECK_FUZZED_FLAGS}")
  target_compile_options(${name} PRIVATE ${fuzzed_flags})
endfunction()

# rescheck_program(NAME MAIN_FILE LIBRARY...)
function(rescheck_program name main)
  add_executable(${name} ${main})
  rescheck_configure(${name})
  target_link_libraries(${name} PRIVATE ${ARGN})
endfunction()

# Keeps a program from loading libraries that it does not use, where the linker can.
function(rescheck_drop_unused_libraries target)
  include(CheckLinkerFlag)
  check_linker_flag(CXX LINKER:--as-needed RESCHECK_LINKER_HAS_AS_NEEDED)
  if(RESCHECK_LINKER_HAS_AS_NEEDED)
    target_link_options(${target} PRIVATE LINKER:--as-needed)
  endif()
endfunction()

# rescheck_test_program(NAME SOURCES TEST_PREFIX LIBRARY...)
function(rescheck_test_program name sources prefix)
  rescheck_program(${name} "${sources}" ${ARGN} GTest::gmock_main)
  # GoogleTest's headers are most of the work of compiling a test, and the tests' own speed is of no interest.
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 16
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  target_compile_options(${name} PRIVATE -O0)
  target_compile_definitions(${name} PRIVATE
    RESCHECK_SOURCE_DIR="${PROJECT_SOURCE_DIR}" RESCHECK_BIN_DIR="${PROJECT_BINARY_DIR}/bin")
  include(GoogleTest)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES TEST_PREFIX "${prefix}")
endfunction()

# rescheck_tests(NAME LIBRARY...) makes one program of every test under the current folder.
function(rescheck_tests name)
  if(NOT RESCHECK_TESTS)
    return()
  endif()
  rescheck_find_sources(sources .)
  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  rescheck_test_program(${name} "${sources}" "" ${ARGN})
endfunction()
