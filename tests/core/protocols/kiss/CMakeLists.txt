wilco_tests(ax25 wilco_kiss)
