# A project of its own, since libFuzzer needs clang and the readers need no solver. `make fuzz` builds and runs it.
cmake_minimum_required(VERSION 3.21)
project(cleave_fuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

set(root ${PROJECT_SOURCE_DIR}/..)
file(GLOB io CONFIGURE_DEPENDS ${root}/src/io/*.cpp)
file(GLOB others CONFIGURE_DEPENDS ${root}/src/problems/*.cpp)
list(APPEND others readers.cpp ${root}/src/base/words.cpp ${root}/src/model/mip.cpp ${root}/src/model/sparse.cpp
     ${root}/src/model/checker.cpp ${root}/src/model/validation.cpp)

# Two translation units: most of the time would otherwise go into the same headers, again and again.
add_executable(fuzz_readers ${io} ${others})
set_target_properties(fuzz_readers PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(${io} PROPERTIES UNITY_GROUP io)
set_source_files_properties(${others} PROPERTIES UNITY_GROUP others)

set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_include_directories(fuzz_readers PRIVATE ${root}/include ${root}/src)
target_compile_options(fuzz_readers PRIVATE ${sanitizers} -gline-tables-only -D_GLIBCXX_ASSERTIONS
                       -fsanitize-coverage-ignorelist=${PROJECT_SOURCE_DIR}/libraries.txt
                       -fno-sanitize-coverage=trace-cmp)
target_link_options(fuzz_readers PRIVATE ${sanitizers})
target_link_libraries(fuzz_readers PRIVATE fmt::fmt nlohmann_json::nlohmann_json ZLIB::ZLIB)
