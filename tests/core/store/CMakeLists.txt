wilco_tests(store Qt6::Sql wilco_store)
