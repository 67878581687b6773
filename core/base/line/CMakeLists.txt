wilco_library(line PUBLIC wilco_base)
# Tests push hours of line time through it.
target_compile_options(wilco_line PRIVATE -O2)
