option(DFVS_WITH_FORMAT_LIBRARIES
  "Use zlib, iconv, utf8proc, Expat, cgraph and nlohmann-json if found" ON)
option(DFVS_LINK_STATICALLY
  "Link the command with static libraries where they exist: it starts sooner"
  ON)
option(DFVS_BUILD_FUZZERS "Build the libFuzzer targets (clang++ only)" OFF)

# Everything between a file and a problem; the fuzzers link this too.
file(GLOB_RECURSE input_sources CONFIGURE_DEPENDS base/*.cpp input/*.cpp
  checker/*.cpp)
add_library(dfvs_input STATIC ${input_sources} steps/groups.cpp)
target_include_directories(dfvs_input PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_features(dfvs_input PUBLIC cxx_std_17)
target_link_libraries(dfvs_input PUBLIC dfvs::dfvs)

file(GLOB command_sources CONFIGURE_DEPENDS
  *.cpp output/*.cpp solve/*.cpp steps/*.cpp)
list(FILTER command_sources EXCLUDE REGEX "steps/groups[.]cpp$")
# It does not link the engines, so that it need not wait for them.
add_library(dfvs_command OBJECT ${command_sources})
target_link_libraries(dfvs_command PUBLIC dfvs_input)
target_compile_definitions(dfvs_command PRIVATE
  BOOST_GRAPH_DFVS_SEPARATE_COMPILATION)

# Most of the time would go to reading the same headers for each file.
set_target_properties(dfvs_input dfvs_command PROPERTIES
  UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_property(SOURCE checker/checker.cpp solve/solve.cpp
  PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)

# A run's time goes to the engines, and after them to reading. Optimising the
# rest as much would double its time to compile, and gain nothing.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  target_compile_options(dfvs_input PRIVATE $<$<CONFIG:Release>:-O2>)
  target_compile_options(dfvs_command PRIVATE $<$<CONFIG:Release>:-O1>)
endif()

# Of an inline function that several files have, the linker keeps the first
# copy. So the most optimised come first.
add_executable(dfvs $<TARGET_OBJECTS:dfvs_compiled> $<TARGET_OBJECTS:dfvs_input>)
set_target_properties(dfvs PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(dfvs PRIVATE dfvs_command dfvs::compiled)

include(libraries.cmake)
target_compile_definitions(dfvs_command PRIVATE
  DFVS_VERSION="${PROJECT_VERSION}" DFVS_LIBRARIES="${library_names}")

install(TARGETS dfvs RUNTIME COMPONENT command)
install(FILES dfvs.1 COMPONENT command
  DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES dfvs.bash RENAME dfvs COMPONENT command
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

if(DFVS_BUILD_FUZZERS)
  add_subdirectory(../fuzz ${PROJECT_BINARY_DIR}/libs/dfvs/fuzz)
endif()
