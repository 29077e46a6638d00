# Installs the build in BUILD, builds examples/cpp against it with GENERATOR and COMPILER, and checks that docs/cpp.md
# in SOURCE shows that very code and what it prints.
set(scratch ${BUILD}/install-test)
file(REMOVE_RECURSE ${scratch})
file(READ ${SOURCE}/docs/cpp.md page)

# Leaves what the command printed in `output`.
function(run)
  execute_process(COMMAND ${ARGN} RESULT_VARIABLE status OUTPUT_VARIABLE printed ERROR_VARIABLE printed)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "${ARGN} ended with ${status}:\n${printed}")
  endif()
  set(output "${printed}" PARENT_SCOPE)
endfunction()

function(expect_on_page language text what)
  string(FIND "${page}" "```${language}\n${text}```" place)
  if(place EQUAL -1)
    message(FATAL_ERROR "docs/cpp.md does not show ${what}:\n${text}")
  endif()
endfunction()

run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${scratch}/first)
# Nothing may depend on where it was installed.
file(RENAME ${scratch}/first ${scratch}/prefix)
run(${scratch}/prefix/bin/cleave --version)

run(${CMAKE_COMMAND} -S ${SOURCE}/examples/cpp -B ${scratch}/build -G ${GENERATOR} -DCMAKE_CXX_COMPILER=${COMPILER}
    -DCMAKE_PREFIX_PATH=${scratch}/prefix "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror")
run(${CMAKE_COMMAND} --build ${scratch}/build)

file(READ ${SOURCE}/examples/cpp/CMakeLists.txt code)
expect_on_page(cmake "${code}" examples/cpp/CMakeLists.txt)
file(GLOB examples ${SOURCE}/examples/cpp/*.cpp)
foreach(example IN LISTS examples)
  cmake_path(GET example STEM name)
  file(READ ${example} code)
  expect_on_page(cpp "${code}" ${example})
  run(${scratch}/build/${name})
  expect_on_page(text "${output}" "what ${name} prints")
endforeach()
