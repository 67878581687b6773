pkg_check_modules(Sane REQUIRED IMPORTED_TARGET sane-backends)
add_executable(wilco-scanner)
wilco_sources(wilco-scanner)
target_link_libraries(wilco-scanner PRIVATE fmt::fmt PkgConfig::Sane)
# documents::Scanner looks for it beside the program that runs.
install(TARGETS wilco-scanner)
