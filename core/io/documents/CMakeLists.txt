find_package(JPEG REQUIRED)
find_package(PNG REQUIRED)
find_package(TIFF 4.5 REQUIRED)
pkg_check_modules(Exif REQUIRED IMPORTED_TARGET libexif)
pkg_check_modules(Heif REQUIRED IMPORTED_TARGET libheif)
# Poppler's own interface, since that for Qt cannot draw a page as it prints.
pkg_check_modules(Poppler REQUIRED IMPORTED_TARGET poppler)
pkg_check_modules(Rsvg REQUIRED IMPORTED_TARGET librsvg-2.0>=2.52)
wilco_library(documents QT
    PUBLIC wilco_fax wilco_files Qt6::Gui
    PRIVATE wilco_text JPEG::JPEG PNG::PNG TIFF::TIFF PkgConfig::Exif PkgConfig::Heif PkgConfig::Poppler PkgConfig::Rsvg)
# The loops over pels need the optimiser even in the tests; the rest does not repay it.
set_source_files_properties(grounds.cpp ink.cpp raster.cpp shapes.cpp PROPERTIES
    COMPILE_OPTIONS -O3 SKIP_UNITY_BUILD_INCLUSION ON)
# Poppler's names are global, and GLib's clash with Qt's keywords.
set_source_files_properties(pdf_printer.cpp pdf_source.cpp svg_source.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Poppler does not export the type information that UBSan would ask for.
set_source_files_properties(pdf_printer.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=vptr)
