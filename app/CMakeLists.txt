add_executable(esparted-cli)
esparted_sources(esparted-cli FOLDERS cli)
target_link_libraries(esparted-cli PRIVATE esparted_device)
target_precompile_headers(esparted-cli REUSE_FROM esparted_device)
esparted_describe_program(esparted-cli "ESParted command line")

# Debian packages QCustomPlot as a library. Elsewhere it is usually the two source files from its download.
find_path(QCUSTOMPLOT_SOURCE_DIR qcustomplot.cpp PATH_SUFFIXES qcustomplot
    DOC "Folder with qcustomplot.h and qcustomplot.cpp, if no package is installed")
if(QCUSTOMPLOT_SOURCE_DIR)
    add_library(qcustomplot STATIC "${QCUSTOMPLOT_SOURCE_DIR}/qcustomplot.cpp" "${QCUSTOMPLOT_SOURCE_DIR}/qcustomplot.h")
    set_target_properties(qcustomplot PROPERTIES AUTOMOC ON CXX_STANDARD 17)
    target_include_directories(qcustomplot SYSTEM PUBLIC "${QCUSTOMPLOT_SOURCE_DIR}")
    target_link_libraries(qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
    target_compile_options(qcustomplot PRIVATE $<$<CXX_COMPILER_ID:MSVC>:/bigobj>)
    add_library(QCustomPlotQt6::QCustomPlotQt6 ALIAS qcustomplot)
else()
    find_package(QCustomPlotQt6 REQUIRED)
endif()

add_library(esparted_gui STATIC)
esparted_sources(esparted_gui FOLDERS gui EXCLUDE "/gui/main\\.cpp$")
target_link_libraries(esparted_gui PUBLIC esparted_editor esparted_device Qt6::Widgets PRIVATE QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(esparted_gui PRIVATE <QtWidgets>)

add_executable(esparted WIN32 MACOSX_BUNDLE gui/main.cpp)
esparted_warnings(esparted)
esparted_describe_program(esparted ESParted)
target_link_libraries(esparted PRIVATE esparted_gui)
