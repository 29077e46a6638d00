# cleave_layer(NAME [USES layers...] [LIBRARIES targets...])
# Builds src/NAME as the library cleave_NAME, and tests/NAME as the program NAME_tests.
function(cleave_layer name)
  cmake_parse_arguments(ARG "" "" "USES;LIBRARIES" ${ARGN})
  list(TRANSFORM ARG_USES PREPEND cleave_)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${name}/*.cpp)
  add_library(cleave_${name} STATIC ${sources})
  target_include_directories(cleave_${name} PUBLIC ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(cleave_${name} PUBLIC ${ARG_USES} ${ARG_LIBRARIES})
  cleave_tests(${name} cleave_${name})
endfunction()

# cleave_tests(NAME [libraries...])
# Builds tests/NAME as the program NAME_tests.
function(cleave_tests name)
  file(GLOB_RECURSE tests CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/${name}/*.cpp)
  if(CLEAVE_TESTS AND tests)
    add_executable(${name}_tests ${tests})
    target_include_directories(${name}_tests PRIVATE ${PROJECT_SOURCE_DIR}/tests)
    target_link_libraries(${name}_tests PRIVATE ${ARGN} GTest::gtest_main)
    # Test code is not hot, and optimising it would double the build's time.
    target_compile_options(${name}_tests PRIVATE -O0)
    # In two halves, so that the longest program does not leave a core idle.
    foreach(half 0 1)
      add_test(NAME ${name}_${half} COMMAND ${name}_tests --gtest_brief=1)
      set_tests_properties(${name}_${half} PROPERTIES ENVIRONMENT "GTEST_TOTAL_SHARDS=2;GTEST_SHARD_INDEX=${half}")
    endforeach()
  endif()
endfunction()
