wilco_library(demo QT PUBLIC wilco_station wilco_ports PRIVATE wilco_documents Qt6::Network)
