add_library(esparted_model STATIC)
# The editor's document needs QtGui for undo, so it is a target of its own that the CLI does not link.
esparted_sources(esparted_model FOLDERS . EXCLUDE "/model/(\\./)?editor/")
target_include_directories(esparted_model PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(esparted_model PUBLIC ESPARTED_VERSION="${PROJECT_VERSION}")
target_link_libraries(esparted_model PUBLIC Qt6::Core ZLIB::ZLIB)
target_precompile_headers(esparted_model PRIVATE <QtCore>)

find_path(TOML_INCLUDE_DIR toml++/toml.h REQUIRED)
find_path(YAML_INCLUDE_DIR yaml.h REQUIRED)
find_library(YAML_LIBRARY NAMES libyaml.a yaml REQUIRED)
target_include_directories(esparted_model SYSTEM PRIVATE "${TOML_INCLUDE_DIR}" "${YAML_INCLUDE_DIR}")
target_link_libraries(esparted_model PRIVATE "${YAML_LIBRARY}")

find_path(NETTLE_INCLUDE_DIR nettle/sha2.h)
# We need one function of it, and each shared library lengthens every start.
find_library(NETTLE_LIBRARY NAMES libnettle.a nettle)
if(NETTLE_INCLUDE_DIR AND NETTLE_LIBRARY)
    target_include_directories(esparted_model SYSTEM PRIVATE "${NETTLE_INCLUDE_DIR}")
    target_compile_definitions(esparted_model PRIVATE ESPARTED_HAS_NETTLE)
    target_link_libraries(esparted_model PRIVATE "${NETTLE_LIBRARY}")
else()
    message(STATUS "Nettle was not found. Images are checked with Qt's slower SHA-256.")
endif()

include("${PROJECT_SOURCE_DIR}/cmake/Translations.cmake")
esparted_embed_translations(esparted_model)

add_library(esparted_editor STATIC)
esparted_sources(esparted_editor FOLDERS editor)
target_link_libraries(esparted_editor PUBLIC esparted_model Qt6::Gui)
