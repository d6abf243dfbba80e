# The icons are glyphs of the Material Icons font, which is embedded. It is never committed.
set(ESPARTED_ICON_DIR "" CACHE PATH "Folder with MaterialIcons-Regular.ttf and its LICENSE, if no package is installed")

function(esparted_embed_icons target)
    # A font is the same for every system, so a cross build takes the builder's.
    find_file(ESPARTED_ICON_FONT MaterialIcons-Regular.ttf HINTS "${ESPARTED_ICON_DIR}"
        PATHS /usr/share/fonts/truetype/material-design-icons-iconfont PATH_SUFFIXES dist/fonts NO_CMAKE_FIND_ROOT_PATH)
    find_file(ESPARTED_ICON_LICENCE NAMES LICENSE Apache-2.0 HINTS "${ESPARTED_ICON_DIR}" PATHS /usr/share/common-licenses
        NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
    if(NOT ESPARTED_ICON_FONT OR NOT ESPARTED_ICON_LICENCE)
        message(FATAL_ERROR "The Material Icons font was not found. Install Debian's fonts-material-design-icons-iconfont, "
            "or unpack the npm package material-design-icons-iconfont and set ESPARTED_ICON_DIR to its folder.")
    endif()
    set_source_files_properties("${ESPARTED_ICON_FONT}" PROPERTIES QT_RESOURCE_ALIAS icons.ttf)
    qt_add_resources(${target} icons PREFIX /icons FILES "${ESPARTED_ICON_FONT}" OPTIONS --no-compress)
    install(FILES "${ESPARTED_ICON_LICENCE}" DESTINATION "${ESPARTED_DOC_DIR}" RENAME copyright.material-icons)
endfunction()
