wilco_library(files QT PUBLIC wilco_bits Qt6::Core)
