find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# Optimising the tests' own code would take longer than running it.
add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,AppleClang>:-O0>)

if(WIN32 AND CMAKE_CROSSCOMPILING)
    include(windows/Wine.cmake)
endif()

add_library(esparted_test_support STATIC)
esparted_sources(esparted_test_support FOLDERS support)
target_link_libraries(esparted_test_support PUBLIC esparted_device Qt6::Network Qt6::Test)
target_compile_definitions(esparted_test_support PUBLIC
    ESPARTED_SOURCE_DIR="${host_drive}${PROJECT_SOURCE_DIR}" ESPARTED_CLI="${host_drive}$<TARGET_FILE:esparted-cli>")
target_precompile_headers(esparted_test_support PRIVATE <QtTest>)

# One program for each layer, and one CTest entry for each NAME_test.cpp in it. The rest is for esparted_sources().
function(esparted_test_program layer main)
    add_executable(${layer}_tests ${main})
    esparted_sources(${layer}_tests ${ARGN})
    target_link_libraries(${layer}_tests PRIVATE esparted_test_support)
    get_target_property(suites ${layer}_tests SOURCES)
    list(FILTER suites INCLUDE REGEX "_test\\.cpp$")
    foreach(suite IN LISTS suites)
        get_filename_component(name "${suite}" NAME_WE)
        add_test(NAME ${layer}.${name} COMMAND ${layer}_tests ${name})
        set_tests_properties(${layer}.${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
        if(name MATCHES "^real_")
            # The ROM loader moves a few kilobytes a second.
            set_tests_properties(${layer}.${name} PROPERTIES TIMEOUT 3600 ENVIRONMENT QTEST_FUNCTION_TIMEOUT=1800000)
        endif()
    endforeach()
endfunction()

# The editor's document needs QtGui, so its tests run with the window's.
esparted_test_program(model console_main.cpp FOLDERS model EXCLUDE "/model/editor/")
esparted_test_program(device console_main.cpp FOLDERS device)
esparted_test_program(cli console_main.cpp FOLDERS app/cli)
esparted_test_program(fuzz console_main.cpp FOLDERS fuzz)
foreach(layer model device cli fuzz)
    target_precompile_headers(${layer}_tests REUSE_FROM esparted_test_support)
endforeach()
add_dependencies(cli_tests esparted-cli)

add_custom_target(benchmarks)
add_executable(empty_window bench/empty_window.cpp)
target_link_libraries(empty_window PRIVATE Qt6::Widgets)
add_executable(gui_bench bench/gui_bench.cpp)
target_link_libraries(gui_bench PRIVATE esparted_gui esparted_test_support)
add_library(exit_on_paint MODULE bench/exit_on_paint.cpp)
set_target_properties(exit_on_paint PROPERTIES AUTOMOC ON LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/plugins/generic")
target_link_libraries(exit_on_paint PRIVATE Qt6::Gui)
# Its filter sees every event of the program that is timed.
target_compile_options(exit_on_paint PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O2>)
add_executable(sim_board bench/sim_board.cpp)
target_link_libraries(sim_board PRIVATE esparted_test_support)
esparted_warnings(sim_board)
esparted_warnings(exit_on_paint)
esparted_warnings(empty_window)
esparted_warnings(gui_bench)
add_dependencies(benchmarks programs empty_window exit_on_paint gui_bench sim_board)

esparted_test_program(gui gui_main.cpp FOLDERS app/gui model/editor)
target_link_libraries(gui_tests PRIVATE esparted_gui)
target_precompile_headers(gui_tests PRIVATE <QtWidgets> <QTest>)

# fuzz_NAME for each fuzz/NAME_fuzz.cpp. Its seeds are in data/fuzz/NAME.
if(ESPARTED_FUZZ)
    file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*_fuzz.cpp)
    foreach(source IN LISTS fuzzers)
        string(REGEX REPLACE ".*/(.*)_fuzz.cpp" "\\1" name "${source}")
        add_executable(fuzz_${name} "${source}" fuzz/entry.cpp)
        target_compile_definitions(fuzz_${name} PRIVATE ESPARTED_FUZZ_TARGET=${name})
        target_link_libraries(fuzz_${name} PRIVATE esparted_device -fsanitize=fuzzer)
    endforeach()
    add_executable(fuzz_contents_without_crc fuzz/contents_fuzz.cpp fuzz/entry.cpp)
    target_compile_definitions(fuzz_contents_without_crc PRIVATE ESPARTED_FUZZ_TARGET=contents ESPARTED_FUZZ_WITHOUT_CRC)
    target_link_libraries(fuzz_contents_without_crc PRIVATE esparted_device -fsanitize=fuzzer)
endif()

find_package(Python3 3.10 COMPONENTS Interpreter)
if(Python3_FOUND AND CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_test(NAME scripts.catalogues_test
        COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/scripts/catalogues_test.py")
    add_test(NAME scripts.terminal_test COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/scripts/terminal_test.py"
        $<TARGET_FILE:esparted-cli> $<TARGET_FILE:sim_board>)
endif()
