wilco_library(composer_view QT PUBLIC wilco_common PRIVATE wilco_exchange wilco_forms wilco_text)
