wilco_library(delivery PUBLIC wilco_header)
