cmake_minimum_required(VERSION 3.21)
project(ESParted VERSION 0.1.0 DESCRIPTION "Partition editor for ESP32-family chips" LANGUAGES CXX)

option(ESPARTED_STRICT "Treat compiler warnings as errors" OFF)
option(ESPARTED_FUZZ "Build the libFuzzer targets, with Clang and its sanitizers" OFF)
option(BUILD_TESTING "Build the tests" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Network SerialPort Widgets PrintSupport)
find_package(ZLIB REQUIRED)

include(GNUInstallDirs)
set(ESPARTED_DOC_DIR "${CMAKE_INSTALL_DATAROOTDIR}/doc/esparted")

include(cmake/Targets.cmake)

if(ESPARTED_FUZZ)
    if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
        message(FATAL_ERROR "ESPARTED_FUZZ needs Clang. Add -DCMAKE_CXX_COMPILER=clang++.")
    endif()
    add_compile_options(-fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=undefined)
    add_link_options(-fsanitize=address,undefined)
endif()

add_subdirectory(model)
add_subdirectory(device)
add_subdirectory(app)

add_custom_target(programs)
add_dependencies(programs esparted esparted-cli)
include(cmake/Install.cmake)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
