find_package(QCustomPlotQt6 REQUIRED)
wilco_library(links_view QT
    PUBLIC wilco_common
    PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport wilco_link_modevi wilco_ports)
