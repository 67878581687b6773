wilco_tests(group3 wilco_group3 PkgConfig::SNDFILE PkgConfig::SPANDSP)
