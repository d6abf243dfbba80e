# The archive that runs without an installed Qt.
find_program(patchelf patchelf REQUIRED)

stage_programs(lib/plugins share/translations)
stage_plugins(plugins lib/plugins .so)

# Left to the system: the C and C++ runtimes, and what has to match the desktop's fonts, keyboard data and display.
set(of_system "ld-linux.*" libc libm libdl libpthread libresolv librt libgcc_s "libstdc\\+\\+"
    libfontconfig libfreetype libharfbuzz libX11 libX11-xcb libxcb libxkbcommon libxkbcommon-x11)
list(TRANSFORM of_system REPLACE "^(.+)$" "^\\1\\\\.so")
set(programs "${STAGE}/${BIN_DIR}/esparted" "${STAGE}/${BIN_DIR}/esparted-cli")
file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${programs} MODULES ${plugins}
    PRE_EXCLUDE_REGEXES ${of_system} RESOLVED_DEPENDENCIES_VAR libraries)
stage_files(lib ${libraries})
stage_package_licences(${libraries} ${plugins} ${EMBEDDED_FILES} "${QT_TRANSLATION_DIR}/qtbase_de.qm")

# Each file finds the libraries from its own place, so no variable is set that QEMU or a browser would inherit.
file(GLOB_RECURSE copies "${STAGE}/lib/*")
set(glibc 0)
foreach(path IN LISTS programs copies)
    cmake_path(GET path PARENT_PATH folder)
    file(RELATIVE_PATH way "${folder}" "${STAGE}/lib")
    execute_process(COMMAND "${CMAKE_OBJDUMP}" -p "${path}" OUTPUT_VARIABLE headers COMMAND_ERROR_IS_FATAL ANY)
    if(headers MATCHES " NEEDED ")
        run("${patchelf}" --set-rpath "$ORIGIN/${way}" "${path}")
    endif()
    string(REGEX MATCHALL "GLIBC_[0-9.]+" versions "${headers}")
    list(TRANSFORM versions REPLACE GLIBC_ "")
    list(APPEND glibc ${versions})
endforeach()
list(SORT glibc COMPARE NATURAL)
list(GET glibc -1 glibc)

run(tar --create --xz --owner=0 --group=0 --sort=name --file "${BINARY_DIR}/${NAME}.tar.xz" "${NAME}")
message(STATUS "Made ${BINARY_DIR}/${NAME}.tar.xz, which needs glibc ${glibc}")
