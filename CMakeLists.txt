cmake_minimum_required(VERSION 3.16)
project(dfvs VERSION 2.0.0 LANGUAGES CXX
  DESCRIPTION "Minimum feedback vertex and arc sets for Boost.Graph")

math(EXPR version_number "100000 * ${PROJECT_VERSION_MAJOR} \
  + 100 * ${PROJECT_VERSION_MINOR} + ${PROJECT_VERSION_PATCH}")
file(READ boost/graph/dfvs/version.hpp version_header)
if(NOT version_header MATCHES "DFVS_VERSION ${version_number}")
  message(FATAL_ERROR "version.hpp must define ${version_number}")
endif()

include(GNUInstallDirs)
# Boost describes itself to CMake, whose own module for it is going away.
if(POLICY CMP0167)
  cmake_policy(SET CMP0167 NEW)
endif()
find_package(Boost 1.74 REQUIRED)
find_package(Threads REQUIRED)

string(COMPARE NOTEQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_embedded)
if(NOT is_embedded)
  include(cmake/top_level.cmake)
endif()

add_library(dfvs_headers INTERFACE)
add_library(dfvs::dfvs ALIAS dfvs_headers)
target_include_directories(dfvs_headers INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(dfvs_headers INTERFACE cxx_std_14)
target_link_libraries(dfvs_headers INTERFACE Boost::boost Threads::Threads)

# Compiles the engines once, for every program that links `name`.
function(dfvs_add_engines name)
  add_library(${name} STATIC EXCLUDE_FROM_ALL
    ${PROJECT_SOURCE_DIR}/libs/dfvs/src/engines.cpp)
  target_compile_definitions(${name} PUBLIC
    BOOST_GRAPH_DFVS_SEPARATE_COMPILATION
    PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
  target_link_libraries(${name} PUBLIC dfvs::dfvs)
endfunction()

option(DFVS_DEBUG_ENGINES
  "Do not force optimisation on dfvs::compiled, nor its assertions off" OFF)
dfvs_add_engines(dfvs_compiled)
add_library(dfvs::compiled ALIAS dfvs_compiled)
set_target_properties(dfvs_compiled PROPERTIES
  OUTPUT_NAME dfvs POSITION_INDEPENDENT_CODE ON)
if(NOT DFVS_DEBUG_ENGINES)
  target_compile_definitions(dfvs_compiled PRIVATE NDEBUG)
  # These come after the flags of an embedding project, and so prevail.
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
    target_compile_options(dfvs_compiled PRIVATE
      $<$<NOT:$<CONFIG:Release>>:-O2> -fexceptions -fno-fast-math
      -ffp-contract=off)
  endif()
endif()

# A project that embeds this one gets the targets above and nothing else, and
# builds dfvs::compiled only if it links it.
if(is_embedded)
  return()
endif()

set_target_properties(dfvs_compiled PROPERTIES EXCLUDE_FROM_ALL OFF)
if(DFVS_BUILD_COMMAND)
  add_subdirectory(libs/dfvs/cli)
endif()
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(libs/dfvs/test)
  add_subdirectory(libs/dfvs/bench)
endif()
include(cmake/packaging.cmake)
