# Each example is built as C++14, and must print its .expected file.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  set(target example_${name})
  add_executable(${target} ${source})
  set_target_properties(${target} PROPERTIES CXX_STANDARD 14)
  target_link_libraries(${target} PRIVATE dfvs_checked_engines)
  target_precompile_headers(${target} REUSE_FROM dfvs_example_headers)
  add_test(NAME ${target} COMMAND ${CMAKE_COMMAND}
    -DPROGRAM=$<TARGET_FILE:${target}> -DBOOST=${Boost_INCLUDE_DIRS}
    -DEXPECTED=${CMAKE_CURRENT_SOURCE_DIR}/${name}.expected
    -P ${PROJECT_SOURCE_DIR}/libs/dfvs/test/usage/run_example.cmake)
endforeach()
