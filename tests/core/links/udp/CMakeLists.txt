wilco_tests(udp wilco_link_udp wilco_segments)
