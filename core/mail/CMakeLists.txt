pkg_check_modules(GMime REQUIRED IMPORTED_TARGET gmime-3.0)
wilco_library(mail PUBLIC wilco_memo PRIVATE wilco_text PkgConfig::GMime)
