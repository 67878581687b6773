wilco_tests(fax_view wilco_fax_view wilco_link_fax wilco_ports)
add_dependencies(test_fax_view wilco-scanner sane-acted)
