# The reference interpreters as WebAssembly. This is a project of its own, since it has a compiler of its own.
# tools/cmake/playground.cmake builds it.
cmake_minimum_required(VERSION 3.25)
project(playground LANGUAGES CXX)

cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../..)

# The host's include folder also holds its C library, which must stay out of sight.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
foreach(library IN LISTS HEADERS)
  cmake_path(GET library FILENAME name)
  file(CREATE_LINK ${library} ${PROJECT_BINARY_DIR}/include/${name} SYMBOLIC)
endforeach()

add_executable(reference)

# add_group(NAME PATTERN...) compiles the sources as one file.
function(add_group name)
  list(TRANSFORM ARGN PREPEND ${root} OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  list(FILTER sources EXCLUDE REGEX "_test\\.cpp$|/version\\.cpp$")
  target_sources(reference PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${name})
endfunction()

add_group(core interp/*.cpp interp/core/*.cpp)
add_group(res interp/res/*.cpp interp/res/reference/*.cpp interp/res/reference/*/*.cpp)
file(GLOB rule_files CONFIGURE_DEPENDS ${root}spec/*/rules.yaml)
list(TRANSFORM rule_files REPLACE ".*/([^/]+)/rules.yaml" "\\1" OUTPUT_VARIABLE languages)
list(REMOVE_ITEM languages res)
foreach(language IN LISTS languages)
  add_group(${language} interp/${language}/*.cpp)
endforeach()
add_group(playground tools/playground/*.cpp
  harness/protocol/adapter_protocol.cpp harness/protocol/base64.cpp harness/protocol/json_bytes.cpp
  harness/suite/case_text.cpp harness/suite/file_paths.cpp harness/suite/yaml_writer.cpp)

set_target_properties(reference PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP RUNTIME_OUTPUT_DIRECTORY ${OUTPUT_FOLDER})
target_compile_features(reference PRIVATE cxx_std_20)
target_include_directories(reference PRIVATE ${root})
target_include_directories(reference SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
target_compile_definitions(reference PRIVATE FMT_HEADER_ONLY NDEBUG RESCHECK_BOOST_NUMBERS RESCHECK_REFERENCE_ONLY)
# Newer versions of Emscripten lack a base class that older versions of Boost would use.
target_compile_definitions(reference PRIVATE BOOST_NO_CXX98_FUNCTION_BASE)
target_compile_options(reference PRIVATE -Os -fwasm-exceptions -Wall -Wextra)
# Beyond -O1, linking runs wasm-opt and a JavaScript optimiser, which fail in conda-forge's package and under a Node that
# is not Debian's.
target_link_options(reference PRIVATE -O1 -fwasm-exceptions --no-entry
  -sMODULARIZE -sEXPORT_NAME=loadReference -sENVIRONMENT=worker,node -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1048576
  -sEXPORTED_FUNCTIONS=_playground_answer,_malloc,_free -sEXPORTED_RUNTIME_METHODS=UTF8ToString,stringToUTF8)
