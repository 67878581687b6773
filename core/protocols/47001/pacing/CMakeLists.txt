wilco_library(pacing PUBLIC wilco_header wilco_segments)
