wilco_tests(shell wilco_documents wilco_fax_view wilco_inspector wilco_mailbox_view wilco_memo_view wilco_settings_view wilco_shell Qt6::Network)
add_dependencies(test_shell wilco-cli)
add_test(NAME shell/tour_at_200_percent COMMAND test_shell tour_test)
set_tests_properties(shell/tour_at_200_percent PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=2 TIMEOUT 600)
