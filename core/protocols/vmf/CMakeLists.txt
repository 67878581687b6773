list(APPEND CMAKE_MODULE_PATH /usr/share/cmake/geographiclib)
find_package(GeographicLib REQUIRED)
wilco_library(vmf PUBLIC wilco_header PRIVATE wilco_text ${GeographicLib_LIBRARIES})

# The shipped dictionaries are compiled in, so that this layer reads no files.
foreach(name local-forms check-fire)
    set(path ${PROJECT_SOURCE_DIR}/resources/dictionaries/${name}.json)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    file(READ ${path} text)
    string(APPEND shipped "{\"${name}.json\", R\"json(${text})json\"},\n")
endforeach()
file(GENERATE OUTPUT shipped_dictionaries.inc CONTENT "${shipped}")
target_include_directories(wilco_vmf PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
