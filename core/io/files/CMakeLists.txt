wilco_library(files QT PUBLIC wilco_base Qt6::Core)
