wilco_library(memo PUBLIC wilco_bits PRIVATE wilco_text)
