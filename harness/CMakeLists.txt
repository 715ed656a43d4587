# The pages' styles and scripts become string literals.
file(GLOB assets CONFIGURE_DEPENDS report/assets/* site/assets/*.css site/assets/*.html site/assets/*.js)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${assets})
foreach(asset IN LISTS assets)
  string(REGEX MATCH "([^/]+)/assets/([^/]+)$" _ ${asset})
  file(READ ${asset} content)
  string(APPEND page_files "{\"${CMAKE_MATCH_1}\", \"${CMAKE_MATCH_2}\", R\"asset(${content})asset\"},\n")
endforeach()
file(CONFIGURE OUTPUT page_files.inc CONTENT "@page_files@" @ONLY)

rescheck_library(rescheck_harness system protocol suite habits target run diagnose report site)
target_include_directories(rescheck_harness PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(rescheck_harness
  PUBLIC rescheck_interp Threads::Threads
  PRIVATE yaml-cpp pugixml::pugixml nlohmann_json::nlohmann_json)

rescheck_tests(harness_tests rescheck_harness)
