# What `cmake --install` and `cpack` deliver.
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/dfvs)

install(DIRECTORY boost DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}
  COMPONENT library)
set_target_properties(dfvs_headers PROPERTIES EXPORT_NAME dfvs)
install(TARGETS dfvs_headers EXPORT dfvsTargets)
install(EXPORT dfvsTargets NAMESPACE dfvs:: DESTINATION ${package_dir}
  COMPONENT library)

# The headers can be installed without building anything.
set_target_properties(dfvs_compiled PROPERTIES EXPORT_NAME compiled)
install(TARGETS dfvs_compiled EXPORT dfvsCompiledTargets
  ARCHIVE COMPONENT library OPTIONAL)
install(EXPORT dfvsCompiledTargets NAMESPACE dfvs:: DESTINATION ${package_dir}
  COMPONENT library)

set(archive ${CMAKE_STATIC_LIBRARY_PREFIX}dfvs${CMAKE_STATIC_LIBRARY_SUFFIX})
set(archive ${CMAKE_INSTALL_LIBDIR}/${archive})
configure_package_config_file(cmake/dfvsConfig.cmake.in dfvsConfig.cmake
  INSTALL_DESTINATION ${package_dir} PATH_VARS archive
  NO_SET_AND_CHECK_MACRO NO_CHECK_REQUIRED_COMPONENTS_MACRO)
write_basic_package_version_file(dfvsConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${PROJECT_BINARY_DIR}/dfvsConfig.cmake
  ${PROJECT_BINARY_DIR}/dfvsConfigVersion.cmake
  DESTINATION ${package_dir} COMPONENT library)

# Their paths are relative, so that the installation can be moved.
file(RELATIVE_PATH includedir_from_pc ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
  ${CMAKE_INSTALL_FULL_INCLUDEDIR})
if(NOT Boost_INCLUDE_DIRS IN_LIST CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES)
  set(boost_flags -I${Boost_INCLUDE_DIRS})
endif()
foreach(name dfvs.pc dfvs-compiled.pc)
  configure_file(cmake/${name}.in ${name} @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}
    DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig COMPONENT library)
endforeach()

install(FILES LICENSE_1_0.txt DESTINATION ${CMAKE_INSTALL_DOCDIR}
  RENAME copyright COMPONENT library)
install(DIRECTORY libs/dfvs/doc/ DESTINATION ${CMAKE_INSTALL_DOCDIR}
  COMPONENT library)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The dfvs authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "The dfvs command and the library behind it, which find the
fewest vertices or arcs whose removal leaves a directed graph acyclic.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libboost-dev (>= 1.74)")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "graphviz")
include(CPack)
