wilco_tests(e2e_header)
add_dependencies(test_e2e_header wilco-cli)
