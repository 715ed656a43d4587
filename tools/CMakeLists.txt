rescheck_library(rescheck_interpreter_main interpreter)
target_link_libraries(rescheck_interpreter_main PUBLIC rescheck_harness PRIVATE CLI11::CLI11 PkgConfig::libedit)

add_custom_target(programs DEPENDS rescheck)

# Each folder of spec/ is a language, and each language has a program of its own name.
file(GLOB rule_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/spec/*/rules.yaml)
foreach(rule_file IN LISTS rule_files)
  cmake_path(GET rule_file PARENT_PATH folder)
  cmake_path(GET folder FILENAME language)
  rescheck_program(${language} interpreter.cpp rescheck_interpreter_main)
  add_dependencies(programs ${language})
  target_compile_definitions(${language} PRIVATE RESCHECK_LANGUAGE=${language})
  # It uses little of the harness, and should not pay at each start for loading the rest's libraries.
  target_link_options(${language} PRIVATE LINKER:--as-needed)
  if(RESCHECK_TESTS)
    add_test(NAME spec.${language}.lint COMMAND rescheck lint --lang ${language})
    add_test(NAME spec.${language}.engines COMMAND rescheck run --lang ${language})
    add_test(NAME spec.${language}.command COMMAND rescheck run --lang ${language} --level may -- $<TARGET_FILE:${language}>)
    add_test(NAME spec.${language}.adapter
      COMMAND rescheck run --lang ${language} --level may --adapter -- $<TARGET_FILE:${language}> --adapter)
  endif()
endforeach()

rescheck_find_sources(rescheck_sources rescheck)
rescheck_program(rescheck "${rescheck_sources}" rescheck_fuzz CLI11::CLI11)

# rescheck finds the suites from its own place, in the build tree as in an installed one.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/rescheck)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/spec ${PROJECT_BINARY_DIR}/share/rescheck/spec SYMBOLIC)
