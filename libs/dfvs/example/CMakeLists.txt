# Every example is built as C++14 and must print its .expected file.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(example_${name} ${source})
  set_target_properties(example_${name} PROPERTIES CXX_STANDARD 14)
  target_link_libraries(example_${name} PRIVATE dfvs_checked_engines)
  add_test(NAME example_${name} COMMAND ${CMAKE_COMMAND}
    -DPROGRAM=$<TARGET_FILE:example_${name}>
    -DEXPECTED=${CMAKE_CURRENT_SOURCE_DIR}/${name}.expected
    -DBOOST=${Boost_INCLUDE_DIRS}
    -P ${PROJECT_SOURCE_DIR}/libs/dfvs/test/usage/run_example.cmake)
endforeach()
