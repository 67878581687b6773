list(APPEND CMAKE_MODULE_PATH /usr/share/cmake/geographiclib)
find_package(GeographicLib REQUIRED)
find_package(SQLite3 REQUIRED)
wilco_library(map PUBLIC Qt6::Gui wilco_station wilco_vmf PRIVATE SQLite::SQLite3 ${GeographicLib_LIBRARIES})
