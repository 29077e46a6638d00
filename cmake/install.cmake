# Defines the shared library cleave::cleave, what `cmake --install` installs, and the Debian package.
# The component `runtime` has the program and the library, and `development` the headers and CMake's package files.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

file(GLOB public_headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/cleave/*.h)

# The layers that define the public functions go in whole, and draw what they need from the others.
add_library(cleave_library SHARED $<TARGET_OBJECTS:cleave_solver> $<TARGET_OBJECTS:cleave_io>
                                  $<TARGET_OBJECTS:cleave_report>)
add_library(cleave::cleave ALIAS cleave_library)
target_link_libraries(cleave_library PRIVATE cleave_solver cleave_io cleave_report)
target_include_directories(cleave_library INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                                    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(cleave_library INTERFACE cxx_std_20)
# A new field changes the size of a public struct, so each minor version has its own binary interface.
set_target_properties(cleave_library PROPERTIES OUTPUT_NAME cleave EXPORT_NAME cleave VERSION ${PROJECT_VERSION}
                                                SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})

# Exports the functions that the public headers declare, by their mangled names, and the type of the one exception.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  set(exported "_ZT?N6cleave10InputErrorE;\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${public_headers})
  foreach(header IN LISTS public_headers)
    file(READ ${header} text)
    string(REGEX MATCHALL "\n[A-Za-z][^\n(=;]* [a-z_0-9]+\\(" declarations "${text}")
    foreach(declaration IN LISTS declarations)
      string(REGEX REPLACE ".* ([a-z_0-9]+)\\($" "\\1" name "${declaration}")
      string(LENGTH ${name} length)
      string(APPEND exported "_ZN6cleave${length}${name}*;\n")
    endforeach()
  endforeach()
  set(version_script ${PROJECT_BINARY_DIR}/exports.map)
  file(CONFIGURE OUTPUT ${version_script} CONTENT "{\nglobal:\n${exported}local: *;\n};\n")
  target_link_options(cleave_library PRIVATE LINKER:--as-needed LINKER:--version-script=${version_script})
  set_property(TARGET cleave_library PROPERTY LINK_DEPENDS ${version_script})
endif()

install_highs_notices(${CMAKE_INSTALL_DOCDIR}/third-party runtime)
# The notices of the libraries that are compiled in, where Debian's packages supply them.
foreach(package coinor-libcbc-dev coinor-libcgl-dev coinor-libclp-dev coinor-libcoinutils-dev coinor-libosi-dev
                libcereal-dev libcli11-dev nlohmann-json3-dev)
  install(FILES /usr/share/doc/${package}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR}/third-party RENAME ${package}.txt
          COMPONENT runtime OPTIONAL)
endforeach()
# Libraries from outside the system's folders are then still found.
set_target_properties(cleave cleave_library PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/cleave)
install(TARGETS cleave COMPONENT runtime)
install(TARGETS cleave_library EXPORT cleave LIBRARY COMPONENT runtime NAMELINK_COMPONENT development)
install(FILES ${public_headers} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/cleave COMPONENT development)
install(EXPORT cleave NAMESPACE cleave:: FILE cleaveConfig.cmake DESTINATION ${package_folder} COMPONENT development)
write_basic_package_version_file(cleaveConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/cleaveConfigVersion.cmake DESTINATION ${package_folder} COMPONENT development)

set(CPACK_PACKAGE_CONTACT "Cleave" CACHE STRING "The Debian package's Maintainer field")
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "exact solver for block-structured mixed-integer programs")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Cleave finds the blocks of a model and solves it by branch-price-and-cut.
This package has the program, the C++ library and its headers.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_STRIP_FILES ON)
include(CPack)

# The examples are an outside project. This target is never built, and only tells the linter their flags.
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/cpp/*.cpp)
add_library(cleave_examples OBJECT EXCLUDE_FROM_ALL ${examples})
target_link_libraries(cleave_examples PRIVATE cleave::cleave)

# An outside project could not load a library that was built with a sanitizer.
if(CLEAVE_TESTS AND CMAKE_BUILD_TYPE STREQUAL "Release")
  add_test(NAME install
           COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR}
                   -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER}
                   -P ${PROJECT_SOURCE_DIR}/tests/install/outside_project.cmake)
endif()
