find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)
wilco_library(header PUBLIC wilco_base PRIVATE wilco_text LibArchive::LibArchive ZLIB::ZLIB)
# JSON is never on a hot path, and optimising its templates would only lengthen the build.
set_source_files_properties(json.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O0)
# Tests expand many megabytes, even in the builds that are quick to compile.
set_source_files_properties(lzw.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O2)
