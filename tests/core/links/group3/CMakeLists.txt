wilco_tests(link_group3 wilco_documents wilco_link_group3 wilco_ports Qt6::Network)
