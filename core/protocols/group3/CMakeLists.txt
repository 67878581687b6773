find_package(TIFF REQUIRED)
pkg_check_modules(SPANDSP REQUIRED IMPORTED_TARGET GLOBAL spandsp)
pkg_check_modules(SNDFILE REQUIRED IMPORTED_TARGET GLOBAL sndfile)
wilco_library(group3 PUBLIC wilco_fax PRIVATE PkgConfig::SNDFILE PkgConfig::SPANDSP TIFF::TIFF)
# Every audio sample passes through it.
target_compile_options(wilco_group3 PRIVATE -O2)
# They alone see spandsp's private structures.
set_source_files_properties(page_check.cpp repeats.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
