# Finds the command's libraries, and lists the optional ones that it found in
# `library_names`.

set(optional_libraries "")
macro(dfvs_use name macro_name)
  list(APPEND optional_libraries ${name})
  target_compile_definitions(dfvs_input PUBLIC ${macro_name})
  target_link_libraries(dfvs_input PUBLIC ${ARGN})
endmacro()

if(DFVS_WITH_FORMAT_LIBRARIES)
  find_package(ZLIB QUIET)
  if(ZLIB_FOUND)
    dfvs_use(zlib DFVS_HAS_ZLIB ZLIB::ZLIB)
  endif()

  find_package(Iconv QUIET)
  if(Iconv_FOUND)
    dfvs_use(iconv DFVS_HAS_ICONV Iconv::Iconv)
  endif()

  find_package(EXPAT QUIET)
  if(EXPAT_FOUND)
    dfvs_use(Expat DFVS_HAS_EXPAT EXPAT::EXPAT)
  endif()

  # These ship no CMake package.
  foreach(name utf8proc cgraph)
    string(TOUPPER ${name} key)
    find_path(DFVS_${key}_INCLUDE_DIR ${name}.h PATH_SUFFIXES graphviz)
    find_library(DFVS_${key}_LIBRARY ${name})
    if(DFVS_${key}_INCLUDE_DIR AND DFVS_${key}_LIBRARY)
      dfvs_use(${name} DFVS_HAS_${key} ${DFVS_${key}_LIBRARY})
      target_include_directories(dfvs_input SYSTEM PRIVATE
        ${DFVS_${key}_INCLUDE_DIR})
    endif()
  endforeach()

  find_package(nlohmann_json 3.9 QUIET)
  if(nlohmann_json_FOUND)
    dfvs_use(nlohmann-json DFVS_HAS_JSON nlohmann_json::nlohmann_json)
  endif()
endif()

list(JOIN optional_libraries " " library_names)
if(NOT library_names)
  set(library_names none)
endif()
message(STATUS "Optional libraries of the dfvs command: ${library_names}")

find_package(Boost 1.74 REQUIRED COMPONENTS program_options)

# Loading shared libraries takes longer than solving a small graph. Archives
# named ahead of them leave them unused, and --as-needed then drops them. The
# sanitizers need the shared C++ runtime.
if(DFVS_LINK_STATICALLY AND CMAKE_SYSTEM_NAME STREQUAL "Linux"
   AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize" AND NOT DFVS_BUILD_FUZZERS)
  include(CheckCXXSourceCompiles)

  # Links the command with the remaining arguments if `source` links with them.
  function(dfvs_try_static name source)
    set(CMAKE_REQUIRED_LIBRARIES ${ARGN} Threads::Threads)
    set(CMAKE_REQUIRED_INCLUDES ${Boost_INCLUDE_DIRS})
    check_cxx_source_compiles("${source}" DFVS_STATIC_${name})
    if(DFVS_STATIC_${name})
      target_link_libraries(dfvs PRIVATE ${ARGN})
    endif()
  endfunction()

  target_link_options(dfvs PRIVATE LINKER:--as-needed)
  dfvs_try_static(RUNTIME "int main() { delete new int; }"
    -static-libstdc++ -static-libgcc)
  dfvs_try_static(PROGRAM_OPTIONS
    "#include <boost/program_options/variables_map.hpp>
     int main() { boost::program_options::variables_map values; }"
    -l:libboost_program_options.a)
  if("utf8proc" IN_LIST optional_libraries)
    dfvs_try_static(UTF8PROC "int main() {}" -l:libutf8proc.a)
  endif()
endif()
target_link_libraries(dfvs PRIVATE Boost::program_options)
