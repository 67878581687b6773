wilco_tests(e2e_memo wilco_memo)
add_dependencies(test_e2e_memo wilco-cli)
