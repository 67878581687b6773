wilco_library(demo PUBLIC wilco_exercise)
