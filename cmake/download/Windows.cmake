# The portable zip and the installer.
find_program(makensis makensis PATHS "$ENV{ProgramFiles\(x86\)}/NSIS" REQUIRED)
file(GLOB licences "${LICENSE_DIR}/*")
if(NOT licences)
    message(FATAL_ERROR "The licences of Qt and the other libraries are missing. Put them into ${LICENSE_DIR}, "
        "or set ESPARTED_LICENSE_DIR.")
endif()

stage_programs(plugins translations)
stage_plugins(plugins plugins .dll)

# A library that lies in none of our folders has to be one that Windows has.
set(CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM windows+pe)
if(CMAKE_OBJDUMP)
    set(CMAKE_GET_RUNTIME_DEPENDENCIES_TOOL objdump)
endif()
set(of_windows advapi32 authz bcrypt cfgmgr32 comctl32 comdlg32 crypt32 d2d1 "d3d[0-9]+" dnsapi dwmapi dwrite dxgi gdi32
    imm32 iphlpapi kernel32 mpr msvcrt ncrypt netapi32 ntdll ole32 oleaut32 opengl32 rpcrt4 secur32 setupapi shcore shell32
    shlwapi uiautomationcore user32 userenv usp10 uxtheme version winhttp winmm winspool ws2_32 wtsapi32 "api-ms-.*")
list(TRANSFORM of_windows REPLACE "^(.+)$" "^\\1\\\\.(dll|drv)$")

# CMake looks for each library by its name in lower case, which on Linux finds no Qt6Core.dll.
set(links "${WORK}/libraries")
file(MAKE_DIRECTORY "${links}")
list(REVERSE LIBRARY_DIRS)
foreach(folder IN LISTS LIBRARY_DIRS)
    file(GLOB candidates RELATIVE "${folder}" "${folder}/*.dll")
    foreach(name IN LISTS candidates)
        string(TOLOWER "${name}" lower)
        set("library_${lower}" "${folder}/${name}")
        file(CREATE_LINK "${folder}/${name}" "${links}/${lower}" SYMBOLIC COPY_ON_ERROR)
    endforeach()
endforeach()
file(GLOB programs "${STAGE}/*.exe")
file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${programs} MODULES ${plugins} DIRECTORIES "${links}"
    PRE_EXCLUDE_REGEXES ${of_windows} RESOLVED_DEPENDENCIES_VAR needed)
foreach(path IN LISTS needed)
    cmake_path(GET path FILENAME lower)
    if(NOT DEFINED "library_${lower}")
        message(FATAL_ERROR "${path} is needed, and is neither in Qt's folder nor in the compiler's.")
    endif()
    list(APPEND libraries "${library_${lower}}")
endforeach()
stage_files(. ${libraries})
if(STRIP)
    file(GLOB_RECURSE copies "${STAGE}/*.dll")
    run("${STRIP}" --strip-unneeded ${copies})
endif()

file(COPY ${licences} DESTINATION "${STAGE}/${DOC_DIR}/licenses")
stage_package_licences(${libraries} "${QT_TRANSLATION_DIR}/qtbase_de.qm")

run("${CMAKE_COMMAND}" -E tar cf "${BINARY_DIR}/${NAME}.zip" --format=zip "${NAME}")

# In reverse order, a folder comes after all that it holds.
file(GLOB_RECURSE entries LIST_DIRECTORIES true RELATIVE "${STAGE}" "${STAGE}/*")
list(SORT entries ORDER DESCENDING)
foreach(entry IN LISTS entries)
    string(REPLACE "/" "\\" native "${entry}")
    if(IS_DIRECTORY "${STAGE}/${entry}")
        file(APPEND "${WORK}/removals.nsh" "RMDir \"$INSTDIR\\${native}\"\n")
    else()
        file(APPEND "${WORK}/removals.nsh" "Delete \"$INSTDIR\\${native}\"\n")
    endif()
endforeach()
cmake_path(NATIVE_PATH STAGE stage)
run("${makensis}" -V2 -WX -INPUTCHARSET UTF8 "-DVERSION=${VERSION}" "-DSTAGE=${stage}" "-DREMOVALS=${WORK}/removals.nsh"
    "-DOUTPUT=${BINARY_DIR}/${NAME}-setup.exe" "${SOURCE_DIR}/resources/windows/installer.nsi")
message(STATUS "Made ${BINARY_DIR}/${NAME}.zip and ${NAME}-setup.exe")
