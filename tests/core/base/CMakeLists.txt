wilco_tests(base wilco_base)
