wilco_library(nmea PUBLIC wilco_base)
