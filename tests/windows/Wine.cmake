# CTest starts the Windows programs under Wine, in the prefix that tests/windows/run has made.
set(host_drive Z:)

set(folders "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}" ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
list(TRANSFORM folders PREPEND ${host_drive})
# Wine drops variables whose names start with QT_, and takes WINE off the front of others.
file(CONFIGURE OUTPUT wine_test @ONLY CONTENT [[
export WINEPATH='@folders@' WINEQT_QPA_FONTDIR=@host_drive@/usr/share/fonts/truetype/dejavu
exec wine "$@"
]])
set(CMAKE_CROSSCOMPILING_EMULATOR sh "${CMAKE_CURRENT_BINARY_DIR}/wine_test")
