wilco_library(delivery PUBLIC wilco_header PRIVATE wilco_text)
