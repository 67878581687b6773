wilco_tests(e2e_conform)
add_dependencies(test_e2e_conform wilco-cli)
