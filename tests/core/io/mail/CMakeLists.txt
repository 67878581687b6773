wilco_tests(mail wilco_mail wilco_text)
