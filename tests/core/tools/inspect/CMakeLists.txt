wilco_tests(inspect wilco_inspect)
