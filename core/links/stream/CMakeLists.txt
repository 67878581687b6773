wilco_library(link_stream PUBLIC wilco_links wilco_ports)
