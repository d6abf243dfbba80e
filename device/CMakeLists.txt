add_library(esparted_device STATIC)
esparted_sources(esparted_device FOLDERS . EXCLUDE "/tcp_plugin/")
target_link_libraries(esparted_device PUBLIC esparted_model Qt6::SerialPort)
target_precompile_headers(esparted_device PRIVATE <QtCore>)

add_library(esparted_tcp MODULE link/tcp_plugin/qt_tcp.cpp)
set_target_properties(esparted_tcp PROPERTIES
    AUTOMOC ON PREFIX "" OUTPUT_NAME esparted-tcp LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
esparted_warnings(esparted_tcp)
target_include_directories(esparted_tcp PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(esparted_tcp PRIVATE Qt6::Network)
add_dependencies(esparted_device esparted_tcp)

file(RELATIVE_PATH plugins_from_programs "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}/esparted")
target_compile_definitions(esparted_device PUBLIC
    ESPARTED_TCP_PLUGIN="esparted-tcp${CMAKE_SHARED_MODULE_SUFFIX}"
    ESPARTED_PLUGINS_FROM_PROGRAMS="${plugins_from_programs}")

include("${PROJECT_SOURCE_DIR}/cmake/Stubs.cmake")
esparted_embed_stubs(esparted_device)
