# Gives TARGET the sources under the listed folders, with the project's warnings.
# Each folder compiles as one unit, because parsing Qt's headers costs more than our own code.
# NAME_win.cpp is for Windows alone, and NAME_unix.cpp for the other systems.
function(esparted_sources target)
    cmake_parse_arguments(ARG "" "" "FOLDERS;EXCLUDE" ${ARGN})
    foreach(folder IN LISTS ARG_FOLDERS)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        if(ARG_EXCLUDE)
            list(FILTER sources EXCLUDE REGEX "${ARG_EXCLUDE}")
        endif()
        if(WIN32)
            list(FILTER sources EXCLUDE REGEX "_unix\\.cpp$")
        else()
            list(FILTER sources EXCLUDE REGEX "_win\\.cpp$")
        endif()
        target_sources(${target} PRIVATE ${sources})
        list(APPEND all_sources ${sources})
        foreach(source IN LISTS sources)
            file(RELATIVE_PATH group "${PROJECT_SOURCE_DIR}" "${source}")
            get_filename_component(group "${group}" DIRECTORY)
            string(MAKE_C_IDENTIFIER "${group}" group)
            # The macros of windows.h must not reach the other files.
            if(NOT source MATCHES "_win\\.cpp$")
                set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
            endif()
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP AUTOMOC ON)
    esparted_rerun_moc_on_change(${target} "${all_sources}")
    esparted_warnings(${target})
endfunction()

# AUTOMOC watches the files that it knows and the CMake scripts, so it misses a file that a glob has just found.
function(esparted_rerun_moc_on_change target sources)
    string(SHA1 digest "${sources}")
    if(NOT digest STREQUAL "${ESPARTED_SOURCES_${target}}")
        file(REMOVE "${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp")
        set(ESPARTED_SOURCES_${target} ${digest} CACHE INTERNAL "")
    endif()
endfunction()

function(esparted_warnings target)
    if(MSVC)
        target_compile_options(${target} PRIVATE
            "$<$<COMPILE_LANGUAGE:CXX>:/W4;/utf-8;/bigobj;$<$<BOOL:${ESPARTED_STRICT}>:/WX>>")
    else()
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast -Wnon-virtual-dtor
            -Woverloaded-virtual -Wno-missing-field-initializers
            $<$<BOOL:${ESPARTED_STRICT}>:-Werror>)
        # When it optimises, GCC takes guarded uses of std::optional for uninitialised reads.
        target_compile_options(${target} PRIVATE
            "$<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage;-Wno-maybe-uninitialized>")
    endif()
endfunction()
