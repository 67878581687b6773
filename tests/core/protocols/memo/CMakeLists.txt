wilco_tests(memo wilco_mail wilco_text)
