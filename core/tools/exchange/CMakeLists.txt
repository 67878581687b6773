find_library(LIBCSV csv REQUIRED)
wilco_library(exchange QT PUBLIC Qt6::Gui wilco_documents wilco_station PRIVATE ${LIBCSV} wilco_mail wilco_text)
