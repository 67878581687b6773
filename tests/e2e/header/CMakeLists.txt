wilco_tests(e2e_header wilco_inspect Qt6::Network)
add_dependencies(test_e2e_header wilco-cli)
