foreach(asset page.css page.js)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS report/${asset})
  file(READ report/${asset} content)
  file(CONFIGURE OUTPUT ${asset}.inc CONTENT "R\"asset(\n@content@)asset\"\n" @ONLY)
endforeach()

rescheck_library(rescheck_harness system protocol suite target run report)
target_include_directories(rescheck_harness PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(rescheck_harness
  PUBLIC rescheck_interp Threads::Threads
  PRIVATE yaml-cpp pugixml::pugixml nlohmann_json::nlohmann_json)

rescheck_tests(harness_tests rescheck_harness)
