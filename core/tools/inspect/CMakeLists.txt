pkg_check_modules(Pcap REQUIRED IMPORTED_TARGET libpcap)
find_package(LibArchive REQUIRED)
wilco_library(inspect PUBLIC wilco_links wilco_segments wilco_vmf PRIVATE wilco_link_udp wilco_memo wilco_text LibArchive::LibArchive PkgConfig::Pcap)
