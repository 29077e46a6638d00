cmake_minimum_required(VERSION 3.21)
project(cleave_examples LANGUAGES CXX)

find_package(cleave 0.1 REQUIRED)

foreach(name cutting_stock depots inspect)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE cleave::cleave)
endforeach()
