wilco_tests(pacing wilco_pacing)
