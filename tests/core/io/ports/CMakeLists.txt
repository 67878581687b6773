wilco_tests(ports wilco_ports Qt6::Network)
