wilco_tests(e2e_station wilco_store)
add_dependencies(test_e2e_station wilco-cli)
