find_package(SQLite3 REQUIRED)
wilco_library(store QT PUBLIC wilco_delivery wilco_links PRIVATE Qt6::Sql SQLite::SQLite3)
file(GLOB migrations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/migrations/*.sql)
qt_add_resources(wilco_store migrations PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${migrations})
