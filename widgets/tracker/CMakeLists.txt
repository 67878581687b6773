wilco_library(tracker_view QT PUBLIC wilco_common)
