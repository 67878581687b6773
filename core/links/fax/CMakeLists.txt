wilco_library(link_fax QT PUBLIC wilco_fax wilco_links PRIVATE wilco_documents wilco_link_stream)
