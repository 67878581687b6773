wilco_tests(vmf wilco_vmf rapidcheck)
