wilco_tests(inspect wilco_inspect Qt6::Network)
