wilco_library(engine QT PUBLIC wilco_station PRIVATE Qt6::Network wilco_ports)
