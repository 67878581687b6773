wilco_library(forms QT PUBLIC wilco_common wilco_vmf PRIVATE wilco_text)
