wilco_tests(promises wilco_documents wilco_exchange wilco_engine)
add_dependencies(test_promises wilco-cli)
