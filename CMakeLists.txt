cmake_minimum_required(VERSION 3.21)
project(cleave VERSION 0.1.0 LANGUAGES CXX)

option(CLEAVE_TESTS "Build the tests" OFF)
option(CLEAVE_BENCH "Build the kernel benchmarks" OFF)
option(CLEAVE_PYTHON "Build the Python package" OFF)
option(CLEAVE_WERROR "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The same objects go into the program and into shared libraries.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()

# Without contraction, arithmetic gives the same bits with and without fused multiply-add.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off -fno-semantic-interposition
                    $<$<BOOL:${CLEAVE_WERROR}>:-Werror>)

include(cmake/require.cmake)
include(cmake/coin.cmake)
include(cmake/metis.cmake)
cleave_require(cereal libcereal-dev)
cleave_require(CLI11 libcli11-dev)
cleave_require(TBB libtbb-dev)
cleave_require(fmt libfmt-dev)
cleave_require(nlohmann_json nlohmann-json3-dev)
cleave_require(ZLIB zlib1g-dev)
find_package(Threads REQUIRED)

if(CLEAVE_TESTS)
  cleave_require(GTest libgtest-dev)
  enable_testing()
endif()

include(cmake/layers.cmake)

# Each layer includes only from the layers that it names.
cleave_layer(model LIBRARIES fmt::fmt)
cleave_layer(io USES model LIBRARIES ZLIB::ZLIB nlohmann_json::nlohmann_json)
cleave_layer(problems USES io)
cleave_layer(engine USES model LIBRARIES cleave_coin)
include(cmake/highs.cmake)
cleave_layer(presolve USES model)
cleave_layer(reformulation USES engine)
cleave_layer(pricing USES engine)
cleave_layer(master USES reformulation pricing LIBRARIES TBB::tbb)
cleave_layer(detect USES master LIBRARIES cleave_metis)
cleave_layer(cuts USES master)
cleave_layer(branching USES master)
cleave_layer(heuristics USES master presolve)
cleave_layer(search USES io detect cuts branching heuristics LIBRARIES Threads::Threads cereal::cereal)
cleave_layer(report USES model LIBRARIES ZLIB::ZLIB nlohmann_json::nlohmann_json)

file(GLOB app_sources CONFIGURE_DEPENDS app/*.cpp)
add_executable(cleave ${app_sources})
target_compile_definitions(cleave PRIVATE CLEAVE_VERSION="${PROJECT_VERSION}")
target_link_libraries(cleave PRIVATE cleave_problems cleave_search cleave_io cleave_report CLI11::CLI11)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(cleave PRIVATE LINKER:--as-needed)
endif()
# A Python wheel takes only what python/CMakeLists.txt installs.
if(NOT SKBUILD)
  include(cmake/install.cmake)
endif()

cleave_tests(app)
if(CLEAVE_TESTS)
  target_link_libraries(presolve_tests PRIVATE cleave_reformulation cleave_pricing)
  target_link_libraries(search_tests PRIVATE cleave_problems)
  target_compile_definitions(app_tests PRIVATE CLEAVE_PROGRAM="$<TARGET_FILE:cleave>")
  target_sources(app_tests PRIVATE app/backstop.cpp app/console.cpp)
  target_include_directories(app_tests PRIVATE app)
  target_link_libraries(app_tests PRIVATE cleave_search)
  add_dependencies(app_tests cleave)
endif()

add_subdirectory(tests/differential)

if(CLEAVE_PYTHON)
  add_subdirectory(python)
endif()
# Never built here, since fuzz/ is a project of its own. The linter and editors take the source's flags from this.
add_library(fuzz_entry OBJECT EXCLUDE_FROM_ALL fuzz/readers.cpp)
target_link_libraries(fuzz_entry PRIVATE cleave_problems)

if(CLEAVE_BENCH)
  add_subdirectory(bench)
endif()
