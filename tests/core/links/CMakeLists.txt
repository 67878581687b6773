wilco_tests(links wilco_documents wilco_pdu_stream wilco_station Qt6::Network)
