wilco_tests(links wilco_documents wilco_station Qt6::Network)
