# How every Wilco target is declared. A folder is a target, and its sources are the files in it.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# moc needs nothing of the libraries that a target links, so no target has to wait for them.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
# Parsing Qt's headers dominates both the build and the lint, so files are compiled in batches.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 12 CACHE STRING "Source files in one unity batch")

find_program(WILCO_CCACHE ccache)
if(WILCO_CCACHE AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${WILCO_CCACHE})
endif()
find_program(WILCO_MOLD mold)
if(WILCO_MOLD)
    add_link_options(-fuse-ld=mold)
endif()

# Adds each folder under `parent`, at any depth, that has a CMakeLists.txt.
function(wilco_add_folders parent)
    file(GLOB_RECURSE lists CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/${parent}/CMakeLists.txt)
    list(REMOVE_ITEM lists ${CMAKE_CURRENT_SOURCE_DIR}/${parent}/CMakeLists.txt)
    foreach(list IN LISTS lists)
        cmake_path(GET list PARENT_PATH folder)
        add_subdirectory(${folder})
    endforeach()
endfunction()

# The matching files of this folder, and of the folders under it that declare no target of their own.
function(wilco_glob result)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${ARGN})
    file(GLOB_RECURSE lists CMakeLists.txt)
    list(REMOVE_ITEM lists ${CMAKE_CURRENT_SOURCE_DIR}/CMakeLists.txt)
    foreach(list IN LISTS lists)
        cmake_path(GET list PARENT_PATH folder)
        file(GLOB_RECURSE theirs ${folder}/*)
        list(REMOVE_ITEM files ${theirs})
    endforeach()
    set(${result} ${files} PARENT_SCOPE)
endfunction()

# Gives `target` this folder's sources and the project's warnings.
function(wilco_sources target)
    wilco_glob(sources *.cpp *.h)
    target_sources(${target} PRIVATE ${sources})
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wnon-virtual-dtor
        -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
        # Designated initializers leave fields at their defaults on purpose.
        -Wno-missing-field-initializers
        # GCC 12 reports these falsely inside the standard library when it optimises (GCC bug 105329 and kin).
        $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized -Wno-stringop-overflow -Wno-array-bounds>
        # A unity batch makes every .cpp file an included one.
        $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>
        $<$<BOOL:${WILCO_WERROR}>:-Werror>)
endfunction()

# wilco_library(name [QT] [PUBLIC libs...] [PRIVATE libs...]) declares wilco_<name>. QT runs moc over it.
function(wilco_library name)
    cmake_parse_arguments(ARG "QT" "" "PUBLIC;PRIVATE" ${ARGN})
    add_library(wilco_${name} STATIC)
    wilco_sources(wilco_${name})
    target_link_libraries(wilco_${name} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    if(ARG_QT)
        set_target_properties(wilco_${name} PROPERTIES AUTOMOC ON)
    endif()
endfunction()

# wilco_tests(name libs...) builds this folder as test_<name>; each *_test.cpp is one CTest test.
function(wilco_tests name)
    add_executable(test_${name})
    wilco_sources(test_${name})
    set_target_properties(test_${name} PROPERTIES AUTOMOC ON)
    # Optimising the tests' own code would only lengthen the build.
    target_compile_options(test_${name} PRIVATE -O0)
    target_link_libraries(test_${name} PRIVATE wilco_testsupport ${ARGN})
    wilco_glob(tests *_test.cpp)
    foreach(test IN LISTS tests)
        cmake_path(GET test STEM stem)
        if(stem MATCHES "_on_screen_test$")
            add_test(NAME ${name}/${stem}
                COMMAND ${PROJECT_SOURCE_DIR}/tests/support/on-screen.sh $<TARGET_FILE:test_${name}> ${stem})
        else()
            add_test(NAME ${name}/${stem} COMMAND test_${name} ${stem})
        endif()
        set_tests_properties(${name}/${stem} PROPERTIES TIMEOUT 600)
    endforeach()
endfunction()
