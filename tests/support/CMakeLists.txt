wilco_library(testsupport PUBLIC wilco_files Qt6::Test PRIVATE Qt6::Widgets)
set_source_files_properties(paths.cpp PROPERTIES COMPILE_DEFINITIONS WILCO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
