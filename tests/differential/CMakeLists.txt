# The differential run; docs/testing.md describes it. It looks for HiGHS on its own, so that a copy fetched for it does
# not change how the solver is built.
set(fetched ${CMAKE_CURRENT_BINARY_DIR}/highsbox/highsbox/highs_dist ${PROJECT_BINARY_DIR}/highsbox/highsbox/highs_dist)
find_path(REFERENCE_HEADERS interfaces/highs_c_api.h HINTS ${fetched} PATH_SUFFIXES include/highs highs)
find_library(REFERENCE_LIBRARY highs HINTS ${fetched} PATH_SUFFIXES lib)
if(NOT REFERENCE_HEADERS OR NOT REFERENCE_LIBRARY)
  return()
endif()

# Compiled here, highs_search.cpp is the variant without HiGHS. It takes the place of the engine's own, so that HiGHS
# never checks itself.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(differential EXCLUDE_FROM_ALL ${sources} ${PROJECT_SOURCE_DIR}/src/mip/highs/highs_search.cpp)
target_include_directories(differential PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_include_directories(differential SYSTEM PRIVATE ${REFERENCE_HEADERS})
target_link_libraries(differential PRIVATE cleave_solver cleave_io ${REFERENCE_LIBRARY})
target_compile_options(differential PRIVATE -O0)
set_target_properties(differential PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
