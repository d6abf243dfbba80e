# The target `download`: both programs with the libraries that they need, to run wherever they are unpacked.
# This file finds the parts. The scripts in download/ put them together once the programs are built.
if(NOT WIN32 AND NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
    return()
endif()

if(WIN32)
    set(system Windows)
    # The style has the second name from Qt 6.7 on.
    set(plugin_names platforms/qwindows styles/qwindowsvistastyle styles/qmodernwindowsstyle)
    set(library_folders "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}")
    foreach(folder IN LISTS CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES CMAKE_FIND_ROOT_PATH CMAKE_PREFIX_PATH)
        list(APPEND library_folders "${folder}" "${folder}/bin" "${folder}/../bin")
    endforeach()
    set(ESPARTED_LICENSE_DIR "${QT6_INSTALL_PREFIX}/share/licenses" CACHE PATH
        "The licences of Qt and the other libraries, for the Windows download")
else()
    set(system Linux)
    # Dead keys and Chinese input need the input contexts.
    set(plugin_names platforms/libqxcb platforminputcontexts/libcomposeplatforminputcontextplugin
        platforminputcontexts/libibusplatforminputcontextplugin)
endif()

# A Qt that was cross-built has no translations of its own.
find_path(ESPARTED_QT_TRANSLATION_DIR qtbase_de.qm NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
    PATHS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}" "${QT_HOST_PATH}/${QT6_HOST_INFO_TRANSLATIONSDIR}")

string(TOLOWER "esparted-${PROJECT_VERSION}-${system}-${CMAKE_SYSTEM_PROCESSOR}" name)
string(REPLACE amd64 x86_64 name "${name}")
file(CONFIGURE OUTPUT download.cmake @ONLY CONTENT [=[
cmake_minimum_required(VERSION 3.21)
set(SOURCE_DIR [[@PROJECT_SOURCE_DIR@]])
set(BINARY_DIR [[@PROJECT_BINARY_DIR@]])
set(VERSION @PROJECT_VERSION@)
set(NAME @name@)
set(BIN_DIR [[@CMAKE_INSTALL_BINDIR@]])
set(DOC_DIR [[@ESPARTED_DOC_DIR@]])
set(QT_PLUGIN_DIR [[@QT6_INSTALL_PREFIX@/@QT6_INSTALL_PLUGINS@]])
set(QT_PLUGINS [[@plugin_names@]])
set(QT_TRANSLATION_DIR [[@ESPARTED_QT_TRANSLATION_DIR@]])
set(LIBRARY_DIRS [[@library_folders@]])
set(LICENSE_DIR [[@ESPARTED_LICENSE_DIR@]])
set(EMBEDDED_FILES [[@TOML_INCLUDE_DIR@/toml++/toml.h;@YAML_INCLUDE_DIR@/yaml.h;@NETTLE_INCLUDE_DIR@/nettle/sha2.h]])
set(CMAKE_OBJDUMP [[@CMAKE_OBJDUMP@]])
set(STRIP [[@CMAKE_STRIP@]])
include("${SOURCE_DIR}/cmake/download/Stage.cmake")
include("${SOURCE_DIR}/cmake/download/@system@.cmake")
]=])
add_custom_target(download VERBATIM USES_TERMINAL
    COMMAND "${CMAKE_COMMAND}" -DCONFIG=$<CONFIG> -P "${PROJECT_BINARY_DIR}/download.cmake")
add_dependencies(download programs)
