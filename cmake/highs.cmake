# Lets the engine use HiGHS, if it is installed or `make HIGHS=fetch` has put it in the build folder. Only one source
# file learns of it, so switching rebuilds little.
option(CLEAVE_HIGHS "Use HiGHS for the compact method where it is found" ON)

set_source_files_properties(src/mip/highs/highs_search.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(CLEAVE_HIGHS)
  find_package(highs 1.15 QUIET CONFIG HINTS ${PROJECT_BINARY_DIR}/highsbox/highsbox/highs_dist)
endif()
if(CLEAVE_HIGHS AND highs_FOUND)
  get_target_property(highs_options highs::highs INTERFACE_INCLUDE_DIRECTORIES)
  list(TRANSFORM highs_options PREPEND -isystem)
  set_source_files_properties(src/mip/highs/highs_search.cpp PROPERTIES COMPILE_DEFINITIONS CLEAVE_HIGHS
                                                                     COMPILE_OPTIONS "${highs_options}")
  target_link_libraries(cleave_mip INTERFACE $<LINK_ONLY:highs::highs>)
endif()
