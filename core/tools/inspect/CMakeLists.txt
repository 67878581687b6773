pkg_check_modules(Pcap REQUIRED IMPORTED_TARGET libpcap)
find_package(LibArchive REQUIRED)
wilco_library(inspect
    PUBLIC wilco_links wilco_segments wilco_vmf
    PRIVATE wilco_delivery wilco_link_udp wilco_memo wilco_ports wilco_text
        LibArchive::LibArchive nlohmann_json::nlohmann_json PkgConfig::Pcap)
qt_add_resources(wilco_inspect wireshark PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/wireshark/dissector.lua)
