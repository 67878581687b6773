wilco_library(ports QT PUBLIC Qt6::Core wilco_files wilco_line PRIVATE Qt6::Network Qt6::SerialPort)
