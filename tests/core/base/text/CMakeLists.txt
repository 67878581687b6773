wilco_tests(text wilco_text)
