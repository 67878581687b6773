wilco_tests(inspector wilco_forms wilco_inspector Qt6::Network)
