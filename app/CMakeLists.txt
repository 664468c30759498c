if(NOT TOPPLE_CHECK_FILES_ALONE)
    set(CMAKE_AUTOMOC ON)
endif()
add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060400
                        TOPPLE_VERSION="${PROJECT_VERSION}")

add_subdirectory(wording)
add_subdirectory(formats)
add_subdirectory(render)
add_subdirectory(serving)
add_subdirectory(document)
add_subdirectory(editor)
add_subdirectory(cli)

add_dependencies(topple topple-decode)
add_dependencies(topple-cli topple-decode)
