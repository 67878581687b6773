find_package(JPEG REQUIRED)
wilco_tests(documents wilco_documents wilco_line JPEG::JPEG)
add_dependencies(test_documents wilco-scanner sane-acted)
