wilco_library(base PUBLIC tl::expected fmt::fmt)
