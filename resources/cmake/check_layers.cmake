# Checks the includes of `files` against `visible_from_FOLDER`, both of which TABLE sets. See
# topple_check_layers().
cmake_minimum_required(VERSION 3.25)
include(${TABLE})

# The nearest folder around the path that has a target; empty if there is none.
function(layer_of path result)
    while(path AND NOT DEFINED visible_from_${path})
        cmake_path(GET path PARENT_PATH path)
    endwhile()
    set(${result} "${path}" PARENT_SCOPE)
endfunction()

foreach(file IN LISTS files)
    layer_of(${file} own)
    if(NOT own)
        message(SEND_ERROR "${file} is in a folder without a target.")
        continue()
    endif()
    file(STRINGS ${file} lines REGEX "^#include \"[a-z]+/")
    foreach(line IN LISTS lines)
        string(REGEX REPLACE "^#include \"([^\"]+)\".*" "\\1" header "${line}")
        layer_of(${header} other)
        cmake_path(GET other FILENAME name)
        if(NOT other IN_LIST visible_from_${own})
            message(SEND_ERROR "${file} includes ${header}, but ${own} does not link that folder.")
        elseif(other MATCHES "^generator/" AND NOT other STREQUAL own
               AND NOT header STREQUAL "${other}/${name}.h")
            message(SEND_ERROR "${file} includes ${header}, which is private. Use ${other}/${name}.h.")
        endif()
    endforeach()
endforeach()
