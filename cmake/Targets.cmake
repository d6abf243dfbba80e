# Gives TARGET the sources under the listed folders, with the project's warnings.
# Each folder compiles as one unit, because parsing Qt's headers costs more than our own code.
function(esparted_sources target)
    cmake_parse_arguments(ARG "" "" "FOLDERS;EXCLUDE" ${ARGN})
    foreach(folder IN LISTS ARG_FOLDERS)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        if(ARG_EXCLUDE)
            list(FILTER sources EXCLUDE REGEX "${ARG_EXCLUDE}")
        endif()
        target_sources(${target} PRIVATE ${sources})
        foreach(source IN LISTS sources)
            file(RELATIVE_PATH group "${PROJECT_SOURCE_DIR}" "${source}")
            get_filename_component(group "${group}" DIRECTORY)
            string(MAKE_C_IDENTIFIER "${group}" group)
            set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP AUTOMOC ON)
    esparted_warnings(${target})
endfunction()

function(esparted_warnings target)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 /bigobj $<$<BOOL:${ESPARTED_STRICT}>:/WX>)
    else()
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast -Wnon-virtual-dtor
            -Woverloaded-virtual -Wno-missing-field-initializers $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>
            $<$<BOOL:${ESPARTED_STRICT}>:-Werror>)
    endif()
endfunction()
