wilco_library(memo PUBLIC wilco_base PRIVATE wilco_text)
