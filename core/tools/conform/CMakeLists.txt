wilco_library(conform PUBLIC wilco_header wilco_links wilco_segments
    PRIVATE wilco_delivery wilco_inspect wilco_link_udp wilco_ports wilco_text)
