wilco_tests(e2e_modevi wilco_modevi Qt6::Network)
add_dependencies(test_e2e_modevi wilco-cli)
