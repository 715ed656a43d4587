# Tests harness/system/posix in a build that chose harness/system/linux. The tests' names start with "posix.".
# The linker takes an object file before a library's member, so these objects replace linux/ and nothing else is rebuilt.
set(system ${PROJECT_SOURCE_DIR}/harness/system)
file(GLOB sources CONFIGURE_DEPENDS ${system}/posix/*.cpp)
list(FILTER sources EXCLUDE REGEX "_test\\.cpp$")
add_library(rescheck_posix_system OBJECT ${sources})
rescheck_configure(rescheck_posix_system)
target_link_libraries(rescheck_posix_system PUBLIC rescheck_harness)

file(GLOB sources CONFIGURE_DEPENDS ${system}/*_test.cpp ${system}/posix/*_test.cpp)
rescheck_test_program(posix_system_tests "${sources}" posix. rescheck_posix_system)

# A second tree of programs, in which only rescheck differs.
set(tree ${CMAKE_CURRENT_BINARY_DIR}/posix)
get_target_property(libraries rescheck LINK_LIBRARIES)
rescheck_program(rescheck_posix $<TARGET_OBJECTS:rescheck> rescheck_posix_system ${libraries})
set_target_properties(rescheck_posix PROPERTIES OUTPUT_NAME rescheck RUNTIME_OUTPUT_DIRECTORY ${tree}/bin)
file(MAKE_DIRECTORY ${tree}/bin)
file(CREATE_LINK ${PROJECT_BINARY_DIR}/share ${tree}/share SYMBOLIC)
get_property(programs GLOBAL PROPERTY RESCHECK_PROGRAMS)
list(REMOVE_ITEM programs rescheck)
foreach(program IN LISTS programs)
  file(CREATE_LINK ${PROJECT_BINARY_DIR}/bin/${program} ${tree}/bin/${program} SYMBOLIC)
endforeach()

foreach(name test_hostile_targets test_interruption test_plugging_in test_processes test_run.Failures
    test_run.Verdicts test_unsteady_targets.Exhaustion)
  rescheck_python_test(posix.${name} ${name} ${tree}/bin ON)
endforeach()
