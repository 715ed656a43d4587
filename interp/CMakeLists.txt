rescheck_library(rescheck_interp .)
target_include_directories(rescheck_interp SYSTEM PRIVATE ${UTFCPP_INCLUDE_DIR})
target_link_libraries(rescheck_interp PUBLIC fmt::fmt)
target_compile_definitions(rescheck_interp PRIVATE RESCHECK_VERSION="${PROJECT_VERSION}")

rescheck_tests(interp_tests rescheck_interp)
