rescheck_library(rescheck_interpreter_main interpreter)
target_link_libraries(rescheck_interpreter_main PUBLIC rescheck_harness PRIVATE CLI11::CLI11 PkgConfig::libedit)

set(share ${PROJECT_BINARY_DIR}/share)
file(MAKE_DIRECTORY ${share}/rescheck ${share}/man/man1 ${share}/bash-completion/completions)
# rescheck finds the suites from its own place, in the build tree as in an installed one.
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/spec ${share}/rescheck/spec SYMBOLIC)

# Makes a target one of the programs that users run, as `name`.
function(rescheck_publish target name)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name})
  add_executable(rescheck::${name} ALIAS ${target})
  set_property(GLOBAL APPEND PROPERTY RESCHECK_PROGRAMS ${target})
  if(PROJECT_IS_TOP_LEVEL AND NOT RESCHECK_SEPARATE_SOURCES)
    add_custom_command(TARGET ${target} POST_BUILD VERBATIM
      COMMAND ${target} --man > ${share}/man/man1/${name}.1
      COMMAND ${target} --completion > ${share}/bash-completion/completions/${name})
  endif()
endfunction()

rescheck_find_sources(rescheck_sources rescheck)
rescheck_program(rescheck "${rescheck_sources}" rescheck_fuzz CLI11::CLI11)
rescheck_publish(rescheck rescheck)

# The playground runs as WebAssembly, and is built here only to be tested and linted.
if(RESCHECK_TESTS)
  rescheck_library(rescheck_playground playground)
  target_link_libraries(rescheck_playground PUBLIC rescheck_harness nlohmann_json::nlohmann_json)
  rescheck_tests(tools_tests rescheck_playground)
endif()

# Each folder of spec/ with rules is a language, and each language has a program of its own name.
file(GLOB rule_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/spec/*/rules.yaml)
foreach(rule_file IN LISTS rule_files)
  cmake_path(GET rule_file PARENT_PATH folder)
  cmake_path(GET folder FILENAME language)
  set(target ${language})
  # A project that includes us may well have a target of that name.
  if(NOT PROJECT_IS_TOP_LEVEL)
    set(target rescheck_${language})
  endif()
  rescheck_program(${target} interpreter.cpp rescheck_interpreter_main)
  rescheck_publish(${target} ${language})
  target_compile_definitions(${target} PRIVATE RESCHECK_LANGUAGE=${language})
  # It uses little of the harness, and should not pay at each start for loading the rest's libraries.
  rescheck_drop_unused_libraries(${target})
  if(RESCHECK_TESTS)
    add_test(NAME spec.${language}.lint COMMAND rescheck lint --lang ${language})
    add_test(NAME spec.${language}.engines COMMAND rescheck run --lang ${language})
    rescheck_add_test(NAME spec.${language}.command LANGUAGE ${language} LEVEL may COMMAND ${target})
    rescheck_add_test(NAME spec.${language}.adapter LANGUAGE ${language} LEVEL may ADAPTER COMMAND ${target} --adapter)
  endif()
endforeach()

if(PROJECT_IS_TOP_LEVEL)
  get_property(programs GLOBAL PROPERTY RESCHECK_PROGRAMS)
  add_custom_target(programs DEPENDS ${programs})
endif()
