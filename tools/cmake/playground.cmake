# Builds the site's playground into share/rescheck/playground, where `rescheck site` looks for it.
set(playground_folder ${PROJECT_BINARY_DIR}/share/rescheck/playground)

if(RESCHECK_PLAYGROUND)
  if(NOT RESCHECK_PLAYGROUND STREQUAL AUTO)
    set(required REQUIRED)
  endif()
  find_program(RESCHECK_EMCMAKE emcmake ${required})
  find_path(RESCHECK_BOOST_INCLUDE_DIR boost/multiprecision/cpp_int.hpp ${required})
endif()
if(NOT (RESCHECK_PLAYGROUND AND RESCHECK_EMCMAKE AND RESCHECK_BOOST_INCLUDE_DIR))
  message(STATUS "The site will have no playground, which needs Emscripten and Boost's headers")
  file(REMOVE_RECURSE ${playground_folder})
  return()
endif()

find_path(RESCHECK_FMT_INCLUDE_DIR fmt/format.h REQUIRED)
find_path(RESCHECK_JSON_INCLUDE_DIR nlohmann/json.hpp REQUIRED)
set(headers ${RESCHECK_BOOST_INCLUDE_DIR}/boost ${RESCHECK_FMT_INCLUDE_DIR}/fmt ${RESCHECK_JSON_INCLUDE_DIR}/nlohmann
  ${UTFCPP_INCLUDE_DIR}/utf8.h ${UTFCPP_INCLUDE_DIR}/utf8)
list(JOIN headers | headers)

include(ExternalProject)
ExternalProject_Add(playground PREFIX playground SOURCE_DIR ${PROJECT_SOURCE_DIR}/tools/playground LIST_SEPARATOR |
  # The host's flags mean nothing to Emscripten.
  CONFIGURE_COMMAND ${CMAKE_COMMAND} -E env --unset=CXXFLAGS --unset=LDFLAGS
    ${RESCHECK_EMCMAKE} ${CMAKE_COMMAND} -G ${CMAKE_GENERATOR} --log-level=WARNING -S <SOURCE_DIR> -B <BINARY_DIR>
    -DHEADERS=${headers} -DOUTPUT_FOLDER=${playground_folder}
  BUILD_COMMAND ${CMAKE_COMMAND} --build <BINARY_DIR>
  BUILD_ALWAYS ON INSTALL_COMMAND "")
install(DIRECTORY ${playground_folder} DESTINATION share/rescheck)
