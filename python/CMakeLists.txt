# The Python package's native parts: the extension module, and the program that its `cleave` command starts.
find_package(Python 3.10 COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
  cleave_missing("Python 3.10 or later with its headers" python3-dev)
endif()
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

file(GLOB bindings CONFIGURE_DEPENDS bindings/*.cpp)
nanobind_add_module(_native NB_SUPPRESS_WARNINGS ${bindings})
target_compile_definitions(_native PRIVATE CLEAVE_VERSION="${PROJECT_VERSION}")
target_link_libraries(_native PRIVATE cleave_frontend)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # Hidden, the solver's symbols cannot clash with those of another extension.
  target_link_options(_native PRIVATE LINKER:--as-needed LINKER:--exclude-libs,ALL)
endif()

if(SKBUILD)
  install(TARGETS _native LIBRARY DESTINATION cleave COMPONENT python)
  install(TARGETS cleave RUNTIME DESTINATION cleave/bin COMPONENT python)
  install_highs_notices(${SKBUILD_METADATA_DIR}/licenses/third-party python)
  return()
endif()

# With links to its sources, the package can be imported from the build folder: PYTHONPATH=build/python.
set(package ${CMAKE_CURRENT_BINARY_DIR}/cleave)
set_target_properties(_native PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})
add_dependencies(_native cleave)
file(MAKE_DIRECTORY ${package}/bin)
file(CREATE_LINK ${PROJECT_BINARY_DIR}/cleave ${package}/bin/cleave SYMBOLIC)
file(GLOB entries CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/cleave cleave/*)
list(REMOVE_ITEM entries __pycache__)
foreach(entry IN LISTS entries)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/cleave/${entry} ${package}/${entry} SYMBOLIC)
endforeach()
