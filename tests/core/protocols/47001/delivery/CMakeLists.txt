wilco_tests(delivery wilco_delivery)
