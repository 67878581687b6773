find_package(JPEG REQUIRED)
find_package(TIFF 4.5 REQUIRED)
pkg_check_modules(Poppler REQUIRED IMPORTED_TARGET poppler-qt6)
wilco_library(documents QT
    PUBLIC wilco_fax wilco_files Qt6::Gui
    PRIVATE wilco_text JPEG::JPEG PkgConfig::Poppler TIFF::TIFF)
# The loops over pels need the optimiser even in the tests; the rest does not repay it.
set_source_files_properties(raster.cpp PROPERTIES COMPILE_OPTIONS -O2 SKIP_UNITY_BUILD_INCLUSION ON)
