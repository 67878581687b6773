find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
file(GLOB sources CONFIGURE_DEPENDS *.ts)
qt_add_translation(compiled ${sources} OPTIONS -silent)

add_library(wilco_translations STATIC ${compiled})
set_target_properties(wilco_translations PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(wilco_translations PRIVATE Qt6::Core)
qt_add_resources(wilco_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

add_custom_target(update-translations
    COMMAND Qt6::lupdate -silent -no-obsolete -locations none -I . core widgets app -ts ${sources}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
