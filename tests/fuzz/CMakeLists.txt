find_package(SQLite3 REQUIRED)
add_executable(wilco-fuzz)
wilco_sources(wilco-fuzz)
target_link_libraries(wilco-fuzz PRIVATE
    SQLite::SQLite3
    wilco_exchange
    wilco_exercise
    wilco_fax
    wilco_inspect
    wilco_kiss
    wilco_link_cot
    wilco_map
    wilco_memo
    wilco_modevi
    wilco_nmea
    wilco_pdu_stream
    wilco_segments
    wilco_text
    wilco_vmf
)

if(WILCO_FUZZ)
    target_compile_definitions(wilco-fuzz PRIVATE WILCO_LIBFUZZER)
    target_link_options(wilco-fuzz PRIVATE -fsanitize=fuzzer)
else()
    target_compile_options(wilco-fuzz PRIVATE -O0)
    add_test(NAME fuzz/seeds COMMAND wilco-fuzz)
endif()
