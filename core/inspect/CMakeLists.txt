pkg_check_modules(Pcap REQUIRED IMPORTED_TARGET libpcap)
wilco_library(inspect PUBLIC wilco_links wilco_segments wilco_vmf PRIVATE wilco_link_udp wilco_memo wilco_text PkgConfig::Pcap)
