wilco_tests(modevi wilco_modevi)
