find_package(benchmark REQUIRED)

add_executable(kernel_bench kernels/knapsack_bench.cpp)
target_include_directories(kernel_bench PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(kernel_bench PRIVATE cleave_pricing benchmark::benchmark_main)

add_executable(detection_bench kernels/detection_bench.cpp)
target_include_directories(detection_bench PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(detection_bench PRIVATE cleave_detect benchmark::benchmark_main)

add_executable(record_tree record_tree.cpp)
target_link_libraries(record_tree PRIVATE cleave_solver)
