add_library(esparted_device STATIC)
esparted_sources(esparted_device FOLDERS .)
target_link_libraries(esparted_device PUBLIC esparted_model Qt6::Network Qt6::SerialPort)
target_precompile_headers(esparted_device PRIVATE <QtCore>)

include("${PROJECT_SOURCE_DIR}/cmake/Stubs.cmake")
esparted_embed_stubs(esparted_device)
