# Linked into every program of the tsan preset. The names are Qt's functions that qt_threads.cpp wraps.
add_library(wilco_qt_threads STATIC qt_threads.cpp)
target_compile_options(wilco_qt_threads PRIVATE -fno-sanitize=thread)
target_link_libraries(wilco_qt_threads PRIVATE Qt6::Core)
target_link_options(wilco_qt_threads INTERFACE
    LINKER:--wrap=_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv
    LINKER:--wrap=_ZN11QMetaObject8activateEP7QObjectPKS_iPPv
    LINKER:--wrap=_ZN7QThread4waitE14QDeadlineTimer
    LINKER:--wrap=__tsan_func_exit)

add_executable(handover handover.cpp)
target_link_libraries(handover PRIVATE Qt6::Core wilco_qt_threads)
set_target_properties(handover PROPERTIES AUTOMOC ON)
add_test(NAME tsan/orderly COMMAND handover)
foreach(race call signal end)
    add_test(NAME tsan/race_after_${race} COMMAND handover ${race})
    set_tests_properties(tsan/race_after_${race} PROPERTIES PASS_REGULAR_EXPRESSION "ThreadSanitizer: data race")
endforeach()
