wilco_library(pdu_stream PUBLIC wilco_header)
