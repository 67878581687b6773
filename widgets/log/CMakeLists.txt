wilco_library(log_view QT PUBLIC wilco_common PRIVATE wilco_exchange)
