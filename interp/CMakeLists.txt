rescheck_library(rescheck_interp .)
target_include_directories(rescheck_interp SYSTEM PRIVATE ${UTFCPP_INCLUDE_DIR})
target_link_libraries(rescheck_interp PUBLIC fmt::fmt
  PRIVATE $<BUILD_INTERFACE:PkgConfig::gmpxx> $<INSTALL_INTERFACE:gmpxx> $<INSTALL_INTERFACE:gmp>)
set_target_properties(rescheck_interp PROPERTIES EXPORT_NAME interp)
add_library(rescheck::interp ALIAS rescheck_interp)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/spec/VERSION)
file(STRINGS ${PROJECT_SOURCE_DIR}/spec/VERSION suite_version)
target_compile_definitions(rescheck_interp PRIVATE
  RESCHECK_VERSION="${PROJECT_VERSION}" RESCHECK_SUITE_VERSION="${suite_version}")

if(RESCHECK_SEPARATE_SOURCES)
  if(IS_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${RESCHECK_SEPARATE_SOURCES})
    rescheck_find_sources(separate ${RESCHECK_SEPARATE_SOURCES})
    list(FILTER separate EXCLUDE REGEX "_test\\.cpp$")
    set_source_files_properties(${separate} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  else()
    set_target_properties(rescheck_interp PROPERTIES UNITY_BUILD OFF)
  endif()
  target_precompile_headers(rescheck_interp PRIVATE <algorithm> <array> <cmath> <deque> <functional> <list> <map> <memory>
    <optional> <set> <span> <stdexcept> <string> <unordered_map> <unordered_set> <variant> <vector> <fmt/format.h>)
endif()

if(RESCHECK_FUZZED_FLAGS MATCHES fuzzer-no-link)
  # Only libFuzzer's value profile, which we leave off, looks at indirect calls.
  target_compile_options(rescheck_interp PRIVATE -fno-sanitize-coverage=indirect-calls
    -fsanitize-coverage-ignorelist=${PROJECT_SOURCE_DIR}/tools/cmake/coverage_ignorelist.txt)
endif()

# Without the first two, g++ merges the jumps that end the executor's instructions. Without the third, it keeps the
# pointer to the current instruction in memory.
set_source_files_properties(res/fast/executor/executor.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON
  COMPILE_FLAGS "$<$<CXX_COMPILER_ID:GNU>:-fno-gcse -fno-crossjumping -fira-region=one>")

rescheck_tests(interp_tests rescheck_interp)
