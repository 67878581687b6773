wilco_library(inspector QT PUBLIC wilco_common wilco_inspect PRIVATE wilco_text)
