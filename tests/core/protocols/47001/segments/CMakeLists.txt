wilco_tests(segments wilco_segments)
