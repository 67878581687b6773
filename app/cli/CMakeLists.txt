find_package(CLI11 REQUIRED)
add_executable(wilco-cli)
wilco_sources(wilco-cli)
target_compile_definitions(wilco-cli PRIVATE WILCO_VERSION="${PROJECT_VERSION}")
# CLI11 is all templates; nothing here is hot enough to repay optimising them.
target_compile_options(wilco-cli PRIVATE -O0)
target_link_libraries(wilco-cli PRIVATE
    CLI11::CLI11
    Qt6::Gui
    nlohmann_json::nlohmann_json
    wilco_demo
    wilco_documents
    wilco_exchange
    wilco_files
    wilco_inspect
    wilco_group3
    wilco_mail
    wilco_modevi
    wilco_ports
    wilco_text
)
add_dependencies(wilco-cli wilco-scanner)
