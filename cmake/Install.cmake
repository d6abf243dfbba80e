install(TARGETS esparted esparted-cli BUNDLE DESTINATION . RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
install(DIRECTORY docs DESTINATION "${ESPARTED_DOC_DIR}")

if(WIN32)
    install(FILES LICENSE DESTINATION . RENAME LICENSE.txt)
    return()
endif()

install(FILES LICENSE DESTINATION "${ESPARTED_DOC_DIR}" RENAME copyright)

set(static "${PROJECT_SOURCE_DIR}/resources/linux")
set(generated "${PROJECT_BINARY_DIR}/generated")
set(data "${CMAKE_INSTALL_DATADIR}")

install(FILES "${static}/esparted.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${static}/esparted.bash" DESTINATION "${data}/bash-completion/completions" RENAME esparted)

if(NOT CMAKE_CROSSCOMPILING)
    file(MAKE_DIRECTORY "${generated}")
    set(cli env LC_ALL=C.UTF-8 LANGUAGE=en $<TARGET_FILE:esparted-cli>)
    add_custom_command(OUTPUT "${generated}/esparted-cli.1" "${generated}/esparted-cli" "${generated}/_esparted-cli"
        COMMAND ${cli} man-page > esparted-cli.1
        COMMAND ${cli} completion bash > esparted-cli
        COMMAND ${cli} completion zsh > _esparted-cli
        DEPENDS esparted-cli WORKING_DIRECTORY "${generated}" VERBATIM)
    add_custom_target(shell_files ALL DEPENDS "${generated}/esparted-cli.1")
    add_dependencies(programs shell_files)
    install(FILES "${generated}/esparted-cli.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
    install(FILES "${generated}/esparted-cli" DESTINATION "${data}/bash-completion/completions")

    # Debian's zsh looks in vendor-completions under /usr, and in site-functions under /usr/local.
    install(CODE "
        set(zsh \"\${CMAKE_INSTALL_PREFIX}/${data}/zsh/site-functions\")
        if(EXISTS /etc/debian_version AND CMAKE_INSTALL_PREFIX MATCHES \"/usr/?$\")
            set(zsh \"\${CMAKE_INSTALL_PREFIX}/${data}/zsh/vendor-completions\")
        endif()
        file(INSTALL \"${generated}/_esparted-cli\" DESTINATION \"\${zsh}\")
        file(INSTALL \"${static}/esparted.zsh\" DESTINATION \"\${zsh}\" RENAME _esparted)")
endif()

if(APPLE)
    return()
endif()

install(FILES "${static}/esparted.desktop" DESTINATION "${data}/applications")
install(FILES "${static}/esparted.metainfo.xml" DESTINATION "${data}/metainfo")
install(FILES resources/icons/esparted.svg DESTINATION "${data}/icons/hicolor/scalable/apps")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME esparted)
set(CPACK_PACKAGE_CONTACT "The ESParted maintainers" CACHE STRING "The package's Maintainer field")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Edits and checks ESP-IDF partition tables, and repartitions boards without
losing apps, NVS or files. It has a window and a command line.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these at run time, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS qt6-qpa-plugins)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS qt6-translations-l10n)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, qt6-wayland")
include(CPack)
