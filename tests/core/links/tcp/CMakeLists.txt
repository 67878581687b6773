wilco_tests(tcp wilco_link_tcp wilco_pdu_stream Qt6::Network)
