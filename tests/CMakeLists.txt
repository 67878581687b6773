find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

add_subdirectory(support)
wilco_add_folders(core)
wilco_add_folders(e2e)
wilco_add_folders(widgets)
