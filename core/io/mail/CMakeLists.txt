pkg_check_modules(GMime REQUIRED IMPORTED_TARGET gmime-3.0)
pkg_check_modules(LibXml REQUIRED IMPORTED_TARGET libxml-2.0)
wilco_library(mail PUBLIC wilco_memo PRIVATE wilco_text PkgConfig::GMime PkgConfig::LibXml)
