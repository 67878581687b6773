cmake_minimum_required(VERSION 3.25)
project(Wilco VERSION 0.1.0 LANGUAGES C CXX
    DESCRIPTION "Workstation for VMF messages, memos and faxes over tactical links")

option(WILCO_TESTS "Build the tests" ON)
option(WILCO_BENCHMARKS "Build wilco-bench beside the tests" OFF)
option(WILCO_FUZZ "Link wilco-fuzz with libFuzzer; set by the fuzz preset" OFF)
option(WILCO_TSAN "Tell ThreadSanitizer about Qt's threads; set by the tsan preset" OFF)
option(WILCO_WERROR "Treat compiler warnings as errors" OFF)

include(GNUInstallDirs)
include(packaging/cmake/Targets.cmake)

find_package(PkgConfig REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core DBus Gui Network PrintSupport SerialPort Sql Svg Widgets)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(tl-expected REQUIRED)

if(WILCO_TSAN)
    enable_testing()
    add_subdirectory(tests/sanitizers)
    link_libraries(wilco_qt_threads)
endif()

wilco_add_folders(core)
add_subdirectory(translations)
add_subdirectory(widgets)
wilco_add_folders(app)
add_subdirectory(packaging)

if(WILCO_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

