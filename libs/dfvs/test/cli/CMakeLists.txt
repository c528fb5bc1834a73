# These run the built command, so they need none of the library's code.
add_executable(cli_command
  answers.cpp awkward_names.cpp certificates.cpp gates.cpp inputs.cpp
  interruptions.cpp one_reading.cpp rankings.cpp readers.cpp round_trips.cpp
  signed.cpp slips.cpp tasks.cpp undirected.cpp)
add_dependencies(cli_command dfvs)
set_target_properties(cli_command PROPERTIES
  UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_property(SOURCE answers.cpp PROPERTY COMPILE_DEFINITIONS
  BOOST_TEST_MODULE=cli_command)
target_compile_features(cli_command PRIVATE cxx_std_17)
target_compile_definitions(cli_command PRIVATE
  DFVS_COMMAND="$<TARGET_FILE:dfvs>"
  DFVS_SOURCES="${PROJECT_SOURCE_DIR}/libs/dfvs"
  $<TARGET_PROPERTY:dfvs_input,INTERFACE_COMPILE_DEFINITIONS>)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize" OR DFVS_BUILD_FUZZERS)
  target_compile_definitions(cli_command PRIVATE DFVS_SANITIZED)
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Fixtures are private to their files, which the unity build includes.
  target_compile_options(cli_command PRIVATE
    -O0 $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endif()
target_link_libraries(cli_command PRIVATE Boost::unit_test_framework)
add_test(NAME cli_command COMMAND cli_command)
add_dependencies(dfvs_tests cli_command)
# The longest test starts first.
set_tests_properties(cli_command PROPERTIES COST 100)

# The library's certificates meet the command's checker.
dfvs_add_test(${CMAKE_CURRENT_SOURCE_DIR}/checker.cpp dfvs_input)
