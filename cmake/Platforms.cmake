# What Windows and macOS want of a program besides its code.

if(WIN32)
    enable_language(RC)
    # As much stack as the other systems give, for which the limits on nesting were chosen.
    if(MSVC)
        add_link_options(/STACK:8388608 /MANIFEST:NO)
    else()
        add_link_options(-Wl,--stack,8388608)
        # A folder compiled as one unit has more sections than a plain object file holds.
        add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wa,-mbig-obj>)
    endif()
    add_compile_definitions(NOMINMAX)
endif()

# Gives the program its icon, version and manifest, or its bundle the icon and property list.
function(esparted_describe_program target description)
    if(WIN32)
        set(resources "${PROJECT_SOURCE_DIR}/resources/windows")
        set(script "${CMAKE_CURRENT_BINARY_DIR}/${target}.rc")
        configure_file("${resources}/program.rc.in" "${script}" @ONLY)
        set_source_files_properties("${script}" PROPERTIES
            OBJECT_DEPENDS "${resources}/esparted.ico;${resources}/program.manifest")
        target_sources(${target} PRIVATE "${script}")
    endif()
    get_target_property(is_bundle ${target} MACOSX_BUNDLE)
    if(APPLE AND is_bundle)
        set(resources "${PROJECT_SOURCE_DIR}/resources/macos")
        configure_file("${resources}/Info.plist.in" Info.plist @ONLY)
        set_source_files_properties("${resources}/esparted.icns" PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
        target_sources(${target} PRIVATE "${resources}/esparted.icns")
        set_target_properties(${target} PROPERTIES MACOSX_BUNDLE_INFO_PLIST "${CMAKE_CURRENT_BINARY_DIR}/Info.plist")
    endif()
endfunction()
