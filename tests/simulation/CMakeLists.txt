add_subdirectory(net)
wilco_tests(simulation wilco_simulation)
