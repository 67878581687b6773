wilco_library(composer_view QT PUBLIC wilco_common wilco_forms PRIVATE wilco_exchange wilco_text)
