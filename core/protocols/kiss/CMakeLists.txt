wilco_library(kiss PUBLIC wilco_base)
