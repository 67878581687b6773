wilco_library(simulation
    PUBLIC wilco_files
    PRIVATE Qt6::Sql wilco_engine wilco_link_modevi wilco_modevi wilco_pacing wilco_testsupport
)
