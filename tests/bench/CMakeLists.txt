find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(TIFF REQUIRED)
add_executable(wilco-bench)
wilco_sources(wilco-bench)
target_link_libraries(wilco-bench PRIVATE
    Qt6::Sql
    Qt6::Widgets
    TIFF::TIFF
    wilco_documents
    wilco_shell
    wilco_simulation
    wilco_testsupport
    wilco_files
    wilco_group3
    wilco_header
    wilco_inspector
    wilco_link_udp
    wilco_segments
    Qt6::Test
    wilco_map_view
    wilco_memo
    wilco_modevi
    wilco_pacing
    wilco_ports
)
add_dependencies(wilco-bench wilco-cli)
