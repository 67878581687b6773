wilco_tests(fax wilco_fax wilco_line)
