wilco_tests(e2e_station Qt6::Network Qt6::Sql wilco_pdu_stream wilco_segments wilco_store)
add_dependencies(test_e2e_station wilco-cli)
