wilco_library(line PUBLIC wilco_bits)
# Tests push hours of line time through it.
target_compile_options(wilco_line PRIVATE -O2)
