wilco_library(link_group3 PUBLIC wilco_links PRIVATE Qt6::Network wilco_documents wilco_group3 wilco_ports wilco_text)
