wilco_library(testsupport PUBLIC wilco_files Qt6::Test PRIVATE Qt6::Widgets)
set_source_files_properties(paths.cpp PROPERTIES COMPILE_DEFINITIONS WILCO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# On its own, so that the linker leaves it out of a program that has another main().
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_options(wilco_testsupport PRIVATE -O0)
