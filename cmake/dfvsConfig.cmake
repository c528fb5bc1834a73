# Provides dfvs::dfvs, and dfvs::clp if COIN-OR Clp is installed.
include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/dfvsTargets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/dfvsClp.cmake)
