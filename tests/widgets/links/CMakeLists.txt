find_package(QCustomPlotQt6 REQUIRED)
wilco_tests(links_view wilco_links_view wilco_ports Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
