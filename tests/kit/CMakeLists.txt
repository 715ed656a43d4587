# A project that fuzzes its own interpreter with the installed kit. LANGUAGE is C or CXX, and res.c is valid as either.
cmake_minimum_required(VERSION 3.25)
set(LANGUAGE C CACHE STRING "")
project(kit_example ${LANGUAGE})
find_package(rescheck REQUIRED COMPONENTS fuzz)
set_source_files_properties(res.c PROPERTIES LANGUAGE ${LANGUAGE})

foreach(fault NO_FAULT MEMORY_ERROR WRONG_RESULT)
  add_executable(${fault} res.c)
  target_compile_definitions(${fault} PRIVATE FAULT=${fault})
  target_link_libraries(${fault} PRIVATE rescheck::fuzz)
endforeach()
