wilco_library(segments PUBLIC wilco_bits)
target_compile_options(wilco_segments PRIVATE -O2)
