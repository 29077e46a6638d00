# Defines the target cleave_metis. METIS installs no package file for CMake or pkg-config.
find_path(METIS_INCLUDE_DIR metis.h REQUIRED)
find_library(METIS_LIBRARY metis REQUIRED)
add_library(cleave_metis INTERFACE)
target_include_directories(cleave_metis SYSTEM INTERFACE ${METIS_INCLUDE_DIR})
target_link_libraries(cleave_metis INTERFACE ${METIS_LIBRARY})
