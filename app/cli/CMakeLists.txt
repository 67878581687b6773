find_package(CLI11 REQUIRED)
add_executable(wilco-cli)
wilco_sources(wilco-cli)
target_compile_definitions(wilco-cli PRIVATE WILCO_VERSION="${PROJECT_VERSION}")
# CLI11 is all in headers, so each batch would compile it again; one batch takes less than half the time.
# The commands only pass their options on, so they gain nothing from more than -O1.
if(CMAKE_BUILD_TYPE STREQUAL "Release")
    set_target_properties(wilco-cli PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
    target_compile_options(wilco-cli PRIVATE -O1)
endif()
target_link_libraries(wilco-cli PRIVATE
    CLI11::CLI11
    Qt6::Gui
    nlohmann_json::nlohmann_json
    wilco_conform
    wilco_demo
    wilco_documents
    wilco_exchange
    wilco_files
    wilco_inspect
    wilco_group3
    wilco_mail
    wilco_map
    wilco_modevi
    wilco_ports
    wilco_text
)
add_dependencies(wilco-cli wilco-scanner)
