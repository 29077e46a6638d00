# cleave_missing(WHAT packages...)
# Reports a missing library with the packages that hold it, and stops. Under pip, this is all that the user learns.
function(cleave_missing what)
  list(JOIN ARGN " " packages)
  message(FATAL_ERROR "Cleave needs ${what}, which was not found. On Debian or Ubuntu, run\n"
                      "  sudo apt-get install ${packages}\n" "docs/python.md lists all that a build needs.")
endfunction()

# cleave_require(NAME PACKAGE)
# As find_package(NAME REQUIRED), for a library that Debian ships in PACKAGE.
macro(cleave_require name package)
  find_package(${name} QUIET)
  if(NOT ${name}_FOUND)
    cleave_missing(${name} ${package})
  endif()
endmacro()
