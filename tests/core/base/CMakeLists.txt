wilco_tests(bits wilco_bits)
