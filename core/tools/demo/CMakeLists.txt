wilco_library(demo QT PUBLIC wilco_engine wilco_ports PRIVATE wilco_documents Qt6::Network)
