wilco_tests(e2e_fax wilco_documents wilco_line Qt6::Network)
add_dependencies(test_e2e_fax wilco-cli wilco-scanner sane-acted)
