wilco_tests(e2e_station Qt6::Network wilco_segments wilco_store)
add_dependencies(test_e2e_station wilco-cli)
