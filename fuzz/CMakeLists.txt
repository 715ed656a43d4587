rescheck_library(rescheck_fuzz generate oracle reduce campaign)
target_sources(rescheck_fuzz PRIVATE targets/fuzz_target.cpp)
target_link_libraries(rescheck_fuzz PUBLIC rescheck_harness)
# What makes and compares inputs is not under test, so it need neither guide a fuzzer nor slow it down.
if(RESCHECK_FUZZED_FLAGS)
  target_compile_options(rescheck_fuzz PRIVATE -fno-sanitize=all)
endif()

rescheck_tests(fuzz_tests rescheck_fuzz)

# Each folder of corpus/ is a fuzz target.
if(RESCHECK_FUZZING_ENGINE)
  add_custom_target(fuzzers)
  separate_arguments(engine_flags UNIX_COMMAND "${RESCHECK_FUZZING_ENGINE}")
  file(GLOB names CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/corpus ${PROJECT_SOURCE_DIR}/corpus/*)
  list(FILTER names EXCLUDE REGEX "\\.")
  foreach(name IN LISTS names)
    rescheck_program(${name} targets/entry_points.cpp rescheck_fuzz ${engine_flags})
    set_target_properties(${name} PROPERTIES UNITY_BUILD OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fuzzers)
    string(REGEX MATCH "-raw$" is_text ${name})
    target_compile_definitions(${name} PRIVATE RESCHECK_FUZZ_TARGET="${name}" RESCHECK_FUZZ_TEXT=$<BOOL:${is_text}>)
    add_dependencies(fuzzers ${name})
  endforeach()
endif()
