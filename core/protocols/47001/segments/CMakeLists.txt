wilco_library(segments PUBLIC wilco_base)
target_compile_options(wilco_segments PRIVATE -O2)
