# Defines dfvs::clp if COIN-OR Clp is installed. Clp ships no CMake package.
find_path(DFVS_CLP_INCLUDE_DIR ClpSimplex.hpp
  PATH_SUFFIXES coin coin-or clp/coin)
find_library(DFVS_CLP_LIBRARY Clp)
find_library(DFVS_COINUTILS_LIBRARY CoinUtils)

if(DFVS_CLP_INCLUDE_DIR AND DFVS_CLP_LIBRARY AND DFVS_COINUTILS_LIBRARY
   AND NOT TARGET dfvs::clp)
  add_library(dfvs::clp INTERFACE IMPORTED GLOBAL)
  target_include_directories(dfvs::clp INTERFACE ${DFVS_CLP_INCLUDE_DIR})
  target_link_libraries(dfvs::clp INTERFACE
    dfvs::dfvs ${DFVS_CLP_LIBRARY} ${DFVS_COINUTILS_LIBRARY})
endif()
