wilco_library(station QT
    PUBLIC
        wilco_memo
        wilco_store
        wilco_vmf
    PRIVATE
        Qt6::Network
        wilco_documents
        wilco_link_fax
        wilco_link_group3
        wilco_link_modevi
        wilco_link_tcp
        wilco_link_udp
        wilco_mail
        wilco_modevi
        wilco_ports
        wilco_text
)
