# Compiles misuse.cpp with CASE defined, and wants MESSAGE as the only error.
execute_process(COMMAND ${COMPILER} -std=c++14 -fsyntax-only -D${CASE}
  -DBOOST_GRAPH_DFVS_SEPARATE_COMPILATION -I${ROOT} -I${BOOST}
  ${CMAKE_CURRENT_LIST_DIR}/misuse.cpp ERROR_VARIABLE output)
string(REGEX MATCHALL "error: " errors "${output}")
list(LENGTH errors count)
if(NOT count EQUAL 1 OR NOT output MATCHES "error: [^\n]*${MESSAGE}")
  message(FATAL_ERROR "wanted one error, '${MESSAGE}'; got\n${output}")
endif()
