# Defines the target cleave_coin: Clp, Cgl and Cbc.
#
# Loading their shared libraries takes longer than solving a small model, so their static archives are used where the
# system has them all.
option(CLEAVE_STATIC_COIN "Link Clp, Cgl and Cbc statically where possible" ON)

cleave_require(PkgConfig pkg-config)
pkg_check_modules(COIN IMPORTED_TARGET cbc)
if(NOT COIN_FOUND)
  cleave_missing("COIN-OR Cbc" coinor-libcbc-dev coinor-libcgl-dev coinor-libclp-dev coinor-libosi-dev
                 coinor-libcoinutils-dev libblas-dev liblapack-dev libbz2-dev)
endif()
add_library(cleave_coin INTERFACE)

set(coin_archives_found ${CLEAVE_STATIC_COIN})
set(coin_libraries)
foreach(name IN LISTS COIN_STATIC_LIBRARIES)
  if(name MATCHES "^(Cbc|Cgl|Clp|Osi|Coin)")
    find_library(COIN_ARCHIVE_${name} lib${name}.a HINTS ${COIN_STATIC_LIBRARY_DIRS})
    if(NOT COIN_ARCHIVE_${name})
      set(coin_archives_found OFF)
    endif()
    list(APPEND coin_libraries ${COIN_ARCHIVE_${name}})
  else()
    list(APPEND coin_libraries ${name})
  endif()
endforeach()

if(coin_archives_found)
  target_include_directories(cleave_coin SYSTEM INTERFACE ${COIN_INCLUDE_DIRS})
  target_compile_options(cleave_coin INTERFACE ${COIN_CFLAGS_OTHER})
  target_link_directories(cleave_coin INTERFACE ${COIN_STATIC_LIBRARY_DIRS})
  # The archives are not position-independent, so they can go only into a program.
  target_link_libraries(
    cleave_coin INTERFACE "$<IF:$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>,${coin_libraries},${COIN_LIBRARIES}>")
else()
  target_link_libraries(cleave_coin INTERFACE PkgConfig::COIN)
endif()
