wilco_library(fax_view QT PUBLIC wilco_common wilco_documents PRIVATE wilco_link_fax)
