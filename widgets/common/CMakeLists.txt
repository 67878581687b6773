wilco_library(common QT PUBLIC Qt6::PrintSupport Qt6::Widgets wilco_engine PRIVATE Qt6::Svg wilco_exchange wilco_text)
file(GLOB looks CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg ${PROJECT_SOURCE_DIR}/resources/themes/*)
qt_add_resources(wilco_common looks PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${looks})
