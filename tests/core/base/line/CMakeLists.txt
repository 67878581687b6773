wilco_tests(line wilco_line)
