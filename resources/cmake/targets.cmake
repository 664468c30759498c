# In a unity build each folder is one batch, so a new file changes no other folder's.
function(topple_batch_by_folder target)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        cmake_path(ABSOLUTE_PATH source OUTPUT_VARIABLE path)
        cmake_path(GET path PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(MAKE_C_IDENTIFIER ${folder} batch)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${batch})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

# A static library whose headers are included by their path from the project's root.
function(topple_add_library name)
    add_library(topple_${name} STATIC ${ARGN})
    add_library(topple::${name} ALIAS topple_${name})
    target_include_directories(topple_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    topple_batch_by_folder(topple_${name})
    topple_add_layer(topple_${name})
endfunction()

# Each folder with a target is a layer. It may link only the layers that were added before it.
function(topple_add_layer target)
    set_property(GLOBAL APPEND PROPERTY TOPPLE_LAYERS ${target})
endfunction()

# All folders share one include path, so the compiler would accept any header. This makes the build
# fail on one from a layer that is not linked, or from behind an entry header.
function(topple_check_layers)
    get_property(layers GLOBAL PROPERTY TOPPLE_LAYERS)
    set(table "")
    foreach(layer IN LISTS layers)
        get_target_property(folder ${layer} SOURCE_DIR)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        get_target_property(links ${layer} LINK_LIBRARIES)
        list(FILTER links INCLUDE REGEX "^topple::")
        list(TRANSFORM links REPLACE "::" "_")
        set(visible ${folder})
        foreach(link IN LISTS links)
            if(NOT DEFINED visible_from_${link})
                message(FATAL_ERROR "${layer} links ${link}, which does not lie below it.")
            endif()
            list(APPEND visible ${visible_from_${link}})
        endforeach()
        list(REMOVE_DUPLICATES visible)
        set(visible_from_${layer} ${visible})
        string(APPEND table "set(visible_from_${folder} ${visible})\n")
    endforeach()

    set(files "")
    foreach(top IN ITEMS app generator physics sketch)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${top}/*.h ${top}/*.cpp)
        list(APPEND files ${found})
    endforeach()
    string(APPEND table "set(files ${files})\n")
    set(table_file ${PROJECT_BINARY_DIR}/layers.cmake)
    file(GENERATE OUTPUT ${table_file} CONTENT "${table}")

    set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check_layers.cmake)
    set(stamp ${PROJECT_BINARY_DIR}/layers.checked)
    add_custom_command(OUTPUT ${stamp}
        COMMAND ${CMAKE_COMMAND} -DTABLE=${table_file} -P ${script}
        COMMAND ${CMAKE_COMMAND} -E touch ${stamp}
        DEPENDS ${files} ${script} ${table_file}
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
        COMMENT "Checking includes against the layers")
    add_custom_target(topple_layers DEPENDS ${stamp})
    foreach(layer IN LISTS layers)
        add_dependencies(${layer} topple_layers)
    endforeach()
endfunction()

# A source file includes its own header first, which shows that the header lacks nothing. The
# headers without one get a file that includes only them.
function(topple_compile_lone_headers)
    set(sources "")
    foreach(top IN ITEMS app generator physics sketch)
        file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${top}/*.h)
        foreach(header IN LISTS headers)
            cmake_path(REPLACE_EXTENSION header cpp OUTPUT_VARIABLE source)
            if(NOT EXISTS ${PROJECT_SOURCE_DIR}/${source})
                file(GENERATE OUTPUT headers/${source} CONTENT "#include \"${header}\"\n")
                list(APPEND sources ${PROJECT_BINARY_DIR}/headers/${source})
            endif()
        endforeach()
    endforeach()
    add_library(topple_lone_headers OBJECT ${sources})
    target_link_libraries(topple_lone_headers PRIVATE topple::editor box2d::box2d OpenCV::core)
endfunction()
