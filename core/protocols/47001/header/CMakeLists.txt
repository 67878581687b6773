find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)
wilco_library(header PUBLIC wilco_base PRIVATE wilco_text LibArchive::LibArchive ZLIB::ZLIB)
# Tests expand many megabytes, even in the builds that are quick to compile.
set_source_files_properties(lzw.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O2)
