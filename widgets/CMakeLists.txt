# The views spend their time inside Qt, so optimising them harder would only lengthen the build.
add_compile_options($<$<CONFIG:Release>:-O1>)
wilco_add_folders(.)
