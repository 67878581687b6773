wilco_library(map PUBLIC wilco_station)
