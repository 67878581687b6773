wilco_library(links QT PUBLIC wilco_files)
# One driver a folder; core/station/link_types.cpp lists them.
wilco_add_folders(.)
