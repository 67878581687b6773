find_package(SQLite3 REQUIRED)
wilco_tests(map_view SQLite::SQLite3 wilco_exchange wilco_map_view wilco_shell)
add_dependencies(test_map_view wilco-cli)
