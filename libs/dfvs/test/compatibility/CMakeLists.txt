# Each folder holds files that a release wrote. They are never edited: they
# stand for the data of its users.
function(dfvs_add_stored_set release file message)
  add_test(NAME compatibility_${release}_${file}
    COMMAND dfvs verify ${ARGN} services.csv ${file}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${release})
  set_tests_properties(compatibility_${release}_${file} PROPERTIES
    PASS_REGULAR_EXPRESSION "removing ${message} leaves no (negative )?cycle")
endfunction()

if(DFVS_BUILD_COMMAND)
  dfvs_add_stored_set(1.0.0 vertices.list "2 vertices")
  dfvs_add_stored_set(1.0.0 arcs.list "4 arcs of cost 3.5" --arcs --weighted)
  dfvs_add_stored_set(1.1.0 edges.list "3 edges" --undirected --arcs)
  dfvs_add_stored_set(1.1.0 arcs.rows "4 arcs of cost 3.5" --arcs --weighted)
  dfvs_add_stored_set(1.2.0 signed.list "2 arcs" --signed --arcs)
  dfvs_add_stored_set(1.2.0 arcs.list "4 arcs of cost 3.5" --arcs --weighted
    --certificate arcs.vipr)
  get_target_property(features dfvs_input INTERFACE_COMPILE_DEFINITIONS)
  if(features MATCHES "JSON")
    dfvs_add_stored_set(1.0.0 vertices.json "2 vertices")
    dfvs_add_stored_set(1.0.0 arcs.json "4 arcs of cost 3.5" --arcs --weighted)
    dfvs_add_stored_set(1.1.0 arcs.json "4 arcs of cost 3.5" --arcs --weighted)
    dfvs_add_stored_set(1.1.0 undirected.json "2 vertices" --undirected)
    dfvs_add_stored_set(1.2.0 signed.json "2 arcs" --signed --arcs)
  endif()
endif()
