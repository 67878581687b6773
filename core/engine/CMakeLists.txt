wilco_library(engine QT PUBLIC wilco_station)
