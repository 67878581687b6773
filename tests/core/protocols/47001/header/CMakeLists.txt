wilco_tests(header wilco_header rapidcheck)
