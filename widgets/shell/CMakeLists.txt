wilco_library(shell QT
    PUBLIC
        Qt6::DBus
        wilco_common
        wilco_demo
    PRIVATE
        wilco_composer_view
        wilco_fax_view
        wilco_inspector
        wilco_kinds_view
        wilco_links_view
        wilco_log_view
        wilco_mailbox_view
        wilco_memo_view
        wilco_settings_view
        wilco_tracker_view
        wilco_translations
)
