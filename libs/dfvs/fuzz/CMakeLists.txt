# libFuzzer targets for the command's parsers; see libs/dfvs/doc/architecture.md.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "DFVS_BUILD_FUZZERS needs clang++")
endif()

set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
target_compile_options(dfvs_input PUBLIC
  ${sanitizers} -fsanitize=fuzzer-no-link -O1 -g)
target_compile_definitions(dfvs_input PUBLIC _GLIBCXX_ASSERTIONS)
target_link_options(dfvs_input PUBLIC ${sanitizers})

foreach(name graphs elements certificates)
  add_executable(fuzz_${name} ${name}.cpp)
  set_target_properties(fuzz_${name} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_link_libraries(fuzz_${name} PRIVATE dfvs_input)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endforeach()
