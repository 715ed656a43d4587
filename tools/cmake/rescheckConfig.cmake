# What find_package(rescheck) gives: the programs, rescheck_add_test, and with the component `interp`, rescheck::interp.
include("${CMAKE_CURRENT_LIST_DIR}/programs.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/add_test.cmake")

# Only the library needs fmt, so a project that just runs the suite can do without it, and without C++.
if(CMAKE_CXX_COMPILER_LOADED)
  find_package(fmt QUIET)
endif()
if(TARGET fmt::fmt)
  include("${CMAKE_CURRENT_LIST_DIR}/interp.cmake")
  set(rescheck_interp_FOUND TRUE)
endif()

foreach(rescheck_component IN LISTS rescheck_FIND_COMPONENTS)
  if(rescheck_FIND_REQUIRED_${rescheck_component} AND NOT rescheck_${rescheck_component}_FOUND)
    set(rescheck_FOUND FALSE)
    set(rescheck_NOT_FOUND_MESSAGE "${rescheck_component} is not there. The one component is interp, which needs C++ and fmt.")
  endif()
endforeach()
