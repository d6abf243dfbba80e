cmake_minimum_required(VERSION 3.21)
project(ESParted VERSION 0.1.0 DESCRIPTION "Partition editor for ESP32-family chips" LANGUAGES CXX)

option(ESPARTED_STRICT "Treat compiler warnings as errors" OFF)
option(BUILD_TESTING "Build the tests" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network SerialPort Widgets PrintSupport)
find_package(ZLIB REQUIRED)

include(cmake/Targets.cmake)

add_subdirectory(model)
add_subdirectory(device)
add_subdirectory(app)

add_custom_target(programs)
add_dependencies(programs esparted-cli)
if(TARGET esparted)
    add_dependencies(programs esparted)
endif()

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
    if(TARGET gui_bench)
        add_dependencies(benchmarks gui_bench)
    endif()
endif()
