# SANE loads a back end as libsane-NAME.so.1 from LD_LIBRARY_PATH, which TestScanner sets.
add_library(sane-acted MODULE)
wilco_sources(sane-acted)
set_target_properties(sane-acted PROPERTIES SUFFIX .so.1 LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin/sane)
