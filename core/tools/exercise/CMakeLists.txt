wilco_library(exercise QT PUBLIC wilco_engine wilco_ports PRIVATE wilco_documents wilco_text Qt6::Network)
file(GLOB scenarios CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/exercises/*.json)
qt_add_resources(wilco_exercise scenarios PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${scenarios})
