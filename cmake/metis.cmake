# Defines the target cleave_metis. METIS installs no package file for CMake or pkg-config.
find_path(METIS_INCLUDE_DIR metis.h)
find_library(METIS_LIBRARY metis)
if(NOT METIS_INCLUDE_DIR OR NOT METIS_LIBRARY)
  cleave_missing(METIS libmetis-dev)
endif()
add_library(cleave_metis INTERFACE)
target_include_directories(cleave_metis SYSTEM INTERFACE ${METIS_INCLUDE_DIR})
target_link_libraries(cleave_metis INTERFACE ${METIS_LIBRARY})
