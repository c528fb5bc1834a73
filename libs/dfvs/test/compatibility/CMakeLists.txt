# Each folder holds files that a release wrote. They are never edited: they
# stand for the data of its users.
function(dfvs_add_stored_set release file message)
  add_test(NAME compatibility_${release}_${file}
    COMMAND dfvs verify ${ARGN} services.csv ${file}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${release})
  set_tests_properties(compatibility_${release}_${file} PROPERTIES
    PASS_REGULAR_EXPRESSION "removing ${message} leaves no (negative )?cycle")
endfunction()

# The command does not read orders, levels or blocks, but the programs of its
# users do. So it must still write them in the same way.
function(dfvs_add_stored_output release file form)
  add_test(NAME compatibility_${release}_${file}
    COMMAND sh -c "\"$@\" | cmp - ${file}" sh
      $<TARGET_FILE:dfvs> --output ${form} ${ARGN} services.csv
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${release})
endfunction()

if(DFVS_BUILD_COMMAND)
  dfvs_add_stored_set(1.0.0 vertices.list "2 vertices")
  dfvs_add_stored_set(1.0.0 arcs.list "4 arcs of cost 3.5" --arcs --weighted)
  dfvs_add_stored_set(1.1.0 edges.list "3 edges" --undirected --arcs)
  dfvs_add_stored_set(1.1.0 arcs.rows "4 arcs of cost 3.5" --arcs --weighted)
  dfvs_add_stored_output(1.1.0 arcs.order order --arcs --weighted)
  foreach(release 1.2.0 2.0.0)
    dfvs_add_stored_set(${release} signed.list "2 arcs" --signed --arcs)
    dfvs_add_stored_set(${release} arcs.list "4 arcs of cost 3.5"
      --arcs --weighted --certificate arcs.vipr)
    dfvs_add_stored_output(${release} arcs.levels levels --arcs --weighted)
    dfvs_add_stored_output(${release} graph.blocks blocks)
  endforeach()
  dfvs_add_stored_set(2.0.0 vertices.list "2 vertices")
  dfvs_add_stored_set(2.0.0 edges.list "3 edges" --undirected --arcs)
  dfvs_add_stored_set(2.0.0 arcs.rows "4 arcs of cost 3.5" --arcs --weighted)
  dfvs_add_stored_output(2.0.0 arcs.order order --arcs --weighted)
  get_target_property(features dfvs_input INTERFACE_COMPILE_DEFINITIONS)
  if(features MATCHES "JSON")
    dfvs_add_stored_set(1.0.0 vertices.json "2 vertices")
    dfvs_add_stored_set(1.0.0 arcs.json "4 arcs of cost 3.5" --arcs --weighted)
    dfvs_add_stored_set(1.1.0 arcs.json "4 arcs of cost 3.5" --arcs --weighted)
    dfvs_add_stored_set(1.1.0 undirected.json "2 vertices" --undirected)
    dfvs_add_stored_set(1.2.0 signed.json "2 arcs" --signed --arcs)
    dfvs_add_stored_set(2.0.0 arcs.json "4 arcs of cost 3.5" --arcs --weighted)
    dfvs_add_stored_set(2.0.0 signed.json "2 arcs" --signed --arcs)
  endif()
endif()
