wilco_tests(link_fax wilco_documents wilco_link_fax wilco_ports Qt6::Network)
