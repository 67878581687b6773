wilco_library(fax PUBLIC wilco_base)
# Every pel of every page passes through here, in the tests too.
target_compile_options(wilco_fax PRIVATE -O2)
