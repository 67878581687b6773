find_package(ZLIB REQUIRED)
wilco_library(modevi PUBLIC wilco_base wilco_line PRIVATE ZLIB::ZLIB)
# Tests push hours of line time through it.
target_compile_options(wilco_modevi PRIVATE -O2)
