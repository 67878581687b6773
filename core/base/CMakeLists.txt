wilco_library(bits PUBLIC tl::expected fmt::fmt)
