# When cross-compiling, the tools are those of the host's Qt.
find_program(ESPARTED_LRELEASE NAMES lrelease lrelease-qt6 REQUIRED
    HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}" "${QT_HOST_PATH}/${QT6_HOST_INFO_BINDIR}")

# Compiles translations/*.ts and embeds them under :/translations.
function(esparted_embed_translations target)
    file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/*.ts")
    foreach(source IN LISTS sources)
        get_filename_component(name "${source}" NAME_WE)
        set(output "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
        add_custom_command(OUTPUT "${output}" DEPENDS "${source}" VERBATIM
            COMMAND "${ESPARTED_LRELEASE}" -silent -nounfinished "${source}" -qm "${output}")
        list(APPEND outputs "${output}")
    endforeach()
    qt_add_resources(${target} translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${outputs}
        OPTIONS --no-compress)
endfunction()
