wilco_tests(link_group3 wilco_documents wilco_link_group3 Qt6::Network)
