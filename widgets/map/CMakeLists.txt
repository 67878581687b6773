wilco_library(map_view QT PUBLIC wilco_common wilco_map PRIVATE wilco_exchange)
qt_add_resources(wilco_map_view outline PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/map/outline.txt)
