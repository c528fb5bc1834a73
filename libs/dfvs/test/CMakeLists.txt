find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

# The tests run with assertions on in every build type. They are optimised
# lightly, because compiling them takes longer than running them.
if(DFVS_DEBUG_ENGINES)
  set(engines dfvs_compiled)
else()
  set(engines dfvs_test_engines)
  dfvs_add_engines(${engines})
endif()
add_library(dfvs_checked_engines INTERFACE)
target_link_libraries(dfvs_checked_engines INTERFACE ${engines})
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(${engines} PRIVATE -UNDEBUG -O1)
  target_compile_options(dfvs_checked_engines INTERFACE -UNDEBUG -O1)
endif()

# Parsing these headers once saves a third of the time to build the tests. The
# portability check shows that each header does without the others.
set(graph_headers <iostream> <boost/graph/adjacency_list.hpp>
  <boost/graph/feedback_arc_set.hpp> <boost/graph/feedback_vertex_set.hpp>)
add_library(dfvs_test_main OBJECT support/main.cpp)
add_library(dfvs_test_headers OBJECT support/nothing.cpp)
add_library(dfvs_example_headers OBJECT support/nothing.cpp)
set_target_properties(dfvs_example_headers PROPERTIES CXX_STANDARD 14)
target_link_libraries(dfvs_test_main PUBLIC Boost::unit_test_framework)
target_link_libraries(dfvs_test_headers PRIVATE
  dfvs_checked_engines Boost::unit_test_framework)
target_link_libraries(dfvs_example_headers PRIVATE dfvs_checked_engines)
target_precompile_headers(dfvs_example_headers PRIVATE ${graph_headers})
target_precompile_headers(dfvs_test_headers PRIVATE ${graph_headers}
  <boost/test/unit_test.hpp>)

add_custom_target(dfvs_tests)

# Builds `source` into the test <folder>_<name>, linked with any further
# arguments.
function(dfvs_add_test source)
  file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR}/libs/dfvs/test ${source})
  string(REGEX REPLACE "\\.cpp$" "" name ${name})
  string(REPLACE "/" "_" name ${name})
  add_executable(${name} ${source})
  target_include_directories(${name} PRIVATE
    ${PROJECT_SOURCE_DIR}/libs/dfvs/test)
  target_precompile_headers(${name} REUSE_FROM dfvs_test_headers)
  target_link_libraries(${name} PRIVATE
    ${ARGN} dfvs_checked_engines dfvs_test_main)
  add_test(NAME ${name} COMMAND ${name})
  add_dependencies(dfvs_tests ${name})
endfunction()

file(GLOB sources CONFIGURE_DEPENDS
  interface/*.cpp engines/*.cpp parameterized/*.cpp)
foreach(source IN LISTS sources)
  dfvs_add_test(${source})
endforeach()

if(DFVS_BUILD_COMMAND)
  add_subdirectory(cli)
endif()
add_subdirectory(../example ${PROJECT_BINARY_DIR}/libs/dfvs/example)
add_subdirectory(compatibility)
add_subdirectory(usage)
