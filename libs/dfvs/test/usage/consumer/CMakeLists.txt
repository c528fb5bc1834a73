cmake_minimum_required(VERSION 3.16)
project(consumer LANGUAGES CXX)

if(DFVS_URL)
  include(FetchContent)
  FetchContent_Declare(dfvs GIT_REPOSITORY ${DFVS_URL} GIT_TAG main)
  FetchContent_MakeAvailable(dfvs)
  if(TARGET dfvs OR TARGET dfvs_checked_engines)
    message(FATAL_ERROR "embedding dfvs must not add its command or tests")
  endif()
else()
  find_package(dfvs 1.0 CONFIG REQUIRED)
endif()

add_executable(light light.cpp)
target_link_libraries(light PRIVATE dfvs::dfvs)

if(TARGET dfvs::compiled)
  add_executable(consumer EXCLUDE_FROM_ALL main.cpp second.cpp)
  target_link_libraries(consumer PRIVATE dfvs::compiled)
endif()

add_executable(header_only EXCLUDE_FROM_ALL main.cpp second.cpp)
target_link_libraries(header_only PRIVATE dfvs::dfvs)
