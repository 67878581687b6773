wilco_library(link_udp QT PUBLIC wilco_links Qt6::Network PRIVATE wilco_link_transfers wilco_ports)
