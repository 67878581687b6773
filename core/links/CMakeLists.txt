wilco_library(links QT PUBLIC wilco_files)
# One driver a folder; core/station/directory/link_types.cpp lists them.
