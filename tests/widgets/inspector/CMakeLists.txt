wilco_tests(inspector wilco_delivery wilco_forms wilco_inspector Qt6::Network)
